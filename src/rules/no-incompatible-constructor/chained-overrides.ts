import { findRuntimeMember, ownBodyOf, runtimeBaseOf } from '../../effects/bodies';
import { superUsesOfKey } from '../../effects/summary';
import type { ClassModel, Member } from '../../hierarchy/model';
import type { MemberRef } from '../../symbols/keys';

/** The declarations that a call runs: the nearest, and each that an override calls in its turn. */
export function* chainedMembersOf(cls: ClassModel, ref: MemberRef): Generator<Member> {
  for (let member = findRuntimeMember(cls, ref); member; member = runtimeBaseOf(member)) {
    yield member;
    if (superUsesOfKey(ownBodyOf(member), ref.key).length === 0) return;
  }
}
