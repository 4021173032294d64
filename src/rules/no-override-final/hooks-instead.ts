import type { Contract } from '../../contracts/contract';
import { isOverridable } from '../../contracts/finality';
import { linkedMemberOf } from '../../contracts/links';
import { findMember } from '../../hierarchy/members';
import type { Member } from '../../hierarchy/model';

/** The method to override in place of a final one: one that the tag links to, or `_name`. */
export function hookInsteadOf({ key, isStatic }: Member, contract: Contract): Member | undefined {
  const { owner, links = [] } = contract;
  const linked = links.map((link) => linkedMemberOf(link, owner));
  return [...linked, findMember(owner, { key: `_${key}`, isStatic })].find(
    (hook) => hook?.kind === 'method' && isOverridable(hook, owner),
  );
}
