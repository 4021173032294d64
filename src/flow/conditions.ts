import ts from 'typescript';
import {
  isAccess,
  isBinary,
  isConstant,
  isNegation,
  isNullish,
  unwrap,
} from '../syntax/expressions';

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
  if (!ts.isBinaryExpression(node)) return undefined;
  const { kind } = node.operatorToken;
  const isEqual =
    kind === SyntaxKind.EqualsEqualsToken || kind === SyntaxKind.EqualsEqualsEqualsToken;
  const isUnequal =
    kind === SyntaxKind.ExclamationEqualsToken || kind === SyntaxKind.ExclamationEqualsEqualsToken;
  const [subject, constant] = isConstant(node.left)
    ? [node.right, node.left]
    : [node.left, node.right];
  if ((!isEqual && !isUnequal) || !isConstant(constant)) return undefined;
  const meansUnset =
    isNullish(constant) ||
    constant.kind === SyntaxKind.FalseKeyword ||
    (ts.isStringLiteralLike(constant) && constant.text === 'undefined');
  return { subject: unwrap(subject), whenSet: isEqual !== meansUnset };
}

/** The condition in which an access is only tested for being there: `typeof super.m === …`. */
export function presenceTestOf(access: ts.Node): ts.Expression | undefined {
  let test = access;
  while (
    ts.isExpression(test.parent) &&
    !isAccess(test.parent) &&
    subjectOf(test.parent).subject === access
  ) {
    test = test.parent;
  }
  const { parent } = test;
  const isCondition =
    (ts.isIfStatement(parent) && parent.expression === test) ||
    (ts.isConditionalExpression(parent) && parent.condition === test) ||
    (isBinary(parent, SyntaxKind.AmpersandAmpersandToken, SyntaxKind.BarBarToken) &&
      (parent.left === test || presenceTestOf(parent) !== undefined));
  return isCondition ? (test as ts.Expression) : undefined;
}
