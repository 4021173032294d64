// Whether a method with no known name and no contract is one of the project's own hooks.
import ts from 'typescript';
import { type Body, inheritedBodyOf, ownBodyOf } from '../../effects/bodies';
import { withHelpers } from '../../effects/helpers';
import { effectsOf, superUsesOfKey } from '../../effects/summary';
import { fingerprintOfEffect } from '../../effects/work';
import { isOrExtends } from '../../hierarchy/ancestors';
import type { Member } from '../../hierarchy/model';
import { firstDeclarationOf, membersOf } from '../../members/members';
import { isDeclaredEmpty } from '../../super-calls/hooks';
import { isLifecycleVerb, isSetUp } from '../../super-calls/lifecycle-names';
import { areOppositeNames } from '../../super-calls/opposite-names';
import type { Inference, RequiredCall } from '../../super-calls/required-calls';
import { alwaysCallsBase } from '../../super-calls/skipping-paths';
import { callsBase } from '../../super-calls/super-calls';
import { wordsOf } from '../../support/spelling';
import { RELEASING_CALL } from '../../support/words';
import { lastNameOf, targetOf } from '../../syntax/expressions';
import { parametersOf, usesParameter } from '../../syntax/functions';
import { overridesOf } from '../../uses/overrides';
import { mentionsThis } from '../../variables/aliases';

/** Why an override of a method has to chain, which is also the start of its message's id. */
export interface HookEvidence {
  kind: 'hook' | 'work';
  reason?: string;
}

/** In a large family, two classes with the same mistake must not excuse each other. */
const CHAINING_SIBLINGS = { fewest: 2, share: 0.95 };

/** It may read the whole program, so ask it last. */
export function hookEvidenceFor(
  { member, base }: RequiredCall,
  override: Body,
  infer: Inference['infer'],
): HookEvidence | undefined {
  const reason = isLifecycleVerb(member.key) && reasonToChain(member, base, override);
  if (reason) return { kind: 'hook', reason };
  if (infer !== 'hooks' && infer !== 'all') return undefined;
  const isFilledIn = firstDeclarationOf(base) !== base && isDeclaredEmpty(base);
  return isFilledIn || chainsOpposite(member) ? { kind: 'work' } : undefined;
}

function reasonToChain(member: Member, base: Member, override: Body): string | undefined {
  if (losesRelease(member, override)) return 'its base releases something';
  // Those below the member itself chain to it, which says nothing of its base.
  const others = overridesOf(base, member.owner.codebase).filter(
    ({ fn, owner }) => fn && !isOrExtends(owner, member.owner),
  );
  // An override that chains on some paths only stands out among those that always do.
  const chaining = others.filter(callsBase(member) ? alwaysCallsBase : callsBase).length;
  const { fewest, share } = CHAINING_SIBLINGS;
  if (chaining < fewest || chaining < others.length * share) return undefined;
  const all = chaining === others.length ? 'all' : `${String(chaining)} of the`;
  return `${all} ${String(others.length)} other overrides call it`;
}

/** A base that uses an argument, as `remove(child)` does, acts on that and tears nothing down. */
function losesRelease(member: Member, override: Body): boolean {
  const inherited = inheritedBodyOf(member);
  if (!inherited || parametersOf(inherited.fn).some(usesParameter)) return false;
  const releasesIn = (body: Body): string[] =>
    effectsOf(body)
      .filter(({ node, helper }) => ts.isCallExpression(node) && !helper)
      // A set-up may give back what it has just borrowed, which is nothing of the object's.
      .filter(
        (effect) =>
          !isSetUp(member.key) || effect.member !== undefined || mentionsThis(effect.node),
      )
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
