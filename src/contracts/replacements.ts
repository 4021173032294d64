import { halvesOf, ownBodyOf } from '../behavior/bodies';
import { chainingOf, chainsSomewhere } from '../behavior/chaining';
import { onlyThrows } from '../behavior/throwing';
import type { Member } from '../hierarchy/model';
import { chainDutyOf, type Loss, lossWithout } from './chain-duty';
import type { Contract } from './contract';
import { finalsReplacedBy } from './finality';

/** Why a member must not take the place of the one under it as it does. */
export type BrokenPromise = { final: Contract } | { loss: Loss };

/** Needs no code paths, so it serves a member in any file. */
export function promiseBrokenBy(member: Member): BrokenPromise | undefined {
  const [final] = finalsReplacedBy(member);
  if (final) return { final };
  for (const half of halvesOf(member)) {
    const body = ownBodyOf(member, half);
    const duty = body && chainDutyOf(member, half);
    if (!duty || onlyThrows(body) || chainsSomewhere(chainingOf(body, { ...member, half })))
      continue;
    const loss = lossWithout(duty, body);
    if (loss) return { loss };
  }
  return undefined;
}
