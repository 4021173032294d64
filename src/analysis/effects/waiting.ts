// What a caller that awaits a method would be waiting for.
import { isThenableType } from 'ts-api-utils';
import ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import { type Body, ownBodyOf, runtimeMemberOf } from './bodies';
import { callsOwnSuper } from './body-kinds';
import { followCalls, withHelpers } from './helpers';
import { isEvidentlyNoPromise } from './results';
import { type Effect, summaryOf } from './summary';

/** Whether a method's promise is always fulfilled by the time that the method returns. */
export function resolvesImmediately(member: Member, follow = followCalls<boolean>()): boolean {
  const running = runtimeMemberOf(member);
  const body = ownBodyOf(running);
  if (!running || !body || summaryOf(body).interruptions.length > 0) return false;
  const base = classes.baseOf(running);
  return ast.returnedExpressions(body.fn).every((returned) => {
    const value = ast.unwrap(returned);
    if (callsOwnSuper(value, running))
      return base && follow(base.node, () => resolvesImmediately(base, follow));
    const isResolved =
      ts.isCallExpression(value) && ast.staticCallName(value) === 'Promise.resolve';
    return (isResolved ? value.arguments : [value]).every((each) => isNoPromise(each, running));
  });
}

function isNoPromise(value: ts.Expression, { owner }: Member): boolean {
  if (isEvidentlyNoPromise(value)) return true;
  const { checker } = owner.codebase;
  const type = checker?.getTypeAtLocation(value);
  return !!checker && !!type && !classes.isUntyped(type) && !isThenableType(checker, value, type);
}

/** Whether a body awaits in a loop, or a promise that others, perhaps its caller, must settle. */
export function mayNeverSettle(start: Body): boolean {
  // A promise that a function neither awaits nor returns keeps no caller waiting.
  if (!ast.isAsync(start.fn) && ast.returnedExpressions(start.fn).length === 0) return false;
  return withHelpers(start).some((body) => {
    const { interruptions, effects } = summaryOf(body);
    const awaited = interruptions.filter(ts.isAwaitExpression).map(({ expression }) => expression);
    const handedBack = body.fn === start.fn ? ast.returnedExpressions(body.fn) : [];
    const isUntimedPromise = ({ node }: Effect): boolean =>
      ts.isNewExpression(node) &&
      ast.isNamed(node.expression, 'Promise') &&
      ast.referencesTo('setTimeout', node).length === 0;
    return (
      interruptions.some(
        (each) =>
          ast.isAwaiting(each) && (ast.isLoop(each) || ast.findInFunction(each, ast.isLoop)),
      ) ||
      [...awaited, ...handedBack].some((each) => ast.accessPathOf(each).names.length > 0) ||
      effects.some(isUntimedPromise)
    );
  });
}
