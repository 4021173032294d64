// What an assignment does with the previous value, judged by syntax.
import ts from 'typescript';
import * as ast from '../../ast';
import type { Access } from '../../ast';
import type { ClassModel, Member } from '../../classes';

/** A change, through a subclass, of a static that an ancestor declares. */
export interface StaticMutation {
  kind: 'forks' | 'shared';
  /** `Subclass.name`. */
  access: Access;
  subclass: ClassModel;
  member: Member;
  /** It changes something inside the value, which a shallow copy would still share. */
  isDeep: boolean;
}

const FALLBACKS = [
  ts.SyntaxKind.BarBarToken,
  ts.SyntaxKind.BarBarEqualsToken,
  ts.SyntaxKind.QuestionQuestionToken,
  ts.SyntaxKind.QuestionQuestionEqualsToken,
] as const;
type Fallback = (typeof FALLBACKS)[number];

export function updatesItself(change: ts.Node, target: Access): boolean {
  if (!ast.isPlainAssignment(change))
    return !ts.isDeleteExpression(change) && !ast.shortCircuits(change);
  const name = ast.accessedName(target);
  return ast
    .findAll(change.right, ast.isAccess)
    .some((each) => ast.accessedName(each) === name && ast.isSameCode(each, target));
}

export function isFallback(
  node: ts.Node,
): node is ts.BinaryExpression & { operatorToken: { kind: Fallback } } {
  return ast.isBinary(node, ...FALLBACKS);
}

/** `A.list = A.list || []` and `A.list || (A.list = [])` find the inherited value, and keep it. */
export function keepsInherited(write: ts.Node): boolean {
  if (!ast.isPlainAssignment(write)) return false;
  return [ast.unwrap(write.right), ast.outermostWrapper(write).parent].some(
    (node) => isFallback(node) && ast.isSameCode(node.left, write.left),
  );
}

export function isCountingUp(write: ts.Node): boolean {
  if (!ast.isPlainAssignment(write)) return false;
  const target = ast.targetOf(write);
  return (
    ast.isAccess(target) &&
    ast.isBinary(ast.unwrap(write.right), ts.SyntaxKind.PlusToken, ts.SyntaxKind.MinusToken) &&
    updatesItself(write, target)
  );
}
