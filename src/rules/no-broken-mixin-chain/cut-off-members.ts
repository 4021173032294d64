import type { Contract } from '../../contracts/contract';
import { finalsReplacedBy } from '../../contracts/finality';
import { halvesOf, ownBodyOf } from '../../effects/bodies';
import { isOnlyComment } from '../../effects/body-kinds';
import { onlyFails } from '../../effects/throwing';
import type { Member } from '../../hierarchy/model';
import {
  isUserContract,
  type Loss,
  lossWithout,
  requiredCallOf,
} from '../../super-calls/required-calls';
import { callsSuperSomewhere, superCallsOf } from '../../super-calls/super-calls';

/** Why a member must not take the place of the one under it as it does. */
export type CutOff = { final: Contract } | { loss: Loss };

export function cutOffBy(member: Member): CutOff | undefined {
  const [final] = finalsReplacedBy(member);
  if (final) return { final };
  for (const half of halvesOf(member)) {
    const body = ownBodyOf(member, half);
    const required = body && requiredCallOf(member, half);
    if (
      !required ||
      onlyFails(body) ||
      (!isUserContract(required) && isOnlyComment(body.fn)) ||
      callsSuperSomewhere(superCallsOf(body, { ...member, half }))
    )
      continue;
    const loss = lossWithout(required, body);
    if (loss) return { loss };
  }
  return undefined;
}
