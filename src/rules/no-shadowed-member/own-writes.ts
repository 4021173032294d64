import ts from 'typescript';
import {
  type Initialization,
  initializationsOf,
  writesByCallsIn,
} from '../../construction/field-initializations';
import { bodiesOfClass, type Code, constructorBodyOf } from '../../effects/bodies';
import { selfUsesOf } from '../../effects/summary';
import { isCaught } from '../../flow/paths';
import type { ClassModel } from '../../hierarchy/model';
import { membersOf } from '../../members/members';
import { parentConstructorCalls } from '../../super-calls/super-uses';
import { contains } from '../../syntax/walk';

/** A property that a class puts on its instance. */
export interface OwnWrite {
  name: ts.Node;
  key: string;
  defines: boolean;
}

export function isDeclaration({ by }: Initialization): boolean {
  return by === 'declaration';
}

/** The class's fields and assignments, less those that may come before the lock. */
export function ownWritesOf(cls: ClassModel, early: readonly Code[]): OwnWrite[] {
  const fields = membersOf(cls).flatMap((member) => {
    const declaration = member.isStatic ? undefined : initializationsOf(member).find(isDeclaration);
    return declaration && member.kind === 'field'
      ? { name: member.nameNode, key: member.key, defines: declaration.defines }
      : [];
  });
  const [parentCall] = parentConstructorCalls(constructorBodyOf(cls));
  const assigned = bodiesOfClass(cls)
    .filter(({ isStatic, code }) => !isStatic && !early.some((frame) => frame.code === code))
    .flatMap(writesOnThisIn);
  const isBefore = ({ name }: OwnWrite): boolean =>
    !!parentCall &&
    contains(cls.declaration, name) &&
    !ts.isClassLike(cls.declaration) &&
    name.pos < parentCall.pos;
  const existing = new Set(assigned.filter(isBefore).map(({ key }) => key));
  return [...fields, ...assigned].filter(
    ({ name, key }) => !existing.has(key) && !ts.isPrivateIdentifier(name) && !isCaught(name),
  );
}

export function writesOnThisIn(code: Code): OwnWrite[] {
  const assigned = selfUsesOf(code)
    .filter(({ writes, isOnParent }) => writes && !isOnParent)
    .map(({ name, key }) => ({ name, key, defines: false }));
  return [...assigned, ...writesByCallsIn(code)];
}
