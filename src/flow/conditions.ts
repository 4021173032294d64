import ts from 'typescript';
import {
  equalityIn,
  isAccess,
  isBinary,
  isConstant,
  isNegation,
  isNullish,
  shortCircuits,
  unwrap,
} from '../syntax/expressions';
import { runsLater } from '../syntax/functions';
import { findAll } from '../syntax/walk';
import { isThis } from '../variables/aliases';

const { SyntaxKind } = ts;

/** What a condition asks about, and whether it holds where that is truthy or present. */
export function subjectOf(condition: ts.Expression): { subject: ts.Expression; whenSet: boolean } {
  let subject = unwrap(condition);
  let whenSet = true;
  for (;;) {
    const comparison = comparisonIn(subject);
    if (isNegation(subject)) [subject, whenSet] = [unwrap(subject.operand), !whenSet];
    else if (ts.isTypeOfExpression(subject)) subject = unwrap(subject.expression);
    else if (comparison) [subject, whenSet] = [comparison.subject, whenSet === comparison.whenSet];
    else return { subject, whenSet };
  }
}

function comparisonIn(node: ts.Node): { subject: ts.Expression; whenSet: boolean } | undefined {
  const equality = equalityIn(node);
  if (!equality) return undefined;
  const { left, right, isEqual } = equality;
  const [subject, constant] = isConstant(left) ? [right, left] : [left, right];
  if (!isConstant(constant)) return undefined;
  const meansUnset =
    isNullish(constant) ||
    constant.kind === SyntaxKind.FalseKeyword ||
    (ts.isStringLiteralLike(constant) && constant.text === 'undefined');
  return { subject, whenSet: isEqual !== meansUnset };
}

/** Whether an access is only tested for being there: `typeof super.m === …`. */
export function isTestedForPresence(access: ts.Node): boolean {
  let test = access;
  while (
    ts.isExpression(test.parent) &&
    !isAccess(test.parent) &&
    subjectOf(test.parent).subject === access
  ) {
    test = test.parent;
  }
  const { parent } = test;
  return (
    (ts.isIfStatement(parent) && parent.expression === test) ||
    (ts.isConditionalExpression(parent) && parent.condition === test) ||
    (isBinary(parent, SyntaxKind.AmpersandAmpersandToken, SyntaxKind.BarBarToken) &&
      (parent.left === test || isTestedForPresence(parent)))
  );
}

/** The tests that decide whether a node runs, from the inside out, as far as its function. */
export function conditionsAround(node: ts.Node): ts.Expression[] {
  const conditions: ts.Expression[] = [];
  for (let inner = node; !runsLater(inner) && !ts.isSourceFile(inner); inner = inner.parent) {
    const condition = conditionOf(inner.parent);
    if (condition && condition !== inner) conditions.push(condition);
  }
  return conditions;
}

/** What an `if`, a `switch`, a `? :`, `&&`, `||` or `??` decides by. */
export function conditionOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isIfStatement(node) || ts.isSwitchStatement(node)) return node.expression;
  if (ts.isConditionalExpression(node)) return node.condition;
  return ts.isBinaryExpression(node) && shortCircuits(node) ? node.left : undefined;
}

/** `this === a`, `this instanceof A` or `#name in this`: code that asks which object it runs on. */
export function testsThis(code: ts.Node): boolean {
  const { InKeyword, InstanceOfKeyword } = SyntaxKind;
  return findAll(code, ts.isBinaryExpression)
    .filter((node) => equalityIn(node) ?? isBinary(node, InKeyword, InstanceOfKeyword))
    .some(({ left, right }) => isThis(left) || isThis(right));
}
