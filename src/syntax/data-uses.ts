import ts from 'typescript';
import { isAccess, lastNameOf, wrapped } from './expressions';

/** These take their operand as a test, a text, a list, a promise or a decorator. */
const TAKES_DATA = new Set([
  ts.SyntaxKind.AwaitExpression,
  ts.SyntaxKind.Decorator,
  ts.SyntaxKind.ForOfStatement,
  ts.SyntaxKind.IfStatement,
  ts.SyntaxKind.JsxExpression,
  ts.SyntaxKind.PrefixUnaryExpression,
  ts.SyntaxKind.SpreadAssignment,
  ts.SyntaxKind.SpreadElement,
  ts.SyntaxKind.TemplateSpan,
  ts.SyntaxKind.WhileStatement,
]);

/** Whether the code around an expression shows that its value is no class. It asks for no type. */
export function isUsedAsData(expression: ts.Expression): boolean {
  const node = wrapped(expression);
  const { parent } = node;
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  if (ts.isVariableDeclaration(parent)) return !ts.isIdentifier(parent.name);
  if (ts.isBinaryExpression(parent)) {
    return (
      parent.left === node && parent.operatorToken.kind !== ts.SyntaxKind.QuestionQuestionToken
    );
  }
  return TAKES_DATA.has(parent.kind) || (isAccess(parent) && lastNameOf(parent) !== 'prototype');
}
