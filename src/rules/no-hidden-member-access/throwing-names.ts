// Spares resolving the callee of every one-line method: few names in a program ever only throw.
import ts from 'typescript';
import { isDeclaredNever, lastCallsOf } from '../../effects/throwing';
import { isInLibrary } from '../../libraries/installation';
import { requiredBy } from '../../libraries/module-exports';
import { acrossFiles } from '../../support/cache';
import { callOf, lastNameOf, rootOf, targetOf, unwrap } from '../../syntax/expressions';
import {
  asFunction,
  enclosingFunction,
  type FunctionWithBody,
  hasBody,
} from '../../syntax/functions';
import { nameBeforeImport } from '../../syntax/imports';
import { hasModifier } from '../../syntax/modifiers';
import { findNearText, walkBranches } from '../../syntax/walk';
import { isThisAccess } from '../../variables/aliases';
import { declaredNameOf, isDeclaredIn } from '../../variables/declared-names';
import { textOfName, wordingOf } from '../../variables/same-code';
import { propertyWritesOf } from '../../writes/writes';

/** A function or an alias that may only throw, provided that all the names which it `needs` may. */
interface Thrower {
  name: string;
  needs: string[];
}

/** What a module exports as a whole goes by one name. */
function exportedName(name: string): string {
  return name === 'exports' ? 'default' : name;
}

/** The name of a callee or an aliased value, as it was declared. A nested function has none. */
function declaredNamesOf(value: ts.Expression): string[] {
  const declaration = ts.isIdentifier(value) ? declaredNameOf(value)?.parent : undefined;
  const name = lastNameOf(value);
  if (name === undefined || (declaration && enclosingFunction(declaration))) return [];
  return [
    declaration && ts.isImportClause(declaration)
      ? 'default'
      : nameBeforeImport(exportedName(name), value.getSourceFile()),
  ];
}

/** The names that must all throw for a function to only throw. Undefined where it cannot. */
export function namesNeededToThrow(fn: FunctionWithBody): string[] | undefined {
  const callees = lastCallsOf(fn)?.map(targetOf);
  const isResolvable = (callee: ts.Expression): boolean =>
    isThisAccess(callee) || (ts.isIdentifier(rootOf(callee)) && !isDeclaredIn(fn, rootOf(callee)));
  return callees?.every(isResolvable) ? callees.flatMap(declaredNamesOf) : undefined;
}

function throwersAt(node: ts.Node): Thrower[] {
  const { name, propertyName, initializer = node } = node as Partial<ts.BindingElement>;
  const own = ts.isExportAssignment(node)
    ? [{ name, value: node.expression }]
    : [{ name, value: initializer }];
  const isDefault = hasModifier(node, ts.SyntaxKind.DefaultKeyword) || ts.isExportAssignment(node);
  return ((name ?? isDefault) ? own : propertyWritesOf(node)).flatMap((each) => {
    const value = each.value && ts.isExpression(each.value) ? unwrap(each.value) : undefined;
    const fn = asFunction(each.value);
    const alias = propertyName
      ? [wordingOf(propertyName)]
      : value && (requiredBy(value) ? ['default'] : lastNameOf(value) && declaredNamesOf(value));
    const needs = isDeclaredNever(node) ? [] : fn ? namesNeededToThrow(fn) : alias;
    const names = [
      ...(each.name ? [textOfName(each.name)] : []),
      ...(isDefault ? ['default'] : []),
    ];
    return needs ? names.map((text) => ({ name: exportedName(text), needs })) : [];
  });
}

const throwersIn = acrossFiles((source): Thrower[] => {
  if (isInLibrary(source)) {
    return findNearText(source, /\bnever\b/g, (node): node is ts.Node =>
      isDeclaredNever(node),
    ).flatMap(throwersAt);
  }
  const throwers: Thrower[] = [];
  walkBranches(source, (node) => {
    throwers.push(...throwersAt(node));
    return !ts.isImportDeclaration(node) && (!hasBody(node) || !!callOf(node));
  });
  return throwers;
});

/** Every name under which a program may have a function that only throws, and some more. */
export function throwingNamesIn(program: ts.Program): Set<string> {
  const names = new Set<string>();
  for (let size = -1; size < names.size;) {
    size = names.size;
    for (const throwers of throwersIn(program)) {
      for (const { name, needs } of throwers)
        if (needs.every((each) => names.has(each))) names.add(name);
    }
  }
  return names;
}
