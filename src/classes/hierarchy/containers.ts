// What an array or an object holds, where the code that creates it shows that.
import ts from 'typescript';
import * as ast from '../../ast';
import { MUTATING_METHODS } from '../../util';
import type { MemberRef } from '../symbols/keys';
import type { ClassModel, Scope } from './model';
import { scopeDeclaring } from './scopes';

/** Code, with the scope in which its names are looked up. */
interface ScopedNode {
  node: ts.Node;
  scope: Scope;
}

/** The elements of an array literal, also behind a variable or a parameter, or of a rest parameter. */
export function arrayElementsOf(
  list: ts.Expression,
  from: Scope,
  depth = 0,
): ScopedNode[] | undefined {
  const node = ast.unwrap(list);
  if (depth > ast.LONGEST_ALIAS_CHAIN) return undefined;
  if (ts.isArrayLiteralExpression(node)) return flattenSpreads(node.elements, from, depth);
  const definition = ts.isIdentifier(node) ? from.codebase.definitionOf(node) : undefined;
  const isVariable =
    !!definition && (ts.isVariableDeclaration(definition) || ts.isParameter(definition));
  if (!isVariable || isMutatedArray(definition)) return undefined;
  const scope = scopeDeclaring(definition, from);
  if (ts.isVariableDeclaration(definition)) {
    const value = ast.onlyValueOf(definition);
    return value && arrayElementsOf(value, scope, depth + 1);
  }
  const { call } = scope;
  if (
    call?.callee !== definition.parent ||
    call.values ||
    ast.reassignmentsOf(definition).length > 0
  ) {
    return undefined;
  }
  const index = ast.parametersOf(call.callee).indexOf(definition);
  const given = flattenSpreads(call.node.arguments, call.caller, depth)?.slice(index);
  if (definition.dotDotDotToken) return given;
  const [argument] = given ?? [];
  return argument && arrayElementsOf(argument.node as ts.Expression, argument.scope, depth + 1);
}

function flattenSpreads(
  elements: readonly ts.Expression[],
  scope: Scope,
  depth: number,
): ScopedNode[] | undefined {
  const places: ScopedNode[] = [];
  for (const node of elements) {
    const inner = ts.isSpreadElement(node)
      ? arrayElementsOf(node.expression, scope, depth + 1)
      : [{ node, scope }];
    if (!inner || places.length > MAX_ELEMENTS) return undefined;
    places.push(...inner);
  }
  return places;
}

/** Lists that spread one another can double at each step. */
const MAX_ELEMENTS = 100;

function isMutatedArray(variable: ts.ParameterDeclaration | ts.VariableDeclaration): boolean {
  const source = variable.getSourceFile();
  const { accessesByName, otherAccesses } = ast.getFileIndex(source);
  return [
    ...MUTATING_METHODS.flatMap((name) => accessesByName.get(name) ?? []),
    ...otherAccesses.filter((access) => ast.usageOf(access).writes),
  ].some(({ expression }) => ast.declarationOf(ast.unwrap(expression)) === variable);
}

/** What a class body itself gives a name: a method, or a field's initializer. */
export function elementOfClass(
  declaration: ts.Node,
  { key, isStatic }: MemberRef,
): ts.Node | undefined {
  const element = (ts.isClassLike(declaration) ? declaration.members : []).findLast(
    (each) => ast.ownNameOf(each)?.text === key && ast.isStaticElement(each) === isStatic,
  );
  if (element && ts.isPropertyDeclaration(element)) return element.initializer;
  return element && ts.isMethodDeclaration(element) ? element : undefined;
}

/** The argument of `new` that a field is set to, once: `this.base = base`, or with a default. */
export function argumentStoredIn(
  key: string,
  { declaration }: ClassModel,
  construction: ts.NewExpression,
): ts.Expression | undefined {
  const constructor = ts.isClassLike(declaration) && ast.constructorOf(declaration);
  const given = construction.arguments;
  if (!constructor || !given || given.some(ts.isSpreadElement)) return undefined;
  const writes = ast
    .writesIn(declaration.getSourceFile())
    .filter(({ node, name }) => ast.textOfName(name) === key && ast.contains(declaration, node));
  const [write, ...others] = writes;
  const value = ast.unwrap(write?.value);
  const { BarBarToken, QuestionQuestionToken } = ts.SyntaxKind;
  const kept =
    value && ast.isBinary(value, BarBarToken, QuestionQuestionToken) ? value.left : value;
  const index = ast.parametersOf(constructor).findIndex((parameter) => {
    const name = ast.parameterName(parameter);
    if (name === undefined || parameter.dotDotDotToken) return false;
    return write
      ? others.length === 0 && ast.contains(constructor, write.node) && ast.isNamed(kept, name)
      : name === key && ts.isParameterPropertyDeclaration(parameter, constructor);
  });
  return given[index];
}
