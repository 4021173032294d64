import ts from 'typescript';
import { type Body, bodyOf } from '../../effects/bodies';
import { alwaysPromises, callersNeedResult } from '../../effects/results';
import { summaryOf, superUsesOfKey } from '../../effects/summary';
import { finishesAtOnce } from '../../effects/waiting';
import { canFollow } from '../../flow/paths';
import { isDiscarded, withAwait } from '../../flow/value-uses';
import type { Member } from '../../hierarchy/model';
import { type Finding, fixOrSuggest } from '../../linting/linted-file';
import {
  accessedName,
  accessOn,
  callOf,
  isUndefined,
  lastNameOf,
  pauses,
  wrapped,
} from '../../syntax/expressions';
import { enclosingFunction, returnedExpressions } from '../../syntax/functions';
import { invocationOf } from '../../syntax/invocations';
import { handsMethodOn, type MemberUse } from '../../uses/member-uses';
import { harmTo } from '../../uses/reaching-uses';
import { evidenceOf, type Override, type OwnSuperCall } from './overrides';
import { awaitCall, delegateTo, prefixCall, returnResult } from './take-result';

type ResultFinding = Finding<
  DroppedResult['kind'] | 'awaitIt' | 'iterateIt' | 'returnIt' | 'voidIt'
>;

export function resultFindingsOf(override: Override, call: OwnSuperCall): ResultFinding[] {
  const { member, base, body, data, reportHazards } = override;
  const dropped = droppedResultOf(call, member, base);
  if (!dropped) return [];
  const { kind, expression } = dropped;
  const finding = { node: call.node, messageId: kind };
  if (kind === 'idleGenerator') {
    const fix = delegateTo(expression, body);
    return [{ ...finding, data, suggest: [{ messageId: 'iterateIt', fix }] }];
  }
  const harm = harmTo(member, (use) => takesResult(use, kind));
  const action = kind === 'lostResult' ? 'uses it' : 'relies on it';
  const evidence = evidenceOf(harm, action, reportHazards || isRacedBy(dropped, body));
  if (evidence === undefined) return [];
  const cited = { ...finding, data: { ...data, evidence } };
  if (kind === 'lostResult') {
    return [
      { ...cited, suggest: [{ messageId: 'returnIt', fix: returnResult(expression, body) }] },
    ];
  }
  const { fix, suggest = [] } = fixOrSuggest(awaitCall(expression, base, body), 'awaitIt');
  const ignore = { messageId: 'voidIt' as const, fix: prefixCall(expression, 'void') };
  return [{ ...cited, fix, suggest: fix ? [] : [...suggest, ignore] }];
}

/** The `super.x` of a getter that returns nothing. */
export function getterFindingsOf({ member, body, data }: Override): ResultFinding[] {
  const node = superUsesOfKey(body, member.key).find((use) => isDiscarded(use.node))?.node;
  if (!node || returnedExpressions(body.fn).length > 0) return [];
  const suggest = [{ messageId: 'returnIt' as const, fix: returnResult(node, body) }];
  return [{ node, messageId: 'lostResult', data: { ...data, evidence: '' }, suggest }];
}

interface DroppedResult {
  kind: 'floatingPromise' | 'idleGenerator' | 'lostResult';
  /** The call, with any `then` or `finally` on it. */
  expression: ts.Node;
}

/** What an override fails to take over from one call of its base. */
function droppedResultOf(
  { invocation: { call } }: OwnSuperCall,
  member: Member,
  base: Member,
): DroppedResult | undefined {
  const expression = withContinuations(call);
  if (!isDiscarded(withAwait(expression))) return undefined;
  if (bodyOf(base)?.fn.asteriskToken) return { kind: 'idleGenerator', expression };
  const losesResult =
    expression === call &&
    enclosingFunction(call) === member.fn &&
    !!member.fn &&
    !member.fn.asteriskToken &&
    returnedExpressions(member.fn).every(isUndefined) &&
    callersNeedResult(base);
  if (losesResult) return { kind: 'lostResult', expression };
  const floats =
    withAwait(expression) === expression &&
    alwaysPromises(base) &&
    (expression !== call || !finishesAtOnce(base));
  return floats ? { kind: 'floatingPromise', expression } : undefined;
}

/** A `catch`, or a second callback, shows that the promise was let go on purpose. */
function withContinuations(call: ts.Node): ts.Node {
  const access = accessOn(call);
  const next = access && /^(?:then|finally)$/.test(accessedName(access) ?? '') && callOf(access);
  return next && next.arguments.length < 2 ? withContinuations(next) : call;
}

/** Whether a use takes what the method gives back. Whoever is handed the method itself may. */
function takesResult({ node }: MemberUse, kind: DroppedResult['kind']): boolean | 'maybe' {
  const call = invocationOf(node)?.call;
  if (!call) return kind !== 'floatingPromise' && handsMethodOn(node) ? 'maybe' : false;
  return isTaken(call, kind !== 'floatingPromise');
}

const TAKES_CALLBACK_RESULT = /^(?:then|catch|map|flatMap|filter|find\w*|some|every|reduce\w*)$/;

/** A short arrow returns its body whether or not anyone wants it, so its caller decides. */
function isTaken(call: ts.Node, looksPastAwait: boolean): boolean {
  const taker = looksPastAwait ? withAwait(call) : call;
  const { parent } = wrapped(taker);
  if (!ts.isArrowFunction(parent)) return !isDiscarded(taker) && !ts.isVoidExpression(parent);
  const outer = wrapped(parent).parent;
  return (
    ts.isCallExpression(outer) &&
    TAKES_CALLBACK_RESULT.test(lastNameOf(outer.expression) ?? '') &&
    isTaken(outer, looksPastAwait)
  );
}

/** An override that goes on to await other things races its own base, whoever calls it. */
function isRacedBy({ kind, expression }: DroppedResult, body: Body): boolean {
  return (
    kind === 'floatingPromise' &&
    summaryOf(body).interruptions.some(
      (each) => pauses(each) && canFollow(body.code, expression, each),
    )
  );
}
