import * as analysis from '../../analysis';
import type { SelfUse } from '../../analysis';
import * as classes from '../../classes';
import type { ClassModel, Member } from '../../classes';

/** Each call that a class's construction may make of a member that a subclass could replace. */
export function virtualCallsIn(cls: ClassModel): SelfUse[] {
  if (!classes.isExtensible(cls)) return [];
  const declared = (use: SelfUse): Member | undefined =>
    use.isOnParent ? undefined : classes.findMember(cls, { key: use.key, isStatic: false });
  const { steps } = analysis.traceCalls(
    analysis.ownStagesOf(cls),
    analysis.possibleUsesOf,
    (use) => {
      const member = declared(use);
      return member?.owner === cls && !classes.isOverridable(member, cls) ? member : undefined;
    },
  );
  const isVirtual = (use: SelfUse): boolean => {
    const member = declared(use);
    const runsCode = use.isCalled || member?.kind === 'accessor';
    return !!member && runsCode && classes.isOverridable(member, cls);
  };
  return steps.map(({ use }) => use).filter(isVirtual);
}
