import { type Body, bodyOf, runtimeBaseOf } from '../../effects/bodies';
import { workOf } from '../../effects/work';
import type { Member } from '../../hierarchy/model';
import { isBareField, visibilityOfMember } from '../../members/member-traits';
import { findMember, membersOf } from '../../members/members';
import { isTeardown, lifecyclePhaseOf } from '../../super-calls/lifecycle-names';
import { isDecorated } from '../../syntax/modifiers';
import { contains } from '../../syntax/walk';
import { usageOfUse, usesOfKey } from '../../uses/member-uses';
import { harmTo } from '../../uses/reaching-uses';
import { isThisAccess } from '../../variables/aliases';

/**
 * Whether the inherited teardown only releases fields that this class never fills: a method that
 * the program calls on other subclasses fills them, and nothing else does.
 */
export function releasesNothingHeld(member: Member): boolean {
  const base = isTeardown(member.key) ? runtimeBaseOf(member) : undefined;
  const inherited = base?.owner.codebase === member.owner.codebase ? bodyOf(base) : undefined;
  if (!inherited) return false;
  const fields = workOf(inherited).map((effect) => (effect.helper ? undefined : effect.member));
  return fields.every((key) => key !== undefined && isNeverFilled(key, inherited, member));
}

function isNeverFilled(key: string, teardown: Body, { owner, isStatic }: Member): boolean {
  const field = findMember(owner, { key, isStatic });
  if (field?.kind !== 'field' || !isBareField(field) || isDecorated(field.node)) return false;
  const writes = usesOfKey(owner.codebase, key).filter(
    (use) => usageOfUse(use).writes && !contains(teardown.fn, use.node),
  );
  const fillers = writes.map(({ node }) =>
    membersOf(field.owner).find(({ fn }) => fn && contains(fn, node) && isThisAccess(node)),
  );
  return (
    fillers.length > 0 &&
    fillers.every(
      (filler) =>
        // A template or a framework may call a public method or a hook.
        !!filler &&
        visibilityOfMember(filler) !== 'public' &&
        !lifecyclePhaseOf(filler.key) &&
        !harmTo({ ...filler, owner }, () => true),
    )
  );
}
