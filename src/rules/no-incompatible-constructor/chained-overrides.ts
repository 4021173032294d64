import * as analysis from '../../analysis';
import type { ClassModel, Member, MemberRef } from '../../classes';

/** The declarations that a call runs: the nearest, and each one that is reached through `super`. */
export function* declarationsRunBy(cls: ClassModel, ref: MemberRef): Generator<Member> {
  for (
    let member = analysis.findRuntimeMember(cls, ref);
    member;
    member = analysis.runtimeBaseOf(member)
  ) {
    yield member;
    if (analysis.superUsesOfKey(analysis.ownBodyOf(member), ref.key).length === 0) return;
  }
}
