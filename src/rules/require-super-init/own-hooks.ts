// Whether a method with no known name and no contract is one of the project's own hooks.
import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body, Inference, RequiredCall } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import { areOppositeNames, RELEASING_CALL } from '../../util';

/** Why an override of a method has to call `super`. `kind` is also the start of the message id. */
interface HookEvidence {
  kind: 'hook' | 'work';
  reason?: string;
}

/** A share, so that among many overrides two with the same mistake are both still reported. */
const SIBLINGS_CALLING_SUPER = { fewest: 2, share: 0.95 };

/** It may read the whole program, so call it last. */
export function hookEvidenceFor(
  { member, base }: RequiredCall,
  override: Body,
  infer: Inference['infer'],
): HookEvidence | undefined {
  const reason = analysis.isLifecycleVerb(member.key) && reasonToCallSuper(member, base, override);
  if (reason) return { kind: 'hook', reason };
  if (infer !== 'hooks' && infer !== 'all') return undefined;
  const isFilledIn = classes.firstDeclarationOf(base) !== base && analysis.isDeclaredEmpty(base);
  const isHook =
    isFilledIn ||
    oppositeCallsSuper(member) ||
    (callsRightAfterNew(member.key, member.owner.codebase).length > 0 &&
      !!habitOfSiblings(member, base));
  return isHook ? { kind: 'work' } : undefined;
}

function reasonToCallSuper(member: Member, base: Member, override: Body): string | undefined {
  return losesRelease(member, override)
    ? 'its base releases something'
    : habitOfSiblings(member, base);
}

/** `part.assemble()` straight after `const part = new Kind()`, which makes it a second constructor. */
const callsRightAfterNew = classes.nameIndex(
  (source) =>
    ast.getFileIndex(source).constructions.flatMap((construction) => {
      const variable = ast.ownNameOf(ast.outermostWrapper(construction).parent);
      const statement = variable && ts.findAncestor(variable, ts.isVariableStatement);
      const siblings = (statement?.parent as Partial<ts.Block> | undefined)?.statements ?? [];
      const next = siblings.find(({ pos }) => pos === statement?.end);
      const call = next && ts.isExpressionStatement(next) && ast.withoutAwait(next.expression);
      const callee = call && ts.isCallExpression(call) && ast.unwrap(call.expression);
      const isOnNew =
        callee && ast.isAccess(callee) && ast.isNamed(callee.expression, variable?.text);
      return isOnNew ? { name: ast.nameNodeOf(callee) } : [];
    }),
  'methods called right after new',
);

/** Says so where nearly all other overrides call `super`. */
function habitOfSiblings(member: Member, base: Member): string | undefined {
  // Overrides in the class's own subclasses call this member, which says nothing about its base.
  const others = analysis
    .overridesOf(base, member.owner.codebase)
    .filter(({ fn, owner }) => fn && !classes.isOrExtends(owner, member.owner));
  // An override that calls `super` on some paths is only unusual if the others always do.
  const calling = others.filter(
    analysis.callsBase(member) ? analysis.alwaysCallsBase : analysis.callsBase,
  ).length;
  const { fewest, share } = SIBLINGS_CALLING_SUPER;
  if (calling < fewest || calling < others.length * share) return undefined;
  const all = calling === others.length ? 'all' : `${String(calling)} of the`;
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
      // A set-up method may release a temporary resource, which the object does not own.
      .filter(
        (effect) =>
          !analysis.isSetUp(member.key) ||
          effect.member !== undefined ||
          ast.mentionsThis(effect.node),
      )
      .filter(({ node }) => RELEASING_CALL.test(ast.wordsOfTarget(node).join(' ')))
      .map((effect) => analysis.fingerprintOfEffect(effect, body));
  const repeated = new Set(
    analysis.withHelpers(override, member.owner, inherited).flatMap(releasesIn),
  );
  return analysis
    .withHelpers(inherited)
    .flatMap(releasesIn)
    .some((release) => !repeated.has(release));
}

/** Whether the class calls `super` in the opposite method: `takeSnapshot` for `restoreSnapshot`. */
function oppositeCallsSuper({ owner, key, isStatic }: Member): boolean {
  return classes
    .membersOf(owner)
    .filter((other) => other.isStatic === isStatic && areOppositeNames(key, other.key))
    .some((other) => analysis.superUsesOfKey(analysis.ownBodyOf(other), other.key).length > 0);
}
