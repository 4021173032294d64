import { isSymbolFlagSet } from 'ts-api-utils';
import ts from 'typescript';
import { isShipped } from '../libraries/scripts';
import type { Settings } from '../settings/types';
import { cached, remember } from '../syntax/cache';
import { rootOf, unwrap } from '../syntax/expressions';
import { hasBody } from '../syntax/functions';
import { isAmbient } from '../syntax/modifiers';
import type { Codebase } from './model';

export interface TypedCodebase extends Codebase {
  readonly checker: ts.TypeChecker;
}

const codebasesOf = cached<ts.Program, Map<Settings, TypedCodebase>>(() => new Map());

/** Everything that depends on the checker is cached under this object, and goes with the program. */
export function codebaseOf(program: ts.Program, settings: Settings): TypedCodebase {
  return remember(codebasesOf(program), settings, () => {
    const checker = withUntypedScripts(program.getTypeChecker());
    return { program, settings, checker, definitionOf: (node) => definitionOf(node, checker) };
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

function definitionOf(reference: ts.Expression, checker: ts.TypeChecker): ts.Node | undefined {
  if (!ts.isIdentifier(reference) && !isCheapToResolve(reference, checker)) return undefined;
  const symbol = symbolOf(reference, checker);
  const declarations = symbol?.declarations ?? [];
  return (
    declarations.find(ts.isClassLike) ??
    declarations.find(hasBody) ??
    symbol?.valueDeclaration ??
    declarations[0]
  );
}

/** `a.b` needs the type of `a`, which costs little only where `a` is a namespace of some kind. */
function isCheapToResolve(reference: ts.Expression, checker: ts.TypeChecker): boolean {
  const root = rootOf(reference);
  const symbol = ts.isIdentifier(root) ? symbolOf(root, checker) : undefined;
  if (!symbol) return false;
  const { Class, Enum, Function, Module } = ts.SymbolFlags;
  if (isSymbolFlagSet(symbol, Class | Enum | Function | Module)) return true;
  const declaration = symbol.valueDeclaration;
  if (!declaration || !ts.isVariableDeclaration(declaration)) return false;
  const { initializer } = declaration;
  return initializer ? ts.isObjectLiteralExpression(unwrap(initializer)) : isAmbient(declaration);
}

/** The symbol that a name refers to, on the far side of any import. */
export function symbolOf(node: ts.Node, checker: ts.TypeChecker): ts.Symbol | undefined {
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(
        ts.isElementAccessExpression(node) ? node.argumentExpression : node,
      );
  return symbol && isSymbolFlagSet(symbol, ts.SymbolFlags.Alias)
    ? checker.getAliasedSymbol(symbol)
    : symbol;
}

/** Whether the language or the platform's `lib` declares a node. */
export function isBuiltIn(node: ts.Node, { program }: Codebase): boolean {
  return program.isSourceFileDefaultLibrary(node.getSourceFile());
}
