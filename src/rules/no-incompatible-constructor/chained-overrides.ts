import { ownBodyOf, runningBaseOf, runningMemberOn } from '../../effects/bodies';
import { superUsesOf } from '../../effects/summary';
import type { ClassModel, Member, MemberRef } from '../../hierarchy/model';

/** The declarations that a call runs: the nearest, and each that an override calls in its turn. */
export function* chainedMembersOf(cls: ClassModel, ref: MemberRef): Generator<Member> {
  for (let member = runningMemberOn(cls, ref); member; member = runningBaseOf(member)) {
    yield member;
    const body = ownBodyOf(member);
    if (!body || !superUsesOf(body).some(({ key }) => key === ref.key)) return;
  }
}
