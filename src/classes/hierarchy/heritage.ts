// What one class extends: by syntax, through a package's code, or else by type.
import { intersectionConstituents, isNullLiteral, isTypeFlagSet } from 'ts-api-utils';
import ts from 'typescript';
import * as ast from '../../ast';
import { cached } from '../../util';
import { isTyped, type TypedCodebase } from '../symbols/codebase';
import { isUntyped } from '../symbols/type-kinds';
import {
  asClass,
  classDefinedBy,
  evaluateClassExpression,
  evaluateThroughPackages,
} from './evaluate';
import { ownImplementationOf } from './implementations';
import type { ClassModel, Scope } from './model';
import { nearestProjectCallOf } from './scopes';
import {
  classConstructedBy,
  isClassOrBuiltIn,
  parentOfInterface,
  chainIntersectionParts,
} from './typed-classes';

const MAX_NESTED_MIXINS = 50;

interface Heritage {
  parent?: ClassModel;
  /** No unknown class lies between the class and its parent, or above a class without one. */
  isExact: boolean;
  /** The parent is whatever a mixin is given, and `parent` is only the constraint on it. */
  isParameter?: boolean;
}

/** The expression after `extends`, or the parent of a constructor function. */
export function parentExpressionOf({ declaration, type }: ClassModel): ts.Expression | undefined {
  if (type) return undefined;
  if (ast.hasBody(declaration)) return ast.attachmentsOf(declaration).parents.at(-1);
  return ast.extendsClauseOf(declaration)?.expression;
}

/** The class in one of the project's scripts that the typings beside it describe. */
export const ownScriptClassOf = cached((cls: ClassModel): ClassModel | undefined => {
  const { declaration, codebase, type } = cls;
  const found = !type && isTyped(codebase) && ownImplementationOf(declaration, codebase);
  return found ? classDefinedBy(found.node, codebase) : undefined;
});

/** Typings count as a subclass of the script that they describe, as both may declare members. */
export const heritageOf = cached((cls: ClassModel): Heritage => {
  const { codebase, type, over, scope } = cls;
  if (over) return { parent: over, isExact: false };
  if (type && isTyped(codebase)) {
    return { parent: parentOfInterface(type, codebase), isExact: isClassOrBuiltIn(cls) };
  }
  const script = ownScriptClassOf(cls);
  if (script) return { parent: script, isExact: true };
  const expression = parentExpressionOf(cls);
  if (!expression || extendsNull(cls)) return { isExact: true };
  return heritageAt(expression, scope, 0);
});

function heritageAt(expression: ts.Expression, scope: Scope, depth: number): Heritage {
  const value = evaluateClassExpression(expression, scope);
  if (value.kind !== 'unknown') return { parent: asClass(value), isExact: !!asClass(value) };
  if (depth > MAX_NESTED_MIXINS) return { isExact: false };
  const { at } = value;
  const { codebase } = value.scope;
  if (!isTyped(codebase)) return heritageInPackage(at, value.scope, depth);
  const applied = ts.isCallExpression(at) && appliedMixin(at, value.scope, codebase, depth);
  if (applied) return applied;
  const byType = (node: ts.Node): ClassModel | undefined =>
    classConstructedBy(codebase.checker.getTypeAtLocation(node), codebase);
  const parent = byType(at) ?? (scope.codebase === codebase ? byType(expression) : undefined);
  const definition = ts.isIdentifier(at) ? codebase.definitionOf(at) : undefined;
  const isParameter = ast.isThisKeyword(at) || (!!definition && ts.isParameter(definition));
  const isExact = !!parent && !isParameter && !ts.isCallExpression(at);
  return { parent, isExact, isParameter };
}

/** Falls back on typings where a package's mixin computes its parent in a way we cannot follow. */
function heritageInPackage(at: ts.Node, scope: Scope, depth: number): Heritage {
  const entry = nearestProjectCallOf(scope);
  const checker = entry?.caller.codebase.checker;
  const base = checker && !isGlobal(at, scope) && declaredResultOf(entry.node, checker).base;
  return {
    parent: base ? heritageAt(base, entry.caller, depth + 1).parent : undefined,
    isExact: false,
  };
}

function isGlobal(node: ts.Node, { codebase }: Scope): boolean {
  return ts.isIdentifier(node) && !codebase.definitionOf(node);
}

/** The classes that a mixin from a package adds on top of its argument. */
function appliedMixin(
  call: ts.CallExpression,
  scope: Scope,
  codebase: TypedCodebase,
  depth: number,
): Heritage | undefined {
  // A builder gets the class before the mixins: `mix(Base).with(A, B)`.
  const callee = ast.unwrap(call.expression);
  const builder = ast.isAccess(callee) ? ast.unwrap(callee.expression) : callee;
  const given = [...call.arguments, ...(ts.isCallExpression(builder) ? builder.arguments : [])];
  const isGivenClass = given.some((each) => mayBeClass(each, scope, codebase));
  if (!isGivenClass || call.getSourceFile().isDeclarationFile) return undefined;
  const made = asClass(evaluateThroughPackages(call, scope));
  // A class without a parent copies what it takes from the argument, which only its type shows.
  const shipped = made && parentExpressionOf(made) ? made : undefined;
  const { base, parts } = declaredResultOf(call, codebase.checker);
  const bottom = shipped ?? (base && heritageAt(base, scope, depth + 1).parent);
  if (!bottom) return undefined;
  return { parent: chainIntersectionParts(parts, bottom, shipped, codebase), isExact: !!shipped };
}

function mayBeClass(argument: ts.Expression, scope: Scope, { checker }: TypedCodebase): boolean {
  const value = evaluateClassExpression(argument, scope);
  if (value.kind !== 'unknown') return !!asClass(value);
  const given = checker.getTypeAtLocation(argument);
  const type = checker.getBaseConstraintOfType(given) ?? given;
  return isUntyped(type) || type.getConstructSignatures().length > 0;
}

/** For `<T>(base: T) => T & Constructor<Host>`: the argument for `base`, and `Host`. */
function declaredResultOf(
  call: ts.CallExpression,
  checker: ts.TypeChecker,
): { base?: ts.Expression; parts: ts.Type[] } {
  // Resolving the call checks its arguments, which only overloads make necessary.
  const [only, ...overloads] = checker.getTypeAtLocation(call.expression).getCallSignatures();
  const declaration = (overloads.length > 0 ? checker.getResolvedSignature(call) : only)
    ?.declaration;
  const signature =
    declaration &&
    ts.isFunctionLike(declaration) &&
    checker.getSignatureFromDeclaration(declaration);
  if (!signature) return { parts: [] };
  const returned = intersectionConstituents(signature.getReturnType());
  const passedOn = returned.filter((part) => isTypeFlagSet(part, ts.TypeFlags.TypeParameter));
  const index = signature.parameters.findIndex((parameter) =>
    passedOn.includes(checker.getTypeOfSymbol(parameter)),
  );
  const parts = returned
    .filter((part) => !passedOn.includes(part))
    .flatMap((part) => part.getConstructSignatures().slice(0, 1))
    .flatMap((constructor) => intersectionConstituents(constructor.getReturnType()));
  return { base: call.arguments[index], parts };
}

export function extendsNull(cls: ClassModel): boolean {
  const expression = parentExpressionOf(cls);
  return !!expression && isNullLiteral(ast.unwrap(expression));
}
