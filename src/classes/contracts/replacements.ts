import { chainOf, parentOf } from '../hierarchy/ancestors';
import type { ClassModel, Member } from '../hierarchy/model';
import { baseOf } from '../members/member-traits';
import { ownMember } from '../members/members';
import { type MemberRef, memberId } from '../symbols/keys';
import { configuredContractsOf } from './configured';
import type { ContractKind } from './known-tags';
import { contractsOnMember } from './lookup';

/**
 * Whether an override may skip all or part of its parent's version: it has `@replaces`, or that has
 * `@replaceable`. This silences inferred reports, never a contract or a certain failure.
 */
export function replacesOnPurpose(override: Member): boolean {
  if (declares(override.owner, override, 'replaces')) return true;
  const supplier = baseOf(override)?.owner;
  // A class in between may mark the version that it inherits, by a setting or a redeclared type.
  for (const cls of supplier ? chainOf(parentOf(override.owner)) : []) {
    if (declares(cls, override, 'replaceable')) return true;
    if (cls === supplier) break;
  }
  return false;
}

/** Whether the class itself marks a member so. Neither tag is inherited. */
function declares(cls: ClassModel, ref: MemberRef, kind: ContractKind): boolean {
  const own = ownMember(cls, ref);
  return [
    ...(own ? contractsOnMember(own) : []),
    ...configuredContractsOf(cls).filter(({ member }) => memberId(member) === memberId(ref)),
  ].some((contract) => contract.kind === kind);
}
