// Whether a method with no known name and no contract is one of the project's own hooks.
import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body, Inference, RequiredCall } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import { RELEASING_CALL, wordsOf } from '../../util';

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
  const reason = analysis.isLifecycleVerb(member.key) && reasonToChain(member, base, override);
  if (reason) return { kind: 'hook', reason };
  if (infer !== 'hooks' && infer !== 'all') return undefined;
  const isFilledIn = classes.firstDeclarationOf(base) !== base && analysis.isDeclaredEmpty(base);
  return isFilledIn || chainsOpposite(member) ? { kind: 'work' } : undefined;
}

function reasonToChain(member: Member, base: Member, override: Body): string | undefined {
  if (losesRelease(member, override)) return 'its base releases something';
  // Those below the member itself chain to it, which says nothing of its base.
  const others = analysis
    .overridesOf(base, member.owner.codebase)
    .filter(({ fn, owner }) => fn && !classes.isOrExtends(owner, member.owner));
  // An override that chains on some paths only stands out among those that always do.
  const chaining = others.filter(
    analysis.callsBase(member) ? analysis.alwaysCallsBase : analysis.callsBase,
  ).length;
  const { fewest, share } = CHAINING_SIBLINGS;
  if (chaining < fewest || chaining < others.length * share) return undefined;
  const all = chaining === others.length ? 'all' : `${String(chaining)} of the`;
  return `${all} ${String(others.length)} other overrides call it`;
}

/** A base that uses an argument, as `remove(child)` does, acts on that and tears nothing down. */
function losesRelease(member: Member, override: Body): boolean {
  const inherited = analysis.inheritedBodyOf(member);
  if (!inherited || ast.parametersOf(inherited.fn).some(ast.usesParameter)) return false;
  const releasesIn = (body: Body): string[] =>
    analysis
      .effectsOf(body)
      .filter(({ node, helper }) => ts.isCallExpression(node) && !helper)
      // A set-up may give back what it has just borrowed, which is nothing of the object's.
      .filter(
        (effect) =>
          !analysis.isSetUp(member.key) ||
          effect.member !== undefined ||
          ast.mentionsThis(effect.node),
      )
      .filter(({ node }) =>
        RELEASING_CALL.test(wordsOf(ast.lastNameOf(ast.targetOf(node)) ?? '').join(' ')),
      )
      .map((effect) => analysis.fingerprintOfEffect(effect, body));
  const repeated = new Set(
    analysis.withHelpers(override, member.owner, inherited).flatMap(releasesIn),
  );
  return analysis
    .withHelpers(inherited)
    .flatMap(releasesIn)
    .some((release) => !repeated.has(release));
}

/** Whether the class extends the other half of a pair: `takeSnapshot` for `restoreSnapshot`. */
function chainsOpposite({ owner, key, isStatic }: Member): boolean {
  return classes
    .membersOf(owner)
    .filter((other) => other.isStatic === isStatic && analysis.areOppositeNames(key, other.key))
    .some((other) => analysis.superUsesOfKey(analysis.ownBodyOf(other), other.key).length > 0);
}
