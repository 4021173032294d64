import { type Body, bodyOf, runningBaseOf } from '../../effects/bodies';
import { touchSameMember } from '../../effects/effects';
import { mistakenSuperCall } from '../../super-calls/hooks';
import type { RequiredCall } from '../../super-calls/required-calls';

/** Whether adding the call could do some of the base's work twice, or bury another mistake. */
export function addedCallNeedsReview({ member, contract }: RequiredCall, override: Body): boolean {
  const running = contract ? undefined : runningBaseOf(member);
  const inherited = running && bodyOf(running);
  return (
    !!mistakenSuperCall(member, override) || (!!inherited && touchSameMember(inherited, override))
  );
}
