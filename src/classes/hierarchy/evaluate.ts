// Works out the class behind an expression, through variables, imports and mixin calls.
import ts from 'typescript';
import * as ast from '../../ast';
import { cached, remember } from '../../util';
import { type Codebase, isTyped } from '../symbols/codebase';
import { argumentStoredIn, arrayElementsOf, elementOfClass } from './containers';
import { implementationOf } from './implementations';
import type { ClassModel, Scope, Value } from './model';
import { callStackOf, classIn, scopeDeclaring, topScopeOf } from './scopes';

/** Bounds the stack and the time that one expression may take, however it recurses. */
const MAX_STEPS = 500;
const MAX_NESTED_CALLS = 50;

interface Budget {
  steps: number;
  /** Whether a function that only has typings is looked up in its package. */
  readsPackages?: boolean;
}

const valuesThroughPackages = cached<Scope, Map<ts.Node, Value>>(() => new Map());

/**
 * Works out which class or function an expression refers to, without running it. Unlike
 * `valueBehindVariables`, it follows calls, with their parameters bound, and so resolves mixins.
 */
export function evaluateClassExpression(expression: ts.Node, scope: Scope): Value {
  return valueOf(expression, scope, { steps: MAX_STEPS });
}

/** Like `evaluateClassExpression`, but also follows calls into packages, which may parse them. */
export function evaluateThroughPackages(expression: ts.Node, scope: Scope): Value {
  return valueOf(expression, scope, { steps: MAX_STEPS, readsPackages: true });
}

/** The class or constructor function that a top-level declaration or export defines. */
export function classDefinedBy(node: ts.Node, codebase: Codebase): ClassModel | undefined {
  const value = valueOfDefinition(node, topScopeOf(codebase), { steps: MAX_STEPS });
  return value && asClass(value);
}

/** The class or constructor function that an expression refers to. `classAt` also uses types. */
export function classNamedBy(expression: ts.Node, codebase: Codebase): ClassModel | undefined {
  return asClass(evaluateClassExpression(expression, topScopeOf(codebase)));
}

export function asClass(value: Value): ClassModel | undefined {
  if (value.kind === 'class') return value.cls;
  if (value.kind !== 'function') return undefined;
  const isConstructible = ts.isFunctionDeclaration(value.fn) || ts.isFunctionExpression(value.fn);
  return isConstructible ? classIn(value.fn, value.scope) : undefined;
}

function valueOf(given: ts.Node, scope: Scope, budget: Budget): Value {
  const node = ast.unwrap(given);
  if (budget.steps-- <= 0) return { kind: 'unknown', at: node, scope };
  if (ts.isClassLike(node)) return { kind: 'class', cls: classIn(node, scope) };
  if (ast.hasBody(node)) return { kind: 'function', fn: node, scope };
  if (ts.isCallExpression(node)) {
    const values = budget.readsPackages ? valuesThroughPackages(scope) : scope.values;
    return remember(values, node, () => valueOfCall(node, scope, budget));
  }
  if (ast.isPlainAssignment(node) || ast.isBinary(node, ts.SyntaxKind.CommaToken)) {
    return valueOf(node.right, scope, budget);
  }
  return valueOfReference(node, scope, budget) ?? { kind: 'unknown', at: node, scope };
}

function valueOfReference(node: ts.Node, scope: Scope, budget: Budget): Value | undefined {
  if (ast.isThisKeyword(node)) return valueOfThis(node, scope, budget);
  if (!ast.isName(node)) return undefined;
  const holder = ast.isAccess(node) ? ast.unwrap(node.expression) : undefined;
  if (holder && (ts.isCallOrNewExpression(holder) || ast.isThisKeyword(holder))) {
    const key = ast.accessedName(node);
    return key ? valueOfMember(valueOf(holder, scope, budget), key, budget) : undefined;
  }
  const definition = scope.codebase.definitionOf(node);
  return definition && valueOfDefinition(definition, scope, budget);
}

/** In a method, the object that it is called on. */
function valueOfThis(node: ts.Node, from: Scope, budget: Budget): Value | undefined {
  const { call } = scopeDeclaring(node, from);
  if (!call) return undefined;
  if (call.callee !== ast.thisContainerOf(node)) return valueOfThis(node, call.closure, budget);
  const callee = ast.unwrap(call.node.expression);
  return ast.isAccess(callee) && !call.values && !ast.isSuper(callee.expression)
    ? valueOf(callee.expression, call.caller, budget)
    : undefined;
}

/** A static member of a class, or a member of an object that a literal or a `new` makes. */
function valueOfMember(holder: Value, key: string, budget: Budget): Value | undefined {
  if (holder.kind === 'function') return undefined;
  if (holder.kind === 'class') {
    const { declaration, scope } = holder.cls;
    const element = elementOfClass(declaration, { key, isStatic: true });
    if (element) return ast.hasBody(element) ? valueOf(element, scope, budget) : undefined;
    const parent = ast.extendsClauseOf(declaration)?.expression;
    return parent && valueOfMember(valueOf(parent, scope, budget), key, budget);
  }
  const { at, scope, result } = holder;
  if (result) return valueOfMember(result, key, budget);
  if (ts.isObjectLiteralExpression(at)) {
    const entry = at.properties.some(ts.isSpreadAssignment) ? undefined : ast.entryValue(at, key);
    return entry && !ts.isAccessor(entry) ? valueOf(entry, scope, budget) : undefined;
  }
  if (!ts.isNewExpression(at)) return undefined;
  const cls = asClass(valueOf(at.expression, scope, budget));
  const element = cls && elementOfClass(cls.declaration, { key, isStatic: false });
  if (cls && ast.hasBody(element)) return valueOf(element, cls.scope, budget);
  const argument = cls && argumentStoredIn(key, cls, at);
  return argument && valueOf(argument, scope, budget);
}

function valueOfDefinition(definition: ts.Node, from: Scope, budget: Budget): Value | undefined {
  const scope = scopeDeclaring(definition, from);
  if (ts.isParameter(definition)) return argumentFor(definition, scope, budget);
  const initializer = initializerOf(definition);
  return initializer && valueOf(initializer, scope, budget);
}

function initializerOf(definition: ts.Node): ts.Node | undefined {
  if (ts.isVariableDeclaration(definition)) return ast.onlyValueOf(definition);
  if (ts.isExportAssignment(definition)) return definition.expression;
  if (ts.isShorthandPropertyAssignment(definition)) return definition.name;
  if (ts.isPropertyAssignment(definition) || ts.isPropertyDeclaration(definition)) {
    return definition.initializer;
  }
  const { parent } = definition;
  if (ts.isSourceFile(definition)) return undefined;
  if (ast.isPlainAssignment(parent) && parent.left === definition) return parent.right;
  return ts.isExpression(definition) || ts.isClassLike(definition) || ast.hasBody(definition)
    ? definition
    : undefined;
}

function argumentFor(
  parameter: ts.ParameterDeclaration,
  { call }: Scope,
  budget: Budget,
): Value | undefined {
  if (call?.callee !== parameter.parent || parameter.dotDotDotToken) return undefined;
  if (ast.reassignmentsOf(parameter).length > 0) return undefined;
  const index = ast.parametersOf(call.callee).indexOf(parameter);
  if (call.values) return call.values[index];
  if (call.node.arguments.slice(0, index + 1).some(ts.isSpreadElement)) return undefined;
  const argument = call.node.arguments[index];
  if (argument) return valueOf(argument, call.caller, budget);
  return parameter.initializer && valueOf(parameter.initializer, call.closure, budget);
}

function valueOfCall(node: ts.CallExpression, caller: Scope, budget: Budget): Value {
  // Both ways of evaluating must give the same model where the project's own code is enough.
  const plain = budget.readsPackages ? evaluateClassExpression(node, caller) : undefined;
  if (plain && plain.kind !== 'unknown') return plain;
  const [first] = node.arguments;
  // Babel returns a class as `_createClass(Name, […])`.
  if (first && /^_+create_?class/i.test(ast.lastNameOf(node.expression) ?? '')) {
    return valueOf(first, caller, budget);
  }
  if (isReduction(node)) return valueOfReduction(node, caller, budget);
  const named = valueOf(node.expression, caller, budget);
  if (first && named.kind === 'unknown' && isDeclaredToReturnArgument(named.at, named.scope)) {
    const given = valueOf(first, caller, budget);
    const isMixin = given.kind === 'function' && ast.returnedExpressions(given.fn).length > 0;
    if (isMixin) return { ...given, isWrapped: true };
  }
  const callee = budget.readsPackages ? implementationInPackage(named, budget) : named;
  return resultOfCall(node, callee, caller, budget);
}

/** `list.reduce(step, start)` or `list.reduceRight(step, start)`. */
export function isReduction({ expression, arguments: given }: ts.CallExpression): boolean {
  const name = ast.accessedName(ast.unwrap(expression));
  return (name === 'reduce' || name === 'reduceRight') && given.length === 2;
}

function valueOfReduction(node: ts.CallExpression, caller: Scope, budget: Budget): Value {
  const unknown: Value = { kind: 'unknown', at: node, scope: caller };
  const [step, start] = node.arguments;
  const forwards = ast.objectOf(node.expression, 'reduce');
  const list = forwards ?? ast.objectOf(node.expression, 'reduceRight');
  const elements = list && arrayElementsOf(list, caller);
  if (!elements || !step || !start) return unknown;
  const callback = valueOf(step, caller, budget);
  let value = valueOf(start, caller, budget);
  for (const element of forwards ? elements : elements.toReversed()) {
    const values = [value, valueOf(element.node, element.scope, budget)];
    const next = resultOfCall(node, callback, caller, budget, values);
    // The callback's own call of a package's mixin can still be followed by its typings.
    value = next.kind === 'unknown' ? (next.result ?? next) : next;
  }
  return value;
}

function resultOfCall(
  node: ts.CallExpression,
  callee: Value,
  caller: Scope,
  budget: Budget,
  values?: Value[],
): Value {
  const unknown: Value = { kind: 'unknown', at: node, scope: caller };
  if (callee.kind !== 'function' || isRecursive(node, callee.fn, callee.scope, caller))
    return unknown;
  const { fn, scope: closure, isWrapped = false } = callee;
  const returned = ast.possibleResultsOf(fn);
  const deduplicates =
    isWrapped || (returned.length > 1 && returned.some((each) => ast.parameterNamedBy(each, fn)));
  const scope: Scope = {
    codebase: closure.codebase,
    call: { node, callee: fn, caller, closure, deduplicates, values },
    values: new Map(),
    classes: new Map(),
  };
  const results = returned.map((expression) => valueOf(expression, scope, budget));
  const [only, ...others] = results;
  if (only && others.length === 0)
    return only.kind === 'unknown' ? { ...unknown, result: only } : only;
  // A mixin that deduplicates or memoizes has other returns besides the one with the new class.
  const made = results.filter((value) => isCreatedIn(asClass(value), scope));
  return new Set(made.map(asClass)).size === 1 ? (made[0] ?? unknown) : unknown;
}

/** `declare function dedupeMixin<T>(mixin: T): T`. */
function isDeclaredToReturnArgument(callee: ts.Node, { codebase }: Scope): boolean {
  const definition = codebase.definitionOf(callee);
  const signature =
    definition && ts.isVariableDeclaration(definition) ? definition.type : definition;
  if (!signature || !ts.isFunctionLike(signature) || !signature.type) return false;
  const { type, typeParameters } = signature;
  return (
    ast.isSameCode(ast.parametersOf(signature)[0]?.type, type) &&
    !!typeParameters?.some(({ name }) => name.text === ast.identifiersAndStrings(type))
  );
}

/** The function behind a name that the program has only typings for. */
function implementationInPackage(callee: Value, budget: Budget): Value {
  if (callee.kind !== 'unknown') return callee;
  const { at, scope } = callee;
  const found = ast.isName(at) && isTyped(scope.codebase) && implementationOf(at, scope.codebase);
  return (found && valueOfDefinition(found.node, topScopeOf(found.codebase), budget)) || callee;
}

/** A wrapper runs the same call for each mixin that it wraps, so the callee must match too. */
function isRecursive(
  node: ts.CallExpression,
  callee: ts.Node,
  closure: Scope,
  caller: Scope,
): boolean {
  const stack = callStackOf(caller);
  return (
    stack.length >= MAX_NESTED_CALLS ||
    stack.some(
      ({ call }) => call?.node === node && call.callee === callee && call.closure === closure,
    )
  );
}

function isCreatedIn(cls: ClassModel | undefined, scope: Scope): boolean {
  return !!cls && callStackOf(cls.scope).includes(scope);
}
