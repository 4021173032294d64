// What a function may return, by syntax: each branch, and what it stored for a later call.
import ts from 'typescript';
import {
  isAssignment,
  isBinary,
  isName,
  isNamed,
  objectOf,
  shortCircuits,
  unwrap,
} from '../syntax/expressions';
import { type FunctionWithBody, returnedExpressions, isDeferredCode } from '../syntax/functions';
import { findAll } from '../syntax/walk';
import { isSameCode } from './same-code';

export function branchesOf(expression: ts.Expression): ts.Expression[] {
  const branches: ts.Expression[] = [];
  const pending = [expression];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const inner = unwrap(next);
    if (ts.isConditionalExpression(inner)) pending.push(inner.whenFalse, inner.whenTrue);
    else branches.push(inner);
  }
  return branches;
}

/** A function that memoizes returns a variable or a cache entry, and fills it on the first call. */
export function possibleResultsOf(fn: FunctionWithBody): ts.Expression[] {
  const results = returnedExpressions(fn).flatMap(branchesOf).flatMap(alternativesOf);
  return results.flatMap((result) => [result, ...valuesStoredIn(result, fn)]);
}

/** Both sides of `cached ?? made`. */
function alternativesOf(expression: ts.Expression): ts.Expression[] {
  const isChoice =
    ts.isBinaryExpression(expression) &&
    shortCircuits(expression) &&
    !isBinary(expression, ts.SyntaxKind.AmpersandAmpersandToken);
  return isChoice ? [unwrap(expression.left), unwrap(expression.right)] : [expression];
}

function valuesStoredIn(result: ts.Expression, { body }: FunctionWithBody): ts.Expression[] {
  const cache = ts.isCallExpression(result) ? objectOf(result.expression, 'get') : undefined;
  if (cache) {
    return findAll(body, ts.isCallExpression, isDeferredCode)
      .filter((call) => isSameCode(objectOf(call.expression, 'set'), cache))
      .flatMap((call) => call.arguments[1] ?? []);
  }
  if (!isName(result)) return [];
  return findAll(body, isAssignment, isDeferredCode)
    .filter(({ left }) =>
      ts.isIdentifier(result) ? isNamed(left, result.text) : isSameCode(left, result),
    )
    .map(({ right }) => right);
}
