import type { Body } from '../../effects/bodies';
import { presenceTestOf } from '../../flow/conditions';
import type { Member } from '../../hierarchy/model';
import { type SuperUse, superUsesIn } from '../../super-calls/super-uses';
import { isAccess, isThis } from '../../syntax/expressions';
import { type Invocation, usageOf } from '../../syntax/functions';
import type { MemberUse } from '../../uses/member-uses';

export type OwnSuperCall = SuperUse & { invocation: Invocation };

/** The calls by which an override runs the method that it replaces. */
export function ownSuperCallsOf({ key }: Member, body: Body): OwnSuperCall[] {
  return superUsesIn(body).filter(
    (use): use is OwnSuperCall =>
      use.key === key &&
      !!use.invocation &&
      (use.invocation.form === 'direct' || isThis(use.invocation.thisArgument)),
  );
}

/** Whether a use that is no call takes the method as a value, for someone else to call. */
export function handsMethodOn(node: MemberUse['node']): boolean {
  return !isAccess(node) || (usageOf(node).reads && !presenceTestOf(node));
}
