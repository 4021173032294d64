// What a list or an object holds, where the code that makes it spells that out.
import ts from 'typescript';
import { MUTATING_METHODS } from '../support/words';
import type { MemberRef } from '../symbols/keys';
import { constructorOf, ownNameOf } from '../syntax/classes';
import { isBinary, isNamed, unwrap } from '../syntax/expressions';
import { indexOf } from '../syntax/file-index';
import { parameterName, parametersOf, usageOf } from '../syntax/functions';
import { isStaticElement } from '../syntax/modifiers';
import { contains } from '../syntax/walk';
import { declarationOf } from '../variables/declared-names';
import { textOfName } from '../variables/same-code';
import { LONGEST_ALIAS_CHAIN, onlyValueOf, reassignmentsOf } from '../variables/variable-values';
import { writesIn } from '../writes/writes';
import type { ClassModel, Scope } from './model';
import { scopeDeclaring } from './scopes';

/** Code, with the scope in which its names are looked up. */
export interface ScopedNode {
  node: ts.Node;
  scope: Scope;
}

/** The elements of an array literal, also behind a variable or a parameter, or of a rest parameter. */
export function elementsBehind(
  list: ts.Expression,
  from: Scope,
  depth = 0,
): ScopedNode[] | undefined {
  const node = unwrap(list);
  if (depth > LONGEST_ALIAS_CHAIN) return undefined;
  if (ts.isArrayLiteralExpression(node)) return spreadOut(node.elements, from, depth);
  const definition = ts.isIdentifier(node) ? from.codebase.definitionOf(node) : undefined;
  const isVariable =
    !!definition && (ts.isVariableDeclaration(definition) || ts.isParameter(definition));
  if (!isVariable || isChangedList(definition)) return undefined;
  const scope = scopeDeclaring(definition, from);
  if (ts.isVariableDeclaration(definition)) {
    const value = onlyValueOf(definition);
    return value && elementsBehind(value, scope, depth + 1);
  }
  const { call } = scope;
  if (call?.callee !== definition.parent || call.values || reassignmentsOf(definition).length > 0) {
    return undefined;
  }
  const index = parametersOf(call.callee).indexOf(definition);
  const given = spreadOut(call.node.arguments, call.caller, depth)?.slice(index);
  if (definition.dotDotDotToken) return given;
  const [argument] = given ?? [];
  return argument && elementsBehind(argument.node as ts.Expression, argument.scope, depth + 1);
}

function spreadOut(
  elements: readonly ts.Expression[],
  scope: Scope,
  depth: number,
): ScopedNode[] | undefined {
  const places: ScopedNode[] = [];
  for (const node of elements) {
    const inner = ts.isSpreadElement(node)
      ? elementsBehind(node.expression, scope, depth + 1)
      : [{ node, scope }];
    if (!inner || places.length > MOST_ELEMENTS) return undefined;
    places.push(...inner);
  }
  return places;
}

/** Lists that spread one another can double at each step. */
const MOST_ELEMENTS = 100;

function isChangedList(variable: ts.ParameterDeclaration | ts.VariableDeclaration): boolean {
  const source = variable.getSourceFile();
  const { accessesByName, otherAccesses } = indexOf(source);
  return [
    ...MUTATING_METHODS.flatMap((name) => accessesByName.get(name) ?? []),
    ...otherAccesses.filter((access) => usageOf(access).writes),
  ].some(({ expression }) => declarationOf(unwrap(expression)) === variable);
}

/** What a class body itself gives a name: a method, or a field's initializer. */
export function elementOfClass(
  declaration: ts.Node,
  { key, isStatic }: MemberRef,
): ts.Node | undefined {
  const element = (ts.isClassLike(declaration) ? declaration.members : []).findLast(
    (each) => ownNameOf(each)?.text === key && isStaticElement(each) === isStatic,
  );
  if (element && ts.isPropertyDeclaration(element)) return element.initializer;
  return element && ts.isMethodDeclaration(element) ? element : undefined;
}

/** The argument of `new` that a field holds for good: `this.base = base`, with or without a default. */
export function argumentKeptIn(
  key: string,
  { declaration }: ClassModel,
  construction: ts.NewExpression,
): ts.Expression | undefined {
  const constructor = ts.isClassLike(declaration) && constructorOf(declaration);
  const given = construction.arguments;
  if (!constructor || !given || given.some(ts.isSpreadElement)) return undefined;
  const writes = writesIn(declaration.getSourceFile()).filter(
    ({ node, name }) => textOfName(name) === key && contains(declaration, node),
  );
  const [write, ...others] = writes;
  const value = unwrap(write?.value);
  const { BarBarToken, QuestionQuestionToken } = ts.SyntaxKind;
  const kept = value && isBinary(value, BarBarToken, QuestionQuestionToken) ? value.left : value;
  const index = parametersOf(constructor).findIndex((parameter) => {
    const name = parameterName(parameter);
    if (name === undefined || parameter.dotDotDotToken) return false;
    return write
      ? others.length === 0 && contains(constructor, write.node) && isNamed(kept, name)
      : name === key && ts.isParameterPropertyDeclaration(parameter, constructor);
  });
  return given[index];
}
