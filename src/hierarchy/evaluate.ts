// Works out the class behind an expression, through variables, imports and mixin calls.
import ts from 'typescript';
import { remember } from '../syntax/cache';
import { isAccess, isBinary, isPlainAssignment, lastNameOf, unwrap } from '../syntax/expressions';
import { hasBody, parametersOf, returnedExpressions } from '../syntax/functions';
import type { ClassModel, Codebase, Scope, Value } from './model';
import { classIn, scopeDeclaring, topScopeOf } from './scopes';
import { onlyValueOf, reassignmentsOf } from './variables';

/** Bounds the stack and the time that one expression may take, however it recurses. */
const MOST_STEPS = 500;
const DEEPEST_CALL = 50;

interface Budget {
  steps: number;
}

/**
 * Works out which class or function an expression stands for, without running it. A call is
 * followed into the function, with its parameters bound, which is what unfolds a mixin.
 */
export function evaluate(expression: ts.Node, scope: Scope): Value {
  return valueOf(expression, scope, { steps: MOST_STEPS });
}

/** The value of a name or of a declaration, at the top level. */
export function evaluateDefinition(node: ts.Node, codebase: Codebase): Value {
  const scope = topScopeOf(codebase);
  return valueOfDefinition(node, scope, { steps: MOST_STEPS }) ?? { kind: 'unknown', at: node };
}

/** The class or constructor function that an expression names, as far as syntax can tell. */
export function classNamedBy(expression: ts.Node, codebase: Codebase): ClassModel | undefined {
  return asClass(evaluate(expression, topScopeOf(codebase)));
}

export function asClass(value: Value): ClassModel | undefined {
  if (value.kind === 'class') return value.cls;
  if (value.kind !== 'function') return undefined;
  const isConstructible = ts.isFunctionDeclaration(value.fn) || ts.isFunctionExpression(value.fn);
  return isConstructible ? classIn(value.fn, value.scope) : undefined;
}

function valueOf(given: ts.Node, scope: Scope, budget: Budget): Value {
  const node = ts.isExpression(given) ? unwrap(given) : given;
  if (budget.steps-- <= 0) return { kind: 'unknown', at: node };
  if (ts.isClassLike(node)) return { kind: 'class', cls: classIn(node, scope) };
  if (hasBody(node)) return { kind: 'function', fn: node, scope };
  if (ts.isCallExpression(node)) {
    return remember(scope.values, node, () => resultOf(node, scope, budget));
  }
  if (isPlainAssignment(node) || isBinary(node, ts.SyntaxKind.CommaToken)) {
    return valueOf(node.right, scope, budget);
  }
  const definition =
    ts.isIdentifier(node) || isAccess(node) ? scope.codebase.definitionOf(node) : undefined;
  const value = definition && valueOfDefinition(definition, scope, budget);
  return value ?? { kind: 'unknown', at: node };
}

function valueOfDefinition(definition: ts.Node, from: Scope, budget: Budget): Value | undefined {
  const scope = scopeDeclaring(definition, from);
  if (ts.isParameter(definition)) return argumentFor(definition, scope, budget);
  const initializer = initializerOf(definition, scope.codebase);
  return initializer && valueOf(initializer, scope, budget);
}

function initializerOf(definition: ts.Node, codebase: Codebase): ts.Node | undefined {
  if (ts.isVariableDeclaration(definition)) return onlyValueOf(definition, codebase);
  if (ts.isExportAssignment(definition)) return definition.expression;
  if (ts.isShorthandPropertyAssignment(definition)) return definition.name;
  if (ts.isPropertyAssignment(definition) || ts.isPropertyDeclaration(definition)) {
    return definition.initializer;
  }
  const { parent } = definition;
  if (ts.isSourceFile(definition)) return undefined;
  if (isPlainAssignment(parent) && parent.left === definition) return parent.right;
  return ts.isExpression(definition) || ts.isClassLike(definition) || hasBody(definition)
    ? definition
    : undefined;
}

function argumentFor(
  parameter: ts.ParameterDeclaration,
  { call, codebase }: Scope,
  budget: Budget,
): Value | undefined {
  if (call?.callee !== parameter.parent || parameter.dotDotDotToken) return undefined;
  if (reassignmentsOf(parameter, codebase).length > 0) return undefined;
  const upToIt = call.node.arguments.slice(0, parametersOf(call.callee).indexOf(parameter) + 1);
  if (upToIt.some(ts.isSpreadElement)) return undefined;
  const argument = call.node.arguments[parametersOf(call.callee).indexOf(parameter)];
  if (argument) return valueOf(argument, call.caller, budget);
  return parameter.initializer && valueOf(parameter.initializer, call.closure, budget);
}

function resultOf(node: ts.CallExpression, caller: Scope, budget: Budget): Value {
  const unknown: Value = { kind: 'unknown', at: node };
  const [first] = node.arguments;
  // Babel returns a class as `_createClass(Name, […])`.
  if (first && /^_+create_?class/i.test(lastNameOf(node.expression) ?? '')) {
    return valueOf(first, caller, budget);
  }
  const callee = valueOf(node.expression, caller, budget);
  if (callee.kind !== 'function' || isRecursive(node, caller)) return unknown;
  const scope: Scope = {
    codebase: caller.codebase,
    call: { node, callee: callee.fn, caller, closure: callee.scope },
    values: new Map(),
    classes: new Map(),
  };
  const returned = returnedExpressions(callee.fn).flatMap(branchesOf);
  const results = returned.map((expression) => valueOf(expression, scope, budget));
  const [only, ...others] = results;
  if (only && others.length === 0) return only.kind === 'unknown' ? unknown : only;
  // A mixin that deduplicates or memoizes has other exits beside the one that makes the class.
  const made = results.filter((value) => value.kind === 'class' && isMadeIn(value.cls, scope));
  return new Set(made.map(asClass)).size === 1 ? (made[0] ?? unknown) : unknown;
}

export function branchesOf(expression: ts.Expression): ts.Expression[] {
  const branches: ts.Expression[] = [];
  const pending = [expression];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const inner = unwrap(next);
    if (ts.isConditionalExpression(inner)) pending.push(inner.whenFalse, inner.whenTrue);
    else branches.push(inner);
  }
  return branches;
}

/** A scope, then the scopes that called it. */
export function callStackOf(scope: Scope): Scope[] {
  const stack: Scope[] = [];
  for (let each = scope; each.call; each = each.call.caller) stack.push(each);
  return stack;
}

function isRecursive(node: ts.CallExpression, caller: Scope): boolean {
  const stack = callStackOf(caller);
  return stack.length >= DEEPEST_CALL || stack.some(({ call }) => call?.node === node);
}

function isMadeIn(cls: ClassModel, scope: Scope): boolean {
  return callStackOf(cls.scope).includes(scope);
}
