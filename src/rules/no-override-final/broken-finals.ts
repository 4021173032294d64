import type ts from 'typescript';
import type { Contract } from '../../contracts/contract';
import { finalContractsOf, isOverridable } from '../../contracts/finality';
import { linkedMemberOf } from '../../contracts/links';
import { chainOf, extendsParameter, parentOf } from '../../hierarchy/ancestors';
import { parentExpressionOf } from '../../hierarchy/heritage';
import type { ClassModel, Member } from '../../hierarchy/model';
import { classOf } from '../../hierarchy/scopes';
import { isSamePackage } from '../../libraries/packages';
import { findMember } from '../../members/members';

export interface Options {
  sealedScope: 'everywhere' | 'package';
}

/** The first of some final contracts that binds code at a node. */
export function finalInForceAt(
  node: ts.Node,
  contracts: Contract[],
  { sealedScope }: Options,
): Contract | undefined {
  return contracts.find(
    ({ tag, owner }) =>
      sealedScope === 'everywhere' ||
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

/** The method to override in place of a final one: one that the tag links to, or `_name`. */
export function hookInsteadOf({ key, isStatic }: Member, contract: Contract): Member | undefined {
  const { owner, links = [] } = contract;
  const linked = links.map((link) => linkedMemberOf(link, owner));
  return [...linked, findMember(owner, { key: `_${key}`, isStatic })].find(
    (hook) => hook?.kind === 'method' && isOverridable(hook, owner),
  );
}
