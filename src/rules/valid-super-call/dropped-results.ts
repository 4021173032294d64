import ts from 'typescript';
import { type Body, bodyOf } from '../../effects/bodies';
import { alwaysPromises, callersNeedResult } from '../../effects/results';
import { finishesAtOnce } from '../../effects/waiting';
import { isDiscarded, withAwait } from '../../flow/discarded';
import { pauses } from '../../flow/unconditional';
import type { Member } from '../../hierarchy/model';
import { type SuperUse, superUsesIn } from '../../super-calls/super-uses';
import { accessedName, accessOn, callOf, isUndefined, wrapped } from '../../syntax/expressions';
import {
  enclosingFunction,
  invocationOf,
  returnedExpressions,
  runsLater,
} from '../../syntax/functions';
import { findAll } from '../../syntax/walk';
import type { MemberUse } from '../../uses/member-uses';
import { statementsAfter } from './call-order';
import { handsMethodOn, type OwnSuperCall } from './own-calls';

export interface DroppedResult {
  kind: 'floatingPromise' | 'idleGenerator' | 'lostResult';
  /** The call, with any `then` or `finally` on it. */
  expression: ts.Node;
}

/** What an override fails to take over from one call of its base. */
export function droppedResultOf(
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

/** The `super.x` of a getter that returns nothing. */
export function droppedGetterValueOf({ key }: Member, body: Body): SuperUse | undefined {
  return returnedExpressions(body.fn).length === 0
    ? superUsesIn(body).find((use) => use.key === key && isDiscarded(use.node))
    : undefined;
}

/** Whether a use takes what the method gives back. Whoever is handed the method itself may. */
export function takesResult({ node }: MemberUse, kind: DroppedResult['kind']): boolean | 'maybe' {
  const call = invocationOf(node)?.call;
  if (!call) return kind !== 'floatingPromise' && handsMethodOn(node) ? 'maybe' : false;
  const taker = kind === 'floatingPromise' ? call : withAwait(call);
  return !isDiscarded(taker) && !ts.isVoidExpression(wrapped(taker).parent);
}

/** An override that goes on to await other things races its own base, whoever calls it. */
export function isRacedBy({ kind, expression }: DroppedResult): boolean {
  return (
    kind === 'floatingPromise' &&
    statementsAfter(expression).some((each) => findAll(each, pauses, runsLater).length > 0)
  );
}
