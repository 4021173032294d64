import type { Body } from '../../effects/bodies';
import type { Member } from '../../hierarchy/model';
import { type SuperUse, superUsesIn } from '../../super-calls/super-uses';
import { isThis } from '../../syntax/expressions';
import type { Invocation } from '../../syntax/functions';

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
