import { chainOf, parentOf } from '../hierarchy/ancestors';
import type { ClassModel, Member } from '../hierarchy/model';
import { baseOf } from '../members/member-traits';
import { ownMember } from '../members/members';
import { type MemberRef, memberId } from '../symbols/keys';
import { configuredContractsOf } from './configured';
import type { ContractKind } from './known-tags';
import { contractsOnMember } from './lookup';

/**
 * Whether an override may leave out its parent's version, or a part of it: it has `@replaces`, or that
 * version has `@replaceable`. This answers what is inferred, and never a contract or a certain failure.
 */
export function replacesOnPurpose(override: Member): boolean {
  if (declares(override.owner, override, 'replaces')) return true;
  const supplier = baseOf(override)?.owner;
  // A class in between may speak for the version that it inherits, by a setting or a redeclared type.
  for (const cls of supplier ? chainOf(parentOf(override.owner)) : []) {
    if (declares(cls, override, 'replaceable')) return true;
    if (cls === supplier) break;
  }
  return false;
}

/** Whether this very class says so of a member. Neither tag is inherited. */
function declares(cls: ClassModel, ref: MemberRef, kind: ContractKind): boolean {
  const own = ownMember(cls, ref);
  return [
    ...(own ? contractsOnMember(own) : []),
    ...configuredContractsOf(cls).filter(({ member }) => memberId(member) === memberId(ref)),
  ].some((contract) => contract.kind === kind);
}
