import { ownStagesOf } from '../../construction/construction-order';
import { isExtensible, isOverridable } from '../../contracts/finality';
import { runOf } from '../../effects/helpers';
import { possibleUsesOf, type SelfUse } from '../../effects/summary';
import type { ClassModel, Member } from '../../hierarchy/model';
import { findMember } from '../../members/members';

/** Each call that a class's construction may make of a member that a subclass could replace. */
export function virtualCallsIn(cls: ClassModel): SelfUse[] {
  if (!isExtensible(cls)) return [];
  const declared = (use: SelfUse): Member | undefined =>
    use.isOnParent ? undefined : findMember(cls, { key: use.key, isStatic: false });
  const { steps } = runOf(ownStagesOf(cls), possibleUsesOf, (use) => {
    const member = declared(use);
    return member?.owner === cls && !isOverridable(member, cls) ? member : undefined;
  });
  return steps
    .map(({ use }) => use)
    .filter((use) => {
      const member = declared(use);
      return !!member && (use.isCalled || member.kind === 'accessor') && isOverridable(member, cls);
    });
}
