import ts from 'typescript';
import type { Edit } from '../../fixes/edits';
import { addMembers } from '../../fixes/members';
import { findMember } from '../../hierarchy/members';
import type { ClassModel } from '../../hierarchy/model';
import { isJavaScript } from '../../syntax/modifiers';

export function addSpecies(cls: ClassModel, { name }: ClassModel): Edit[] | undefined {
  const { declaration, codebase } = cls;
  if (!ts.isClassLike(declaration)) return undefined;
  const needsOverride =
    !isJavaScript(declaration) &&
    codebase.program.getCompilerOptions().noImplicitOverride &&
    findMember(cls, { key: '[Symbol.species]', isStatic: true });
  const head = `static ${needsOverride ? 'override ' : ''}get [Symbol.species]()`;
  const constructor = declaration.members.findLast(ts.isConstructorDeclaration);
  return [addMembers(declaration, constructor, [{ head, body: `return ${name}` }])];
}
