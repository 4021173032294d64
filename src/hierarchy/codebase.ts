import type ts from 'typescript';
import { cachedUntilDiskChanges } from '../files/disk';
import { isShipped } from '../libraries/scripts';
import type { Settings } from '../settings/types';
import { remember } from '../syntax/cache';
import type { Codebase } from './model';
import { definitionOf } from './symbols';

export interface TypedCodebase extends Codebase {
  readonly checker: ts.TypeChecker;
}

const codebasesOf = cachedUntilDiskChanges<ts.Program, Map<Settings, TypedCodebase>>(
  () => new Map(),
);

/** Everything that depends on the checker is cached under this object, and goes with the program. */
export function codebaseOf(program: ts.Program, settings: Settings): TypedCodebase {
  return remember(codebasesOf(program), settings, () => {
    const checker = withUntypedScripts(program.getTypeChecker());
    return {
      program,
      settings,
      checker,
      definitionOf: (node) => definitionOf(node, checker, program),
    };
  });
}

/**
 * A chain may hold a package's script beside the project's classes. The checker has never seen its
 * nodes and would crash on one, so they are `any` and name nothing.
 */
function withUntypedScripts(checker: ts.TypeChecker): ts.TypeChecker {
  const getTypeAtLocation: ts.TypeChecker['getTypeAtLocation'] = (node) =>
    isShipped(node) ? checker.getAnyType() : checker.getTypeAtLocation(node);
  const getSymbolAtLocation: ts.TypeChecker['getSymbolAtLocation'] = (node) =>
    isShipped(node) ? undefined : checker.getSymbolAtLocation(node);
  return Object.create(checker, {
    getTypeAtLocation: { value: getTypeAtLocation },
    getSymbolAtLocation: { value: getSymbolAtLocation },
  }) as ts.TypeChecker;
}

/** Whether the language or the platform's `lib` declares a node. */
export function isBuiltIn(node: ts.Node, { program }: Codebase): boolean {
  return program.isSourceFileDefaultLibrary(node.getSourceFile());
}
