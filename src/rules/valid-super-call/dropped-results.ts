import ts from 'typescript';
import { alwaysPromises, callersNeedResult } from '../../effects/results';
import type { Member } from '../../hierarchy/model';
import { isBinary, isUndefined, shortCircuits, wrapped } from '../../syntax/expressions';
import { enclosingFunction, returnedExpressions } from '../../syntax/functions';
import type { OwnSuperCall } from './own-calls';

/** Whether nothing receives an expression's value. `void` receives it, on purpose. */
function isDiscarded(expression: ts.Node): boolean {
  const node = wrapped(expression);
  const { parent } = node;
  if (isBinary(parent, ts.SyntaxKind.CommaToken) && parent.left === node) return true;
  const passesOn = ts.isConditionalExpression(parent)
    ? parent.condition !== node
    : ts.isBinaryExpression(parent) &&
      parent.right === node &&
      (parent.operatorToken.kind === ts.SyntaxKind.CommaToken || shortCircuits(parent));
  return passesOn ? isDiscarded(parent) : ts.isExpressionStatement(parent);
}

/** What an override fails to take over from one call of its base. */
export function droppedResultOf(
  { invocation: { call } }: OwnSuperCall,
  member: Member,
  base: Member,
): 'promise' | 'result' | undefined {
  const { parent } = wrapped(call);
  const isAwaited = ts.isAwaitExpression(parent);
  if (!isDiscarded(isAwaited ? parent : call)) return undefined;
  const losesResult =
    enclosingFunction(call) === member.fn &&
    !!member.fn &&
    !member.fn.asteriskToken &&
    returnedExpressions(member.fn).every(isUndefined) &&
    callersNeedResult(base);
  if (losesResult) return 'result';
  return !isAwaited && alwaysPromises(base) ? 'promise' : undefined;
}
