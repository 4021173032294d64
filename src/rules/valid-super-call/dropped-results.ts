import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body, MemberUse } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import { evidenceOf, type Finding, fixOrSuggest } from '../../eslint';
import { type Override, type OwnSuperCall } from './overrides';
import {
  awaitCall,
  awaitsAfter,
  delegateTo,
  endsBody,
  prefixCall,
  returnResult,
} from './take-result';
import { unawaitedFindingsOf } from './unawaited-values';

type ResultFinding = Finding<
  | 'awaitIt'
  | 'floatingPromise'
  | 'idleGenerator'
  | 'iterateIt'
  | 'lostResult'
  | 'promiseAsValue'
  | 'returnIt'
  | 'voidIt'
>;

/** The result, promise or generator of a super call that the override drops. */
export function resultFindingsOf(override: Override, call: OwnSuperCall): ResultFinding[] {
  const { base, body, data } = override;
  const expression = withContinuations(call.invocation.call);
  if (!analysis.isDiscarded(analysis.withAwait(expression)))
    return unawaitedFindingsOf(override, call);
  if (analysis.bodyOf(base)?.fn.asteriskToken) {
    const suggest = [{ messageId: 'iterateIt' as const, fix: delegateTo(expression, body, base) }];
    return [{ node: call.node, messageId: 'idleGenerator', data, suggest }];
  }
  const lost = expression === call.invocation.call ? lostResultOf(override, call) : undefined;
  if (lost && !lost.isHazard) return [lost];
  // Callers that read no result may still wait for the promise.
  const floating = floatingPromiseOf(override, call, expression);
  const finding = floating && !floating.isHazard ? floating : (lost ?? floating);
  return finding ? [finding] : [];
}

function lostResultOf(
  { member, base, body, data }: Override,
  { node, invocation: { call } }: OwnSuperCall,
): ResultFinding | undefined {
  const neverReturns = ast.returnedExpressions(body.fn).every(ast.isUndefined);
  const isLost =
    ast.enclosingFunction(call) === body.fn &&
    !body.fn.asteriskToken &&
    (neverReturns || endsBody(call, body)) &&
    analysis.callersNeedResult(base) &&
    !classes.replacesOnPurpose(member);
  if (!isLost) return undefined;
  const affected = analysis.findAffectedUse(member, takesResult);
  // Other paths may return a value only to leave early, as `return done(error)` does.
  if (!neverReturns && !affected?.use) return undefined;
  const repair = returnResult(call, body, base);
  const isSafe =
    !!repair?.isSafe &&
    !!affected?.use &&
    !analysis.commentMentionsBase(member.node, data.base, 'return');
  return {
    node,
    messageId: 'lostResult',
    data: { ...data, evidence: evidenceOf(affected, 'uses it') },
    isHazard: !affected,
    ...fixOrSuggest(repair && { ...repair, isSafe }, 'returnIt'),
  };
}

/** `expression` is the call, with any `then` or `finally` on it. */
function floatingPromiseOf(
  { member, base, body, data }: Override,
  { node, invocation: { call } }: OwnSuperCall,
  expression: ts.Node,
): ResultFinding | undefined {
  const floats =
    analysis.withAwait(expression) === expression &&
    analysis.alwaysReturnsPromise(base) &&
    (expression !== call || !analysis.resolvesImmediately(base));
  if (!floats) return undefined;
  const affected = analysis.findAffectedUse(member, takesPromise);
  const { fix, suggest = [] } = fixOrSuggest(awaitCall(expression, base, body), 'awaitIt');
  const ignore = { messageId: 'voidIt' as const, fix: prefixCall(expression, 'void') };
  return {
    node,
    messageId: 'floatingPromise',
    data: { ...data, evidence: evidenceOf(affected, 'relies on it') },
    isHazard: !affected && !awaitsAfter(expression, body) && !isMeantToBeCaught(call, body),
    fix,
    suggest: fix ? [] : [...suggest, ignore],
  };
}

/** Whether a call is in a `try` that has nothing else for its `catch` to handle. */
function isMeantToBeCaught(call: ts.Node, body: Body): boolean {
  const { tryBlock, catchClause } = ast.findInFunction(call, ts.isTryStatement) ?? {};
  if (!tryBlock || !catchClause || !ast.contains(tryBlock, call)) return false;
  const { effects, interruptions } = analysis.summaryOf(body);
  const calls = effects
    .map(({ node }) => node)
    .filter((node) => ts.isCallOrNewExpression(node) && !analysis.logLevelOf(node));
  return [...calls, ...interruptions].every(
    (node) => !ast.contains(tryBlock, node) || ast.contains(node, call),
  );
}

/** The `super.x` of a getter that returns nothing. */
export function getterFindingsOf({ member, base, body, data }: Override): ResultFinding[] {
  const node = analysis
    .superUsesOfKey(body, member.key)
    .find((use) => analysis.isDiscarded(use.node))?.node;
  if (!node || ast.returnedExpressions(body.fn).length > 0 || classes.replacesOnPurpose(member))
    return [];
  const remedy = fixOrSuggest(returnResult(node, body, base), 'returnIt');
  return [{ node, messageId: 'lostResult', data: { ...data, evidence: '' }, ...remedy }];
}

/** A `catch`, or a second callback, shows that the promise is left unawaited on purpose. */
function withContinuations(call: ts.Node): ts.Node {
  const access = ast.accessOn(call);
  const next =
    access && /^(?:then|finally)$/.test(ast.accessedName(access) ?? '') && ast.callOf(access);
  return next && next.arguments.length < 2 ? withContinuations(next) : call;
}

/** Whether a use consumes the method's result. Code that is passed the method itself may. */
function takesResult({ node }: MemberUse): boolean | 'maybe' {
  const call = ast.invocationOf(node)?.call;
  return call ? isTaken(call, true) : analysis.passesMethodAsValue(node) && 'maybe';
}

function takesPromise({ node }: MemberUse): boolean {
  const call = ast.invocationOf(node)?.call;
  return !!call && isTaken(call, false);
}

const TAKES_CALLBACK_RESULT = /^(?:then|catch|map|flatMap|filter|find\w*|some|every|reduce\w*)$/;

/** A concise arrow function always returns its body, so it depends on what the arrow is passed to. */
function isTaken(call: ts.Node, looksPastAwait: boolean): boolean {
  const taker = looksPastAwait ? analysis.withAwait(call) : call;
  const { parent } = ast.outermostWrapper(taker);
  if (!ts.isArrowFunction(parent))
    return !analysis.isDiscarded(taker) && !ts.isVoidExpression(parent);
  const outer = ast.outermostWrapper(parent).parent;
  return (
    ts.isCallExpression(outer) &&
    TAKES_CALLBACK_RESULT.test(ast.lastNameOf(outer.expression) ?? '') &&
    isTaken(outer, looksPastAwait)
  );
}
