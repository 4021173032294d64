// What a caller that awaits a method would be waiting for.
import { isThenableType } from 'ts-api-utils';
import ts from 'typescript';
import type { Member } from '../hierarchy/model';
import { baseOf } from '../members/member-traits';
import { isUntyped } from '../symbols/type-kinds';
import { isConstant, isNamed, pauses, staticCallName, unwrap } from '../syntax/expressions';
import {
  findInFunction,
  isAsync,
  isLoop,
  referencesTo,
  returnedExpressions,
} from '../syntax/functions';
import { accessPathOf, isThis } from '../variables/aliases';
import { type Body, ownBodyOf, runtimeMemberOf } from './bodies';
import { callsOwnSuper } from './body-kinds';
import { followCalls, withHelpers } from './helpers';
import { type Effect, summaryOf } from './summary';

/** Whether a method that gives a promise has finished, and cannot have failed, when it returns. */
export function finishesAtOnce(member: Member, follow = followCalls<boolean>()): boolean {
  const running = runtimeMemberOf(member);
  const body = ownBodyOf(running);
  if (!running || !body || summaryOf(body).interruptions.length > 0) return false;
  const base = baseOf(running);
  return returnedExpressions(body.fn).every((returned) => {
    const value = unwrap(returned);
    if (callsOwnSuper(value, running))
      return base && follow(base.node, () => finishesAtOnce(base, follow));
    const isResolved = ts.isCallExpression(value) && staticCallName(value) === 'Promise.resolve';
    return (isResolved ? value.arguments : [value]).every((each) => isNoPromise(each, running));
  });
}

function isNoPromise(value: ts.Expression, { owner }: Member): boolean {
  if (isConstant(value) || isThis(value) || ts.isObjectLiteralExpression(value)) return true;
  const { checker } = owner.codebase;
  const type = checker?.getTypeAtLocation(value);
  return !!checker && !!type && !isUntyped(type) && !isThenableType(checker, value, type);
}

/** Whether a body awaits in a loop, or a promise that others settle. Its caller may be what ends that. */
export function mayNeverSettle(start: Body): boolean {
  // What a function starts and does not hand back keeps no caller waiting.
  if (!isAsync(start.fn) && returnedExpressions(start.fn).length === 0) return false;
  return withHelpers(start).some((body) => {
    const { interruptions, effects } = summaryOf(body);
    const awaited = interruptions.filter(ts.isAwaitExpression).map(({ expression }) => expression);
    const handedBack = body.fn === start.fn ? returnedExpressions(body.fn) : [];
    const isUntimedPromise = ({ node }: Effect): boolean =>
      ts.isNewExpression(node) &&
      isNamed(node.expression, 'Promise') &&
      referencesTo('setTimeout', node).length === 0;
    return (
      interruptions.some(
        (each) => pauses(each) && (isLoop(each) || findInFunction(each, isLoop)),
      ) ||
      [...awaited, ...handedBack].some((each) => accessPathOf(each).names.length > 0) ||
      effects.some(isUntimedPromise)
    );
  });
}
