// Whether a method with no known name and no contract is one of the project's own hooks.
import ts from 'typescript';
import { type Body, inheritedBodyOf, ownBodyOf } from '../../effects/bodies';
import { withHelpers } from '../../effects/helpers';
import { effectsOf, superUsesOfKey } from '../../effects/summary';
import { fingerprintOfEffect } from '../../effects/work';
import { isOrExtends } from '../../hierarchy/ancestors';
import type { Member } from '../../hierarchy/model';
import { firstDeclarationOf, membersOf, ownMember } from '../../members/members';
import { isDeclaredEmpty } from '../../super-calls/hooks';
import { isLifecycleVerb } from '../../super-calls/lifecycle-names';
import { areOppositeNames } from '../../super-calls/opposite-names';
import type { Inference, RequiredCall } from '../../super-calls/required-calls';
import { alwaysCallsBase } from '../../super-calls/skipping-paths';
import { callsBase } from '../../super-calls/super-calls';
import { wordsOf } from '../../support/spelling';
import { RELEASING_CALL } from '../../support/words';
import { lastNameOf, targetOf } from '../../syntax/expressions';
import { parametersOf, usesParameter } from '../../syntax/functions';
import { descendantsOf } from '../../uses/descendants';

/** Why an override of a method has to chain, which is also the start of its message's id. */
export interface HookEvidence {
  kind: 'habit' | 'hook' | 'work';
  reason?: string;
}

/**
 * How many other overrides must chain: beside a hook's name, and with no other sign. In a large
 * family, two classes with the same mistake must not excuse each other.
 */
const HABIT = { named: { fewest: 2, share: 0.95 }, unnamed: { fewest: 3, share: 1 } };

/** It may read the whole program, so ask it last. */
export function hookEvidenceFor(
  { member, base }: RequiredCall,
  override: Body,
  infer: Inference['infer'],
): HookEvidence | undefined {
  const isNamed = isLifecycleVerb(member.key);
  if (isNamed && losesRelease(member, override)) {
    return { kind: 'hook', reason: 'its base releases something' };
  }
  const isFilledIn = firstDeclarationOf(base) !== base && isDeclaredEmpty(base);
  const isInferred = infer === 'hooks' && (isFilledIn || chainsOpposite(member));
  if (isInferred && !isNamed) return { kind: 'work' };
  const others = otherOverridesOf(member, base);
  const { fewest, share } = HABIT[isNamed ? 'named' : 'unnamed'];
  // An override that chains on some paths only stands out among those that always do.
  const chaining = others.filter(callsBase(member) ? alwaysCallsBase : callsBase).length;
  if (chaining >= fewest && chaining >= others.length * share) {
    const all = chaining === others.length ? 'all' : `${String(chaining)} of the`;
    const reason = `${all} ${String(others.length)} other overrides call it`;
    return { kind: isNamed ? 'hook' : 'habit', reason };
  }
  return isInferred ? { kind: 'work' } : undefined;
}

/** A base that uses an argument, as `remove(child)` does, acts on that and tears nothing down. */
function losesRelease(member: Member, override: Body): boolean {
  const inherited = inheritedBodyOf(member);
  if (!inherited || parametersOf(inherited.fn).some(usesParameter)) return false;
  const releasesIn = (body: Body): string[] =>
    effectsOf(body)
      .filter(({ node, helper }) => ts.isCallExpression(node) && !helper)
      .filter(({ node }) =>
        RELEASING_CALL.test(wordsOf(lastNameOf(targetOf(node)) ?? '').join(' ')),
      )
      .map((effect) => fingerprintOfEffect(effect, body));
  const repeated = new Set(withHelpers(override, member.owner, inherited).flatMap(releasesIn));
  return withHelpers(inherited)
    .flatMap(releasesIn)
    .some((release) => !repeated.has(release));
}

/** Whether the class extends the other half of a pair: `takeSnapshot` for `restoreSnapshot`. */
function chainsOpposite({ owner, key, isStatic }: Member): boolean {
  return membersOf(owner)
    .filter((other) => other.isStatic === isStatic && areOppositeNames(key, other.key))
    .some((other) => superUsesOfKey(ownBodyOf(other), other.key).length > 0);
}

/** Those below the member itself chain to it, which says nothing of its base. */
function otherOverridesOf(member: Member, base: Member): Member[] {
  return descendantsOf(base.owner, member.owner.codebase)
    .flatMap((cls) => ownMember(cls, member) ?? [])
    .filter(({ fn, owner }) => fn && !isOrExtends(owner, member.owner));
}
