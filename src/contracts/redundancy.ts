import { isPureForwarder } from '../behavior/forwarding';
import { parentOf } from '../hierarchy/ancestors';
import type { Member } from '../hierarchy/model';
import { contractsFrom } from './contracts';
import { hidingsOf, listContractsOf } from './hiding';

/** Whether an override only forwards, and no contract makes its mere presence matter. */
export function isRedundantOverride(member: Member): boolean {
  const { owner } = member;
  const parent = parentOf(owner);
  return (
    !!parent &&
    isPureForwarder(member) &&
    contractsFrom(owner, member, 'mustOverride').length === 0 &&
    hidingsOf(parent, member).length === 0 &&
    listContractsOf(owner).length === 0
  );
}
