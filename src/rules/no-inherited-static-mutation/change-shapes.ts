// Tells by syntax what an assignment does with the value that it finds.
import ts from 'typescript';
import type { ClassModel, Member } from '../../hierarchy/model';
import {
  type Access,
  accessedName,
  isAccess,
  isBinary,
  isPlainAssignment,
  shortCircuits,
  targetOf,
  unwrap,
  wrapped,
} from '../../syntax/expressions';
import { findAll } from '../../syntax/walk';
import { isSameCode } from '../../variables/same-code';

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
  if (!isPlainAssignment(change)) return !ts.isDeleteExpression(change) && !shortCircuits(change);
  const name = accessedName(target);
  return findAll(change.right, isAccess).some(
    (each) => accessedName(each) === name && isSameCode(each, target),
  );
}

export function isFallback(
  node: ts.Node,
): node is ts.BinaryExpression & { operatorToken: { kind: Fallback } } {
  return isBinary(node, ...FALLBACKS);
}

/** `A.list = A.list || []` and `A.list || (A.list = [])` find the inherited value, and keep it. */
export function keepsInherited(write: ts.Node): boolean {
  if (!isPlainAssignment(write)) return false;
  return [unwrap(write.right), wrapped(write).parent].some(
    (node) => isFallback(node) && isSameCode(node.left, write.left),
  );
}

export function isCountingUp(write: ts.Node): boolean {
  if (!isPlainAssignment(write)) return false;
  const target = targetOf(write);
  return (
    isAccess(target) &&
    isBinary(unwrap(write.right), ts.SyntaxKind.PlusToken, ts.SyntaxKind.MinusToken) &&
    updatesItself(write, target)
  );
}
