import ts from 'typescript';
import * as ast from '../../ast';
import type { Access } from '../../ast';
import * as classes from '../../classes';
import type { Codebase } from '../../classes';
import type { Body } from '../effects/bodies';
import { callsIn, type SuperUse } from '../effects/summary';
import { conditionOf } from '../flow/conditions';
import { isDiscarded, withAwait } from '../flow/value-uses';

const { AmpersandAmpersandToken, AsteriskToken, BarBarToken, MinusToken, PlusToken, SlashToken } =
  ts.SyntaxKind;
const ARITHMETIC = [AsteriskToken, MinusToken, PlusToken, SlashToken];

/**
 * Calls of the inherited method without `super`: `Parent.init()` in a static method,
 * `baseInit.call(this)` where the variable's value is unknown or destructured, and
 * `this.baseInit()` where that member holds it.
 */
export function aliasedCallsOf(key: string, body: Body): ts.CallExpression[] {
  const { cls, code, isStatic } = body;
  return callsIn(body).filter((call) => {
    const holder = isStatic ? ast.objectOf(call.expression, key) : undefined;
    const named = holder && classes.classNamedBy(holder, cls.codebase);
    if (named) return classes.ancestorsOf(cls).includes(named);
    const { callee: alias, thisArgument } = ast.asInvocation(call);
    if (ast.isThisAccess(alias)) return holdsInherited(ast.accessedName(alias), key, body);
    if (!ast.isThis(thisArgument, code)) return false;
    const method = methodBehind(alias, cls.codebase);
    if (method && !method.access && method.key === key) return true;
    return (
      ts.isIdentifier(alias) &&
      alias.text.toLowerCase().endsWith(key.toLowerCase()) &&
      !ast.isAccess(classes.valueBehindVariables(alias, cls.codebase))
    );
  });
}

/** `Sub.prototype.baseInit = Parent.prototype.init`, or the field `baseInit = super.init`. */
function holdsInherited(name: string | undefined, key: string, { cls, isStatic }: Body): boolean {
  const value =
    name === undefined ? undefined : classes.findMember(cls, { key: name, isStatic })?.value;
  const method = value && classes.valueBehindVariables(value, cls.codebase);
  const bound = method && ts.isCallExpression(method) && ast.objectOf(method.expression, 'bind');
  const holder = ast.objectOf(bound || method, key);
  const named = holder && classes.namedReceiver(holder, cls.codebase);
  return !!named && classes.ancestorsOf(cls).includes(named.cls);
}

/** `super.init;`, `await super.init` or `super.size + 1`: a method that is read but never called. */
export function isNeverCalled({ node, invocation }: SuperUse): boolean {
  const { parent } = ast.outermostWrapper(withAwait(node));
  const isOperand =
    [ts.isTemplateSpan, ts.isSpreadAssignment, ts.isSpreadElement].some((test) => test(parent)) ||
    (ts.isBinaryExpression(parent) && ARITHMETIC.includes(parent.operatorToken.kind));
  return !invocation && (isDiscarded(withAwait(node)) || ts.isReturnStatement(parent) || isOperand);
}

/** `!super.isValid`, `if (super.isValid)` or `return isReady && super.isValid`. */
export function isTakenAsBoolean(expression: ts.Node): boolean {
  const node = ast.outermostWrapper(withAwait(expression));
  const { parent } = node;
  if (ast.isBinary(parent, AmpersandAmpersandToken, BarBarToken)) return isTakenAsBoolean(parent);
  return ast.isNegation(parent) || ts.isReturnStatement(parent) || conditionOf(parent) === node;
}

/** The calls by which a constructor runs its parent: `super(…)`, or `Parent.call(this, …)`. */
export function parentConstructorCalls(body: Body | undefined): ts.CallExpression[] {
  if (!body) return [];
  const { fn, cls, code } = body;
  if (ts.isConstructorDeclaration(fn))
    return callsIn(body).filter(({ expression }) => ast.isSuper(expression));
  // Before `call` existed, code stored the parent on the object: `this.base = Parent; this.base()`.
  const storedAs = classes
    .constructorWritesOf(fn)
    .filter(({ value }) => ast.isSameCode(value, classes.parentExpressionOf(cls)))
    .map(({ name }) => `this.${ast.textOfName(name)}`);
  return callsIn(body).filter(
    (call) =>
      ast.isThis(ast.asInvocation(call).thisArgument, code) ||
      storedAs.includes(ast.dottedPathOf(call.expression)) ||
      ast.staticCallName(call) === 'Reflect.construct',
  );
}

/** A method that is taken from an object. `access` is there if it is written as `holder.name`. */
export interface BorrowedMethod {
  holder: ts.Expression;
  key: string;
  access?: Access;
}

/** `holder.name`, `Reflect.get(holder, 'name')`, or a variable from `const { name } = holder`. */
export function methodBehind(
  callee: ts.Expression,
  codebase: Codebase,
): BorrowedMethod | undefined {
  const found = classes.memberAccessBehind(callee, codebase);
  if (found) return { ...found, holder: found.access.expression };
  const [holder, name] = holderAndNameOf(classes.valueBehindVariables(callee, codebase));
  const key = name && classes.keyOf(name, codebase);
  return holder && key !== undefined ? { holder, key } : undefined;
}

function holderAndNameOf(value: ts.Expression): [ts.Expression?, ts.Node?] {
  if (ts.isCallExpression(value) && ast.staticCallName(value) === 'Reflect.get')
    return [value.arguments[0], value.arguments[1]];
  const element = ast.declarationOf(value);
  if (!element || !ts.isBindingElement(element) || !ast.isConst(element)) return [];
  return [ast.destructuredObjectOf(element), element.propertyName ?? element.name];
}
