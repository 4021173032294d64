import { isAssignmentKind, isNullLiteral } from 'ts-api-utils';
import ts from 'typescript';
import { wordsOf } from '../../util';
import { findAll } from './walk';

export { isSuperExpression as isSuper } from 'ts-api-utils';

const { ElementAccessExpression, PropertyAccessExpression } = ts.SyntaxKind;

export type Access = ts.AccessExpression;

type Wrapper =
  | ts.AssertionExpression
  | ts.ExpressionWithTypeArguments
  | ts.NonNullExpression
  | ts.ParenthesizedExpression
  | ts.SatisfiesExpression;

const WRAPPER_KINDS = new Set([
  ts.SyntaxKind.AsExpression,
  ts.SyntaxKind.ExpressionWithTypeArguments,
  ts.SyntaxKind.NonNullExpression,
  ts.SyntaxKind.ParenthesizedExpression,
  ts.SyntaxKind.SatisfiesExpression,
  ts.SyntaxKind.TypeAssertionExpression,
]);

function isWrapper(node: ts.Node): node is Wrapper {
  return WRAPPER_KINDS.has(node.kind);
}

/** The expression without the parentheses and type syntax around it. */
export function unwrap<Given extends ts.Node | undefined>(
  expression: Given,
): Given | ts.Expression {
  let inner: Given | ts.Expression = expression;
  while (inner && isWrapper(inner)) inner = inner.expression;
  return inner;
}

/** The opposite of `unwrap`: the node together with all that wraps it. */
export function outermostWrapper(node: ts.Node): ts.Node {
  let outer = node;
  while (isWrapper(outer.parent)) outer = outer.parent;
  return outer;
}

/** The casts around an expression, outermost first. */
export function castsOf(expression: ts.Expression): ts.AssertionExpression[] {
  const casts: ts.AssertionExpression[] = [];
  for (let node = expression; isWrapper(node); node = node.expression) {
    if (ts.isAssertionExpression(node)) casts.push(node);
  }
  return casts;
}

export function withoutAwait(expression: ts.Expression): ts.Expression {
  const inner = unwrap(expression);
  return ts.isAwaitExpression(inner) ? unwrap(inner.expression) : inner;
}

/** Compares kinds directly, as it runs on every node of every file. */
export function isAccess(node: ts.Node): node is Access {
  return node.kind === PropertyAccessExpression || node.kind === ElementAccessExpression;
}

/** `a`, `a.b` or `a[b]`: an expression that can refer to a declaration. */
export function isName(node: ts.Node): node is Access | ts.Identifier {
  return ts.isIdentifier(node) || isAccess(node);
}

export function nameNodeOf(access: Access): ts.Node {
  return access.kind === PropertyAccessExpression ? access.name : access.argumentExpression;
}

/** `b` for `a.b` and `a['b']`. */
export function accessedName(node: ts.Node): string | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  const key = ts.isElementAccessExpression(node) ? unwrap(node.argumentExpression) : undefined;
  return key && ts.isStringLiteralLike(key) ? key.text : undefined;
}

/** `a` for `a.name`. */
export function objectOf(expression: ts.Node | undefined, name: string): ts.Expression | undefined {
  const inner = unwrap(expression);
  return inner && isAccess(inner) && accessedName(inner) === name
    ? unwrap(inner.expression)
    : undefined;
}

/** Whether some code accesses a member of one of these names, on any object. */
export function mentionsMember(code: ts.Node, ...names: string[]): boolean {
  return findAll(code, isAccess).some((each) => names.some((name) => name === accessedName(each)));
}

/** `c` for `c` and `a.b.c`, and for the `(0, a.c)` that compilers emit. */
export function lastNameOf(expression: ts.Node): string | undefined {
  const inner = unwrap(expression);
  if (ts.isIdentifier(inner)) return inner.text;
  return isBinary(inner, ts.SyntaxKind.CommaToken) ? lastNameOf(inner.right) : accessedName(inner);
}

/** `a` for `a.b[c].d`. */
export function rootOf(expression: ts.Expression): ts.Expression {
  let root = unwrap(expression);
  while (isAccess(root)) root = unwrap(root.expression);
  return root;
}

/** `Object.assign` for a call of that form, so that a caller can compare names. */
export function staticCallName(node: ts.Node): string | undefined {
  const callee = ts.isCallExpression(node) ? unwrap(node.expression) : undefined;
  if (!callee || !isAccess(callee)) return undefined;
  const holder = unwrap(callee.expression);
  return ts.isIdentifier(holder) ? `${holder.text}.${accessedName(callee) ?? ''}` : undefined;
}

export function isBinary<Operator extends ts.BinaryOperator>(
  node: ts.Node,
  ...operators: Operator[]
): node is ts.BinaryExpression & { operatorToken: { kind: Operator } } {
  return ts.isBinaryExpression(node) && operators.some((kind) => kind === node.operatorToken.kind);
}

export function isPlainAssignment(node: ts.Node): node is ts.AssignmentExpression<ts.EqualsToken> {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
}

export function isAssignment(
  node: ts.Node,
): node is ts.AssignmentExpression<ts.AssignmentOperatorToken> {
  return ts.isBinaryExpression(node) && isAssignmentKind(node.operatorToken.kind);
}

export function isIncrement(node: ts.Node): node is (
  ts.PostfixUnaryExpression | ts.PrefixUnaryExpression
) & {
  operator: ts.PostfixUnaryOperator;
} {
  return (
    (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) &&
    (node.operator === ts.SyntaxKind.PlusPlusToken ||
      node.operator === ts.SyntaxKind.MinusMinusToken)
  );
}

export function isNegation(
  node: ts.Node,
): node is ts.PrefixUnaryExpression & { operator: ts.SyntaxKind.ExclamationToken } {
  return ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken;
}

/** `&&`, `||`, `??` and their assignments: the right side may not run. */
export function shortCircuits(node: ts.Node): boolean {
  return isBinary(
    node,
    ts.SyntaxKind.AmpersandAmpersandToken,
    ts.SyntaxKind.BarBarToken,
    ts.SyntaxKind.QuestionQuestionToken,
    ts.SyntaxKind.AmpersandAmpersandEqualsToken,
    ts.SyntaxKind.BarBarEqualsToken,
    ts.SyntaxKind.QuestionQuestionEqualsToken,
  );
}

export function isNamed(expression: ts.Node | undefined, name: string | undefined): boolean {
  const inner = unwrap(expression);
  return !!inner && ts.isIdentifier(inner) && inner.text === name;
}

export function isUndefined(expression: ts.Node): boolean {
  const inner = unwrap(expression);
  return (
    isNamed(inner, 'undefined') ||
    (ts.isVoidExpression(inner) && ts.isLiteralExpression(unwrap(inner.expression)))
  );
}

export function isNullish(expression: ts.Node | undefined): boolean {
  const inner = unwrap(expression);
  return !!inner && (isNullLiteral(inner) || isUndefined(inner));
}

/** A primitive literal, `[]` or `{}`. */
export function isConstant(expression: ts.Node): boolean {
  const inner = unwrap(expression);
  if (ts.isPrefixUnaryExpression(inner)) return ts.isLiteralExpression(inner.operand);
  if (ts.isArrayLiteralExpression(inner)) return inner.elements.length === 0;
  if (ts.isObjectLiteralExpression(inner)) return inner.properties.length === 0;
  return isNullish(inner) || ts.isLiteralExpression(inner) || isBooleanLiteral(inner);
}

/** The call of which `node` is the callee. */
export function callOf(node: ts.Node): ts.CallExpression | undefined {
  const callee = outermostWrapper(node);
  const { parent } = callee;
  return ts.isCallExpression(parent) && parent.expression === callee ? parent : undefined;
}

/** The access of which `node` is the object: `node.x`. */
export function accessOn(node: ts.Node): Access | undefined {
  const object = outermostWrapper(node);
  const { parent } = object;
  return isAccess(parent) && parent.expression === object ? parent : undefined;
}

/** The operands of a chain of one operator, such as `a, b, c`, from left to right. */
export function operandsOf(
  expression: ts.Expression,
  operator: ts.BinaryOperator,
): ts.Expression[] {
  const operands: ts.Expression[] = [];
  const pending = [expression];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const inner = unwrap(next);
    if (ts.isBinaryExpression(inner) && inner.operatorToken.kind === operator) {
      pending.push(inner.right, inner.left);
    } else operands.push(inner);
  }
  return operands;
}

/** The statement that consists of nothing but this expression. */
export function statementOf(node: ts.Node): ts.ExpressionStatement | undefined {
  const { parent } = outermostWrapper(node);
  return ts.isExpressionStatement(parent) ? parent : undefined;
}

/** Whether a literal is truthy. Undefined for any other expression. */
export function truthOf(expression: ts.Node): boolean | undefined {
  const value = unwrap(expression);
  if (value.kind === ts.SyntaxKind.TrueKeyword) return true;
  if (value.kind === ts.SyntaxKind.FalseKeyword || isNullish(value)) return false;
  if (ts.isNumericLiteral(value)) return Number(value.text) !== 0;
  if (isNegation(value) && isBooleanLiteral(value)) return !truthOf(value.operand);
  return ts.isStringLiteralLike(value) ? value.text !== '' : undefined;
}

export function isBooleanLiteral(expression: ts.Node): boolean {
  const value = unwrap(expression);
  // Minifiers write `!0` and `!1`.
  if (isNegation(value)) return ts.isNumericLiteral(value.operand);
  return value.kind === ts.SyntaxKind.TrueKeyword || value.kind === ts.SyntaxKind.FalseKeyword;
}

export function isAwaiting(node: ts.Node): boolean {
  return ts.isAwaitExpression(node) || (ts.isForOfStatement(node) && !!node.awaitModifier);
}

/** What an expression assigns, increments, decrements, deletes, calls or constructs. */
export function targetOf(effect: ts.Expression): ts.Expression {
  if (isAssignment(effect)) return unwrap(effect.left);
  if (isIncrement(effect)) return unwrap(effect.operand);
  const hasTarget = ts.isCallOrNewExpression(effect) || ts.isDeleteExpression(effect);
  return hasTarget ? unwrap(effect.expression) : effect;
}

/** `remove` and `listener` for `a.removeListener(b)`. */
export function wordsOfTarget(effect: ts.Expression): string[] {
  return wordsOf(lastNameOf(targetOf(effect)) ?? '');
}

/** `new`, or an array or object literal. */
export function makesObject(expression: ts.Node): boolean {
  const value = unwrap(expression);
  return (
    ts.isNewExpression(value) ||
    ts.isArrayLiteralExpression(value) ||
    ts.isObjectLiteralExpression(value)
  );
}

/** `[]`, `{}`, `new Map()` or `new Set()`. */
export function isEmptyCollection(expression: ts.Node): boolean {
  const value = unwrap(expression);
  if (!ts.isNewExpression(value)) return makesObject(value) && isConstant(value);
  return !value.arguments?.length && ['Map', 'Set'].some((name) => isNamed(value.expression, name));
}

/** The elements of an array literal, or the entries of an object literal. */
export function partsOfLiteral(expression: ts.Node | undefined): readonly ts.Node[] {
  const literal = unwrap(expression);
  if (literal && ts.isArrayLiteralExpression(literal)) return literal.elements;
  return literal && ts.isObjectLiteralExpression(literal) ? literal.properties : [];
}

/** The sides of `==`, `===`, `!=` or `!==`, and whether the test holds where they are equal. */
export function equalityIn(
  node: ts.Node,
): { left: ts.Expression; right: ts.Expression; isEqual: boolean } | undefined {
  if (!ts.isBinaryExpression(node)) return undefined;
  const isEqual = isBinary(
    node,
    ts.SyntaxKind.EqualsEqualsToken,
    ts.SyntaxKind.EqualsEqualsEqualsToken,
  );
  const { ExclamationEqualsEqualsToken, ExclamationEqualsToken } = ts.SyntaxKind;
  return isEqual || isBinary(node, ExclamationEqualsToken, ExclamationEqualsEqualsToken)
    ? { left: unwrap(node.left), right: unwrap(node.right), isEqual }
    : undefined;
}
