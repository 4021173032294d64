import type ts from 'typescript';
import * as ast from '../../ast';
import type { PropertyWrite } from '../../ast';
import type { ClassModel, Member } from '../hierarchy/model';
import { effectiveMember } from '../members/member-traits';
import { findMember } from '../members/members';
import { receiversOf } from '../members/receivers';
import type { TypedCodebase } from '../symbols/codebase';
import { keyOf } from '../symbols/keys';
import type { Contract } from './contract';
import { contractsFrom } from './lookup';
import { bindsItself } from '../members/self-binding';
import { mayHaveContract } from './tagged-members';

/** A monkey patch: a write that replaces a method, on one object or on a prototype. */
export interface Patch {
  write: PropertyWrite;
  /** The class of the object that is written to. */
  cls: ClassModel;
  member: Member;
}

/** What a write of some key replaces, for each class that its object may have. */
export function patchesBy(write: PropertyWrite, key: string, codebase: TypedCodebase): Patch[] {
  if (bindsItself(write.value, write.name, codebase)) return [];
  return receiversOf(ast.unwrap(write.receiver), codebase).flatMap(({ cls, isStatic }) => {
    const found = findMember(cls, { key, isStatic });
    // A write that defines a member of a subclass is checked as that member.
    if (!found || found.declarations.includes(write.node)) return [];
    const member = effectiveMember(found);
    const replacesCode =
      member.kind === 'method' || !!member.fn || (write.defines && member.kind === 'accessor');
    return replacesCode ? [{ write, cls, member }] : [];
  });
}

/** A class's contracts do not restrict what the class itself assigns on `this`. */
export function isOwnPatch({ write }: Patch, owner: ClassModel): boolean {
  return ast.isThis(write.receiver) && ast.contains(owner.declaration, write.node);
}

/** The patches in a file of members that have a contract of one kind. */
export function patchesWithContractsIn(
  source: ts.SourceFile,
  kind: 'callSuper' | 'final',
  codebase: TypedCodebase,
): (Patch & { contracts: Contract[] })[] {
  return ast.writesIn(source).flatMap((write) => {
    const key = keyOf(write.name, codebase);
    if (key === undefined || !mayHaveContract(key, kind, codebase)) return [];
    const bound = patchesBy(write, key, codebase).flatMap((patch) => {
      const contracts = contractsFrom(patch.cls, patch.member, kind).filter(
        ({ owner }) => !isOwnPatch(patch, owner),
      );
      return contracts.length > 0 ? [{ ...patch, contracts }] : [];
    });
    return bound.slice(0, 1);
  });
}
