import type ts from 'typescript';
import { ownFramesOf } from '../../construction/construction-order';
import { isExtensible, isOverridable } from '../../contracts/finality';
import { ownBodiesOf } from '../../effects/bodies';
import { possibleSelfUses, type SelfUse } from '../../effects/self-uses';
import { findMember } from '../../hierarchy/members';
import type { ClassModel } from '../../hierarchy/model';

/** Each call that a class's construction may make of a member that a subclass could replace. */
export function virtualCallsIn(cls: ClassModel): SelfUse[] {
  if (!isExtensible(cls)) return [];
  const calls: SelfUse[] = [];
  const pending = new Set<ts.Node>(ownFramesOf(cls).map(({ code }) => code));
  for (const code of pending) {
    for (const use of possibleSelfUses(code, cls.codebase)) {
      const member = use.isOnParent ? undefined : findMember(cls, { ...use, isStatic: false });
      if (!member || !(use.isCalled || member.kind === 'accessor')) continue;
      if (isOverridable(member, cls)) calls.push(use);
      else if (member.owner === cls) {
        const bodies = ownBodiesOf(member);
        for (const { fn } of bodies) pending.add(fn.body);
      }
    }
  }
  return calls;
}
