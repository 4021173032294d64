import ts from 'typescript';
import * as ast from '../../ast';

/** Whether an expression's value is ignored. `void` counts as a deliberate use. */
export function isDiscarded(expression: ts.Node): boolean {
  const node = ast.outermostWrapper(expression);
  const { parent } = node;
  if (ast.isBinary(parent, ts.SyntaxKind.CommaToken) && parent.left === node) return true;
  const passesOn = ts.isConditionalExpression(parent)
    ? parent.condition !== node
    : ts.isBinaryExpression(parent) &&
      parent.right === node &&
      !ast.isAssignment(parent) &&
      (parent.operatorToken.kind === ts.SyntaxKind.CommaToken || ast.shortCircuits(parent));
  return passesOn ? isDiscarded(parent) : ts.isExpressionStatement(parent);
}

/** An expression together with the `await` before it, if there is one. */
export function withAwait(expression: ts.Node): ts.Node {
  const { parent } = ast.outermostWrapper(expression);
  return ts.isAwaitExpression(parent) ? parent : expression;
}

/** Whether a call is made for its value. One that is only returned may be made for its effect. */
export function isValueUsed(call: ts.Node): boolean {
  const { parent } = ast.outermostWrapper(call);
  if (ts.isAwaitExpression(parent)) return isValueUsed(parent);
  const isHandedBack = ts.isReturnStatement(parent) || ts.isArrowFunction(parent);
  return !isHandedBack && !ts.isVoidExpression(parent) && !isDiscarded(call);
}

/** The statements that follow a call in its own block. */
export function statementsAfter(call: ts.Node): readonly ts.Statement[] {
  const statement = ast.statementOf(withAwait(call));
  const siblings =
    statement && ts.isBlock(statement.parent) ? statement.parent.statements : undefined;
  return statement && siblings ? siblings.slice(siblings.indexOf(statement) + 1) : [];
}
