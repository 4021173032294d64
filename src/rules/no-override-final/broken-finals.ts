import type ts from 'typescript';
import type { Contract } from '../../contracts/contract';
import { finalContractsOf, isOverridable } from '../../contracts/finality';
import { linkedMemberOf } from '../../contracts/links';
import { contractsFrom } from '../../contracts/lookup';
import { mayBeFinal } from '../../contracts/tagged-members';
import { chainOf, extendsParameter, parentOf } from '../../hierarchy/ancestors';
import { parentExpressionOf } from '../../hierarchy/heritage';
import type { ClassModel, Member } from '../../hierarchy/model';
import { classOf } from '../../hierarchy/scopes';
import { isSamePackage } from '../../libraries/packages';
import { effectiveMember } from '../../members/member-traits';
import { findMember } from '../../members/members';
import { receiversOf } from '../../members/receivers';
import type { TypedCodebase } from '../../symbols/codebase';
import { keyOf } from '../../symbols/keys';
import { unwrap } from '../../syntax/expressions';
import { contains } from '../../syntax/walk';
import { isThis } from '../../variables/aliases';
import { bindsItself, type PropertyWrite, writesIn } from '../../writes/writes';

export type SealedScope = 'everywhere' | 'package';

/** The first of some final contracts that binds code at a node. */
export function finalInForceAt(
  node: ts.Node,
  contracts: Contract[],
  scope: SealedScope,
): Contract | undefined {
  return contracts.find(
    ({ tag, owner }) =>
      scope === 'everywhere' ||
      tag !== 'sealed' ||
      !isSamePackage(node, owner.declaration, owner.codebase),
  );
}

/** The final contracts that a class breaks by its `extends` clause. */
export function finalsExtendedBy(link: ClassModel): Contract[] {
  const parent = parentExpressionOf(link) && parentOf(link);
  if (!parent) return [];
  // What a mixin's constraint already shows is reported in the mixin, and not at each use.
  const asWritten = classOf(link.declaration, link.codebase);
  const isSeenInMixin =
    asWritten !== link && parentOf(asWritten)?.declaration === parent.declaration;
  const isUnappliedLayer = asWritten !== link && extendsParameter(link);
  if (isSeenInMixin || isUnappliedLayer) return [];
  // A package's mixin is never linted, so the class that is built on it answers for it.
  const contracts: Contract[] = [];
  for (const each of chainOf(parent)) {
    contracts.push(...finalContractsOf(each));
    if (!each.over && each.codebase.checker) break;
  }
  return contracts;
}

export interface Patch {
  write: PropertyWrite;
  member: Member;
  contracts: Contract[];
}

/** The writes in a file that put something else in the place of a final method. */
export function finalPatchesIn(source: ts.SourceFile, codebase: TypedCodebase): Patch[] {
  return writesIn(source).flatMap((write) => {
    const key = keyOf(write.name, codebase);
    if (key === undefined || !mayBeFinal(key, codebase) || bindsItself(write.value, write.name))
      return [];
    const patches = receiversOf(unwrap(write.receiver), codebase).flatMap(
      ({ cls, isStatic }): Patch[] => {
        const found = findMember(cls, { key, isStatic });
        // A write that makes a member of a subclass is judged as that member.
        if (!found || found.declarations.includes(write.node)) return [];
        const member = effectiveMember(found);
        const replacesCode =
          member.kind === 'method' || !!member.fn || (write.defines && member.kind === 'accessor');
        const contracts = contractsFrom(cls, member, 'final').filter(
          ({ owner }) => !isThis(write.receiver) || !contains(owner.declaration, write.node),
        );
        return replacesCode && contracts.length > 0 ? [{ write, member, contracts }] : [];
      },
    );
    return patches.slice(0, 1);
  });
}

/** The method to override in place of a final one: one that the tag links to, or `_name`. */
export function hookInsteadOf({ key, isStatic }: Member, contract: Contract): Member | undefined {
  const { owner, links = [] } = contract;
  const linked = links.map((link) => linkedMemberOf(link, owner));
  return [...linked, findMember(owner, { key: `_${key}`, isStatic })].find(
    (hook) => hook?.kind === 'method' && isOverridable(hook, owner),
  );
}
