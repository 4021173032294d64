import ts from 'typescript';
import { constructorBodyOf } from '../../effects/bodies';
import { type Edit, replace } from '../../fixes/edits';
import { addMembers } from '../../fixes/members';
import { insertStatement } from '../../fixes/statements';
import { indentOf, styleOf } from '../../fixes/style';
import type { ClassModel } from '../../hierarchy/model';
import { parentConstructorCalls } from '../../super-calls/super-uses';
import type { TypedCodebase } from '../../symbols/codebase';
import { extendsClauseOf } from '../../syntax/classes';
import { statementOf } from '../../syntax/expressions';
import { enclosingFunction } from '../../syntax/functions';
import { isJavaScript, visibilityOf } from '../../syntax/modifiers';

const REPAIR = 'Object.setPrototypeOf(this, new.target.prototype)';

/** A function has no `new.target` when a subclass runs it with `call`. */
export function unpin(prototype: ts.Expression): Edit[] | undefined {
  const fn = enclosingFunction(prototype);
  return fn && ts.isConstructorDeclaration(fn)
    ? [replace(prototype, 'new.target.prototype')]
    : undefined;
}

/** Sets the prototype right after `super()`, in a constructor that is added if there is none. */
export function setOwnPrototype(cls: ClassModel, codebase: TypedCodebase): Edit[] | undefined {
  if (!isJavaScript(cls.declaration) && !knowsSetPrototypeOf(codebase)) return undefined;
  const constructor = constructorBodyOf(cls);
  if (!constructor) return addConstructor(cls, codebase);
  const [call, ...others] = parentConstructorCalls(constructor);
  const statement = call && others.length === 0 ? statementOf(call) : undefined;
  if (!statement || !ts.isBlock(statement.parent)) return undefined;
  const { parent: block } = statement;
  return [insertStatement(block, block.statements.indexOf(statement) + 1, REPAIR)];
}

function knowsSetPrototypeOf({ program }: TypedCodebase): boolean {
  return program.getSourceFiles().some(({ fileName }) => fileName.endsWith('lib.es2015.core.d.ts'));
}

function addConstructor(
  { declaration }: ClassModel,
  { checker }: TypedCodebase,
): Edit[] | undefined {
  const clause = extendsClauseOf(declaration);
  if (!clause || !ts.isClassLike(declaration)) return undefined;
  let annotation = '';
  if (!isJavaScript(declaration)) {
    const [only, ...overloads] = checker
      .getTypeAtLocation(clause.expression)
      .getConstructSignatures();
    // `ConstructorParameters` keeps one overload, no type argument, and needs a public constructor.
    const isPlain = only && overloads.length === 0 && !only.typeParameters;
    const isPublic = !only?.declaration || visibilityOf(only.declaration) === 'public';
    if (!isPlain || !isPublic || !ts.isIdentifier(clause.expression)) return undefined;
    annotation = `: ConstructorParameters<typeof ${clause.expression.text}>`;
  }
  const { newline, indentUnit, semicolon } = styleOf(declaration.getSourceFile());
  const nextLine = `${semicolon}${newline}${indentOf(declaration)}${indentUnit.repeat(2)}`;
  const head = `constructor(...args${annotation})`;
  const lastField = declaration.members.findLast(ts.isPropertyDeclaration);
  return [
    addMembers(declaration, lastField, [{ head, body: `super(...args)${nextLine}${REPAIR}` }]),
  ];
}
