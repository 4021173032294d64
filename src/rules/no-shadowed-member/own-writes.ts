import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Code, Initialization } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel } from '../../classes';

/** A property that a class puts on its instance. */
export interface OwnWrite {
  name: ts.Node;
  key: string;
  defines: boolean;
}

export function isDeclaration({ by }: Initialization): boolean {
  return by === 'declaration';
}

/** The class's fields and assignments, except those that may run before the instance is locked. */
export function ownWritesOf(cls: ClassModel, early: readonly Code[]): OwnWrite[] {
  const fields = classes.membersOf(cls).flatMap((member) => {
    const declaration = member.isStatic
      ? undefined
      : analysis.initializationsOf(member).find(isDeclaration);
    return declaration && member.kind === 'field'
      ? { name: member.nameNode, key: member.key, defines: declaration.defines }
      : [];
  });
  const [parentCall] = analysis.parentConstructorCalls(analysis.constructorBodyOf(cls));
  const assigned = analysis
    .bodiesOfClass(cls)
    .filter(({ isStatic, code }) => !isStatic && !early.some((frame) => frame.code === code))
    .flatMap(writesOnThisIn);
  const isBefore = ({ name }: OwnWrite): boolean =>
    !!parentCall &&
    ast.contains(cls.declaration, name) &&
    !ts.isClassLike(cls.declaration) &&
    name.pos < parentCall.pos;
  const existing = new Set(assigned.filter(isBefore).map(({ key }) => key));
  return [...fields, ...assigned].filter(
    ({ name, key }) =>
      !existing.has(key) && !ts.isPrivateIdentifier(name) && !analysis.isCaught(name),
  );
}

export function writesOnThisIn(code: Code): OwnWrite[] {
  const assigned = analysis
    .selfUsesOf(code)
    .filter(({ writes, isOnParent }) => writes && !isOnParent)
    .map(({ name, key }) => ({ name, key, defines: false }));
  return [...assigned, ...analysis.writesByCallsIn(code)];
}
