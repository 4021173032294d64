// Spares resolving the callee of every one-line method: few names in a program ever only throw.
import ts from 'typescript';
import { isDeclaredNever, lastCallsOf } from '../../effects/throwing';
import { isInLibrary } from '../../libraries/installation';
import { requiredBy } from '../../libraries/module-exports';
import { acrossFiles, cached } from '../../support/cache';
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

const needsOf = cached(({ node, value }: Declared): string[] | undefined => {
  const { propertyName } = node as Partial<ts.BindingElement>;
  if (isDeclaredNever(node)) return [];
  if (hasBody(value)) return namesNeededToThrow(value);
  if (propertyName) return [wordingOf(propertyName)];
  if (requiredBy(value)) return ['default'];
  return value && lastNameOf(value) ? declaredNamesOf(value) : undefined;
});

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

const declaredIn = acrossFiles((source): Declared[] => {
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
});

/** The names that any question has led to. It only grows, so an edit seldom has all files read again. */
const wanted = new Set<string>();

const newReader = () =>
  cached((declared: Declared[]) =>
    declared.flatMap((each) => {
      const needs = wanted.has(each.name) ? needsOf(each) : undefined;
      return needs ? { name: each.name, needs } : [];
    }),
  );
let reading = { size: 0, throwersOf: newReader() };

/** Those of some names under which a program may have a function that only throws, and some more. */
export function throwingNamesAmong(given: string[], program: ts.Program): Set<string> {
  const throwing = new Set<string>();
  for (const name of given) wanted.add(name);
  for (let size = 0; size < wanted.size + throwing.size;) {
    size = wanted.size + throwing.size;
    if (reading.size < wanted.size) reading = { size: wanted.size, throwersOf: newReader() };
    for (const declared of declaredIn(program)) {
      for (const { name, needs } of reading.throwersOf(declared)) {
        for (const each of needs) wanted.add(each);
        if (needs.every((each) => throwing.has(each))) throwing.add(name);
      }
    }
  }
  return throwing;
}
