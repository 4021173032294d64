// Resolves local variables that are aliases of `this` or of one of its properties.
import { isThisExpression as isThisKeyword } from 'ts-api-utils';
import ts from 'typescript';
import { type Access, isAccess, isBinary, isName, nameNodeOf, unwrap } from '../syntax/expressions';
import { thisContainerOf, usageOf } from '../syntax/functions';
import { asInvocation } from '../syntax/invocations';
import { findAll } from '../syntax/walk';
import { declarationOf, declaredNameOf } from './declared-names';
import { isConst, onlyValueOf, reassignmentsOf, valuesOf } from './variable-values';

export { isThisKeyword };

/** What compilers call to get at `this` in the ES5 form of a constructor. */
const RETURNS_THIS = /^_+(?:super|call_?super|possible_?constructor|assert_?this)/i;

/** The variable that a name reads, if the function that decides `this` at `place` declares it. */
function localVariableOf(name: ts.Expression, place: ts.Node = name): ts.Node | undefined {
  const container = ts.isIdentifier(name) && thisContainerOf(place);
  const variable = container ? declarationOf(name, container) : undefined;
  return variable && variable.end <= name.pos && !usageOf(name).writes ? variable : undefined;
}

/**
 * `this.list` for `list` after `const list = this.list`. Unlike `valueBehindVariables`, it stays in
 * the function and follows only names and `this`. Each step moves back, so it cannot loop.
 */
function valueBehindLocalAliases(expression: ts.Expression, place?: ts.Node): ts.Expression {
  for (let current = unwrap(expression); ;) {
    const held = onlyValueOf(localVariableOf(current, place));
    const value = held && held.end <= current.pos ? unwrap(held) : undefined;
    if (!value || !(isName(value) || isThisKeyword(value))) return current;
    current = value;
  }
}

/** Whether an expression is what `this` is at `place`: the keyword, or a variable that holds it. */
export function isThis(expression: ts.Expression | undefined, place?: ts.Node): boolean {
  if (!expression) return false;
  const value = valueBehindLocalAliases(expression, place);
  if (isThisKeyword(value)) return !place || thisContainerOf(value) === thisContainerOf(place);
  if (ts.isCallExpression(value)) {
    const isHelper = ts.isIdentifier(value.expression) && RETURNS_THIS.test(value.expression.text);
    return isHelper && isThis(value.arguments[0], place);
  }
  // `_this = _super.call(this) || this`.
  if (isBinary(value, ts.SyntaxKind.BarBarToken)) {
    const { left, right } = value;
    return ts.isCallExpression(left) && isThis(left.arguments[0], place) && isThis(right, place);
  }
  const variable = localVariableOf(value, place);
  if (!variable || !ts.isVariableDeclaration(variable) || isConst(variable)) return false;
  const earlier = valuesOf(variable).map((each) =>
    each && each.end <= value.pos ? each : undefined,
  );
  return (
    earlier.length > 0 &&
    earlier.every((each) => isThis(each, place) || runsParentOnThis(each, place))
  );
}

/** Babel's `_this = _super.call(this)`, where `_super` returns the same object. */
function runsParentOnThis(value: ts.Expression | undefined, place?: ts.Node): boolean {
  if (!value || !ts.isCallExpression(value)) return false;
  const { callee, thisArgument } = asInvocation(value);
  return ts.isIdentifier(callee) && RETURNS_THIS.test(callee.text) && isThis(thisArgument, place);
}

/** For `this` or an alias of it, a node in the function that binds that `this`. */
export function thisBindingOf(expression: ts.Expression): ts.Node | undefined {
  const name = unwrap(expression);
  const place = ts.isIdentifier(name) ? declaredNameOf(name) : name;
  return place && isThis(name, place) ? place : undefined;
}

export function isThisAccess(node: ts.Node): node is Access & { expression: ts.ThisExpression } {
  return isAccess(node) && isThis(node.expression);
}

/** The object that a binding element is read from: `a` in `const { b } = a`. */
export function destructuredObjectOf(element: ts.Node): ts.Expression | undefined {
  const isEntry =
    ts.isBindingElement(element) &&
    !element.dotDotDotToken &&
    ts.isObjectBindingPattern(element.parent);
  const holder = isEntry ? element.parent.parent : undefined;
  return holder && ts.isVariableDeclaration(holder) ? holder.initializer : undefined;
}

/** A value, and the members that are read from it in turn. */
interface AccessPath {
  root: ts.Expression;
  names: ts.Node[];
}

/** `this`, `a` and `b` for `this.a.b`, and also for `a.b` after `const { a } = this`. */
export function accessPathOf(expression: ts.Expression, place?: ts.Node): AccessPath {
  const names: ts.Node[] = [];
  for (let root = valueBehindLocalAliases(expression, place); ;) {
    const element = localVariableOf(root, place);
    const isEntry =
      !!element && ts.isBindingElement(element) && reassignmentsOf(element).length === 0;
    const object = isAccess(root) ? root.expression : isEntry && destructuredObjectOf(element);
    if (!object || object.pos > root.pos) return { root, names: names.reverse() };
    if (isAccess(root)) names.push(nameNodeOf(root));
    else if (isEntry) names.push(element.propertyName ?? element.name);
    root = valueBehindLocalAliases(object, place);
  }
}

export function mentionsThis(code: ts.Node): boolean {
  return findAll(code, isThisKeyword).length > 0;
}
