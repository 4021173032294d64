// Spares resolving the callee of every one-line method: few names in a program ever only throw.
import ts from 'typescript';
import { type Follow, followCalls } from '../../effects/helpers';
import { isDeclaredNever, lastCallsOf } from '../../effects/throwing';
import { isLibraryFile } from '../../libraries/installation';
import { cached, remember } from '../../support/cache';
import type { Codebase } from '../../symbols/codebase';
import { nameIndex } from '../../symbols/keys';
import { callOf, lastNameOf, rootOf, targetOf } from '../../syntax/expressions';
import {
  asFunction,
  enclosingFunction,
  type FunctionWithBody,
  hasBody,
} from '../../syntax/functions';
import { nameBeforeImport } from '../../syntax/imports';
import { findNearText, walkBranches } from '../../syntax/walk';
import { isThisAccess } from '../../variables/aliases';
import { declaredNameOf, isDeclaredIn } from '../../variables/declared-names';
import { propertyWritesOf } from '../../writes/writes';

/** What a name may stand for outside function bodies: a function that does no work, or anything. */
const possibleThrowers = nameIndex((source) => {
  const isNever = (node: ts.Node): node is ts.NamedDeclaration => isDeclaredNever(node);
  const found: { name: ts.Node; fn?: FunctionWithBody }[] = findNearText(
    source,
    /\bnever\b/g,
    isNever,
  ).flatMap(({ name }) => (name ? { name } : []));
  if (isLibraryFile(source)) return found;
  walkBranches(source, (node) => {
    const { name, initializer = node } = node as Partial<ts.PropertyDeclaration>;
    for (const named of name ? [{ name, value: initializer }] : propertyWritesOf(node)) {
      const fn = asFunction(named.value);
      const isAlias = ts.isExportSpecifier(node)
        ? node.propertyName
        : named.value && ts.isExpression(named.value) && lastNameOf(named.value);
      if (fn ? lastCallsOf(fn) : isAlias) found.push({ name: named.name, fn });
    }
    return !ts.isImportDeclaration(node) && (!hasBody(node) || !!callOf(node));
  });
  return found;
});

const answersIn = cached<Codebase, Map<string, boolean>>(() => new Map());

/** False where `onlyThrows` is. A callee that is a member or a named import goes by its name alone. */
export function mayOnlyThrow(
  fn: FunctionWithBody,
  codebase: Codebase,
  follow?: Follow<boolean>,
): boolean {
  const mayThrow = (key: string, inner: Follow<boolean>): boolean =>
    possibleThrowers(key, codebase).some(
      ({ fn: callee }) => !callee || inner(callee, () => mayOnlyThrow(callee, codebase, inner)),
    );
  return !!calleeNamesOf(fn)?.every((key) =>
    follow
      ? mayThrow(key, follow)
      : remember(answersIn(codebase), key, () => mayThrow(key, followCalls())),
  );
}

/** The names that must all be those of throwing functions. Undefined where a callee cannot be one. */
const calleeNamesOf = cached((fn: FunctionWithBody): string[] | undefined => {
  const names: string[] = [];
  for (const call of lastCallsOf(fn) ?? [undefined]) {
    const callee = call && targetOf(call);
    const root = callee && rootOf(callee);
    if (
      !callee ||
      !root ||
      (!isThisAccess(callee) && (!ts.isIdentifier(root) || isDeclaredIn(fn, root)))
    )
      return undefined;
    const declaration = ts.isIdentifier(callee) ? declaredNameOf(callee)?.parent : undefined;
    const name = lastNameOf(callee);
    // A default import, a computed key and a nested function have no name to go by.
    const isNamed =
      !declaration ||
      ts.isImportSpecifier(declaration) ||
      (ts.isFunctionDeclaration(declaration) && !enclosingFunction(declaration));
    if (isNamed && name !== undefined && !name.startsWith('#'))
      names.push(declaration ? nameBeforeImport(name, fn.getSourceFile()) : name);
  }
  return names;
});
