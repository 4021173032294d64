// Tells by syntax what an assignment does with the value that it finds.
import ts from 'typescript';
import {
  type Access,
  isAccess,
  isAssignment,
  isBinary,
  isIncrement,
  isPlainAssignment,
  isSuper,
  isThis,
  lastNameOf,
  shortCircuits,
  unwrap,
  wrapped,
} from '../../syntax/expressions';
import { thisContainerOf } from '../../syntax/functions';
import { isStaticElement } from '../../syntax/modifiers';
import { findAll } from '../../syntax/walk';

const FALLBACKS = [
  ts.SyntaxKind.BarBarToken,
  ts.SyntaxKind.BarBarEqualsToken,
  ts.SyntaxKind.QuestionQuestionToken,
  ts.SyntaxKind.QuestionQuestionEqualsToken,
] as const;
type Fallback = (typeof FALLBACKS)[number];

export function targetOf(change: ts.Expression): ts.Expression | undefined {
  if (isIncrement(change)) return unwrap(change.operand);
  if (isAssignment(change)) return unwrap(change.left);
  return ts.isDeleteExpression(change) ? unwrap(change.expression) : undefined;
}

export function updatesItself(change: ts.Node, target: Access): boolean {
  if (!isPlainAssignment(change)) return !ts.isDeleteExpression(change) && !shortCircuits(change);
  return (
    mayNameClass(target.expression) &&
    findAll(change.right, isAccess).some((each) => each.getText() === target.getText())
  );
}

export function isFallback(
  node: ts.Node,
): node is ts.BinaryExpression & { operatorToken: { kind: Fallback } } {
  return isBinary(node, ...FALLBACKS);
}

export function mayNameClass(holder: ts.Expression): boolean {
  if (!isThis(holder) && !isSuper(holder))
    return /^(?:constructor$|_*\p{Lu})/u.test(lastNameOf(holder) ?? '');
  const container = thisContainerOf(holder);
  return !!container && isStaticElement(container);
}

/** `A.list = A.list || []` and `A.list || (A.list = [])` find the inherited value, and keep it. */
export function keepsInherited(write: ts.Node): boolean {
  if (!isPlainAssignment(write)) return false;
  return [unwrap(write.right), wrapped(write).parent].some(
    (node) => isFallback(node) && node.left.getText() === write.left.getText(),
  );
}

export function isCountingUp(write: ts.Node): boolean {
  return (
    isPlainAssignment(write) &&
    isAccess(write.left) &&
    isBinary(unwrap(write.right), ts.SyntaxKind.PlusToken, ts.SyntaxKind.MinusToken) &&
    updatesItself(write, write.left)
  );
}
