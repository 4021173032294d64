import ts from 'typescript';
import * as ast from '../../ast';

const { SyntaxKind } = ts;

/** The value that a condition tests, and whether it holds if that value is truthy or defined. */
export function subjectOf(condition: ts.Expression): { subject: ts.Expression; whenSet: boolean } {
  let subject = ast.unwrap(condition);
  let whenSet = true;
  for (;;) {
    const comparison = comparisonIn(subject);
    if (ast.isNegation(subject)) [subject, whenSet] = [ast.unwrap(subject.operand), !whenSet];
    else if (ts.isTypeOfExpression(subject)) subject = ast.unwrap(subject.expression);
    else if (comparison) [subject, whenSet] = [comparison.subject, whenSet === comparison.whenSet];
    else return { subject, whenSet };
  }
}

function comparisonIn(node: ts.Node): { subject: ts.Expression; whenSet: boolean } | undefined {
  const equality = ast.equalityIn(node);
  if (!equality) return undefined;
  const { left, right, isEqual } = equality;
  const [subject, constant] = ast.isConstant(left) ? [right, left] : [left, right];
  if (!ast.isConstant(constant)) return undefined;
  const meansUnset =
    ast.isNullish(constant) ||
    constant.kind === SyntaxKind.FalseKeyword ||
    (ts.isStringLiteralLike(constant) && constant.text === 'undefined');
  return { subject, whenSet: isEqual !== meansUnset };
}

/** Whether an access is only tested for existence: `typeof super.m === …`. */
export function isTestedForPresence(access: ts.Node): boolean {
  let test = access;
  while (
    ts.isExpression(test.parent) &&
    !ast.isAccess(test.parent) &&
    subjectOf(test.parent).subject === access
  ) {
    test = test.parent;
  }
  const { parent } = test;
  return (
    (ts.isIfStatement(parent) && parent.expression === test) ||
    (ts.isConditionalExpression(parent) && parent.condition === test) ||
    (ast.isBinary(parent, SyntaxKind.AmpersandAmpersandToken, SyntaxKind.BarBarToken) &&
      (parent.left === test || isTestedForPresence(parent)))
  );
}

/** The tests that decide whether a node runs, from the inside out, as far as its function. */
export function conditionsAround(node: ts.Node): ts.Expression[] {
  const conditions: ts.Expression[] = [];
  for (
    let inner = node;
    !ast.isDeferredCode(inner) && !ts.isSourceFile(inner);
    inner = inner.parent
  ) {
    const condition = conditionOf(inner.parent);
    if (condition && condition !== inner) conditions.push(condition);
  }
  return conditions;
}

/** The condition of an `if`, a `switch`, a `? :`, `&&`, `||` or `??`. */
export function conditionOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isIfStatement(node) || ts.isSwitchStatement(node)) return node.expression;
  if (ts.isConditionalExpression(node)) return node.condition;
  return ts.isBinaryExpression(node) && ast.shortCircuits(node) ? node.left : undefined;
}

/** Whether code tests its receiver: `this === a`, `this instanceof A` or `#name in this`. */
export function testsThis(code: ts.Node): boolean {
  const { InKeyword, InstanceOfKeyword } = SyntaxKind;
  return ast
    .findAll(code, ts.isBinaryExpression)
    .filter((node) => ast.equalityIn(node) ?? ast.isBinary(node, InKeyword, InstanceOfKeyword))
    .some(({ left, right }) => ast.isThis(left) || ast.isThis(right));
}
