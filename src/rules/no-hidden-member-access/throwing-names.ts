// Spares resolving the callee of every one-line method: few names in a program ever only throw.
import ts from 'typescript';
import { isDeclaredNever, lastCallsOf } from '../../effects/throwing';
import { isInLibrary } from '../../libraries/installation';
import { requiredBy } from '../../libraries/module-exports';
import { append } from '../../support/cache';
import { indexedFacts } from '../../support/indexed';
import {
  callOf,
  isAccess,
  isConstant,
  lastNameOf,
  makesObject,
  rootOf,
  targetOf,
  unwrap,
} from '../../syntax/expressions';
import { enclosingFunction, type FunctionWithBody, hasBody } from '../../syntax/functions';
import { nameBeforeImport } from '../../syntax/imports';
import { hasModifier } from '../../syntax/modifiers';
import { findNearText, holdsNoCode, walkBranches } from '../../syntax/walk';
import { isThisAccess } from '../../variables/aliases';
import { declarationOf, isDeclaredIn } from '../../variables/declared-names';
import { textOfName, wordingOf } from '../../variables/same-code';
import { propertyWritesOf } from '../../writes/writes';

/** A function, or another name for one. */
interface Declared {
  name: string;
  node: ts.Node;
  value: ts.Node | undefined;
}

/** What a module exports as a whole goes by one name. */
function exportedName(name: string): string {
  return name === 'exports' ? 'default' : name;
}

/** The name of a callee or an aliased value, as it was declared. A nested function has none. */
function declaredNamesOf(value: ts.Node): string[] {
  const [declaration, name] = [declarationOf(value), lastNameOf(value)];
  if (name === undefined || (declaration && enclosingFunction(declaration))) return [];
  if (declaration && ts.isImportClause(declaration)) return ['default'];
  return [nameBeforeImport(exportedName(name), value.getSourceFile())];
}

/** The names that must all throw for a function to only throw. Undefined where it cannot. */
export function namesNeededToThrow(fn: FunctionWithBody): string[] | undefined {
  const callees = lastCallsOf(fn)?.map(targetOf);
  const isResolvable = (callee: ts.Expression): boolean =>
    isThisAccess(callee) || (ts.isIdentifier(rootOf(callee)) && !isDeclaredIn(fn, rootOf(callee)));
  return callees?.every(isResolvable) ? callees.flatMap(declaredNamesOf) : undefined;
}

function needsOf({ node, value }: Declared): string[] | undefined {
  const { propertyName } = node as Partial<ts.BindingElement>;
  if (isDeclaredNever(node)) return [];
  if (hasBody(value)) return namesNeededToThrow(value);
  if (propertyName) return [wordingOf(propertyName)];
  if (requiredBy(value)) return ['default'];
  return value && lastNameOf(value) ? declaredNamesOf(value) : undefined;
}

function declaredAt(node: ts.Node): Declared[] {
  const { name, initializer = node } = node as Partial<ts.BindingElement>;
  if (ts.isExportAssignment(node))
    return [{ name: 'default', node, value: unwrap(node.expression) }];
  const named = name && !isAccess(node) ? [{ name, value: initializer }] : propertyWritesOf(node);
  const found = named.map((each) => ({
    name: exportedName(textOfName(each.name)),
    node,
    value: unwrap(each.value),
  }));
  return hasModifier(node, ts.SyntaxKind.DefaultKeyword)
    ? [...found, { name: 'default', node, value: node }]
    : found;
}

function declaredIn(source: ts.SourceFile): Declared[] {
  const isNever = (node: ts.Node): node is ts.Node => isDeclaredNever(node);
  const declared = findNearText(source, /\bnever\b/g, isNever).flatMap(declaredAt);
  if (isInLibrary(source)) return declared;
  walkBranches(source, (node) => {
    const { initializer } = node as Partial<ts.PropertyAssignment>;
    if (!initializer || !(isConstant(initializer) || makesObject(initializer)))
      declared.push(...declaredAt(node));
    return !holdsNoCode(node) && (!hasBody(node) || !!callOf(node));
  });
  return declared;
}

/** A name under which something only throws, if all the names after it do. */
type Thrower = [name: string, ...needs: string[]];

const throwersByFile = indexedFacts('throwers', (source) => {
  const throwers = declaredIn(source).flatMap((declared): Thrower[] => {
    const needs = needsOf(declared);
    return needs && !needs.includes(declared.name) ? [[declared.name, ...needs]] : [];
  });
  return throwers.length > 0 ? throwers : undefined;
});

/** The names under which a program may have a function that only throws. */
export function throwingNamesIn(program: ts.Program): Set<string> {
  const throwing = new Set<string>();
  const waiting = new Map<string, Thrower[]>();
  const consider = (thrower: Thrower): void => {
    const missing = thrower.find((name, at) => at > 0 && !throwing.has(name));
    if (missing === undefined) throwing.add(thrower[0]);
    else append(waiting, missing, thrower);
  };
  for (const throwers of throwersByFile(program).values()) throwers.forEach(consider);
  for (const name of throwing) waiting.get(name)?.forEach(consider);
  return throwing;
}
