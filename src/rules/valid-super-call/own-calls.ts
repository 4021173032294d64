import type { Body } from '../../effects/bodies';
import { type SuperUse, superUsesOf } from '../../effects/summary';
import { isTestedForPresence } from '../../flow/conditions';
import type { Member } from '../../hierarchy/model';
import { isAccess } from '../../syntax/expressions';
import { usageOf } from '../../syntax/functions';
import type { Invocation } from '../../syntax/invocations';
import type { MemberUse } from '../../uses/member-uses';

export type OwnSuperCall = SuperUse & { invocation: Invocation };

/** The calls by which an override runs the method that it replaces. */
export function ownSuperCallsOf({ key }: Member, body: Body): OwnSuperCall[] {
  return superUsesOf(body).filter((use): use is OwnSuperCall => use.key === key && use.isCalled);
}

/** Whether a use that is no call takes the method as a value, for someone else to call. */
export function handsMethodOn(node: MemberUse['node']): boolean {
  return !isAccess(node) || (usageOf(node).reads && !isTestedForPresence(node));
}
