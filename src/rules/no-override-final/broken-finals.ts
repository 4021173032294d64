import type ts from 'typescript';
import * as classes from '../../classes';
import type { ClassModel, Contract, Member } from '../../classes';
import { isSamePackage } from '../../program';

export interface Options {
  sealedScope: 'everywhere' | 'package';
}

/** The first of the final contracts that applies at a node, given `sealedScope`. */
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
  const parent = classes.parentExpressionOf(link) && classes.parentOf(link);
  if (!parent) return [];
  // What a mixin's constraint already shows is reported in the mixin, and not at each use.
  const asWritten = classes.classOf(link.declaration, link.codebase);
  const isSeenInMixin = classes.parentOf(asWritten)?.declaration === parent.declaration;
  if (asWritten !== link && (isSeenInMixin || classes.extendsParameter(link))) return [];
  // A package's mixin is never linted, so the report goes on the class that extends it.
  const contracts: Contract[] = [];
  for (const each of classes.chainOf(parent)) {
    contracts.push(...classes.finalContractsOf(each));
    if (!each.over && each.codebase.checker) break;
  }
  return contracts;
}

/** The method to override in place of a final one: one that the tag links to, or `_name`. */
export function hookInsteadOf({ key, isStatic }: Member, contract: Contract): Member | undefined {
  const { owner, links = [] } = contract;
  const linked = links.map((link) => classes.linkedMemberOf(link, owner));
  return [...linked, classes.findMember(owner, { key: `_${key}`, isStatic })].find(
    (hook) => hook?.kind === 'method' && classes.isOverridable(hook, owner),
  );
}
