import ts from 'typescript';
import { isBinary, shortCircuits, wrapped } from '../syntax/expressions';

/** Whether nothing receives an expression's value. `void` receives it, on purpose. */
export function isDiscarded(expression: ts.Node): boolean {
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

/** An expression together with the `await` before it, if there is one. */
export function withAwait(expression: ts.Node): ts.Node {
  const { parent } = wrapped(expression);
  return ts.isAwaitExpression(parent) ? parent : expression;
}
