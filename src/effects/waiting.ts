// What a caller that awaits a method would be waiting for.
import { isThenableType } from 'ts-api-utils';
import ts from 'typescript';
import { pauses } from '../flow/unconditional';
import { baseOf } from '../hierarchy/member-traits';
import type { Member } from '../hierarchy/model';
import { isUntyped } from '../hierarchy/signatures';
import {
  isAccess,
  isConstant,
  isNamed,
  isThis,
  staticCallName,
  unwrap,
} from '../syntax/expressions';
import { returnedExpressions, runsLater } from '../syntax/functions';
import { findAll } from '../syntax/walk';
import { type Body, runningMember } from './bodies';
import { callsOwnSuper } from './body-kinds';
import { DEEPEST_HELPER, withHelpers } from './effects';

/** Whether a method that gives a promise has finished, and cannot have failed, when it returns. */
export function finishesAtOnce(member: Member, depth = 0): boolean {
  const running = runningMember(member);
  const fn = running?.fn;
  if (!fn || depth > DEEPEST_HELPER) return false;
  const pausesOrFails = (node: ts.Node): node is ts.Node =>
    pauses(node) || ts.isThrowStatement(node);
  if (findAll(fn.body, pausesOrFails, runsLater).length > 0) return false;
  const base = baseOf(running);
  return returnedExpressions(fn).every((returned) => {
    const value = unwrap(returned);
    if (callsOwnSuper(value, running)) return !!base && finishesAtOnce(base, depth + 1);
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

/** Whether a body waits on a promise that is settled from outside, perhaps by its own caller. */
export function waitsForOthers(start: Body): boolean {
  return withHelpers(start).some(({ fn }) => {
    const awaited = findAll(fn.body, ts.isAwaitExpression, runsLater).map(
      (each) => each.expression,
    );
    const handedBack = fn === start.fn ? returnedExpressions(fn) : [];
    return (
      [...awaited, ...handedBack].some((each) => isAccess(unwrap(each))) ||
      findAll(fn.body, ts.isNewExpression).some(
        (made) => isNamed(made.expression, 'Promise') && !/\bsetTimeout\b/.test(made.getText()),
      )
    );
  });
}
