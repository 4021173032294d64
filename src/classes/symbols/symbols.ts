// From a name to what it refers to, with as little type checking as that takes.
import { isSymbolFlagSet } from 'ts-api-utils';
import ts from 'typescript';
import * as ast from '../../ast';

const { Alias, Class, Enum, Function, Module, Value } = ts.SymbolFlags;

/** The original symbol behind any imports and re-exports. */
export function resolveAlias(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  return isSymbolFlagSet(symbol, Alias) ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The symbol that a name refers to, through any imports. */
export function symbolOf(node: ts.Node, checker: ts.TypeChecker): ts.Symbol | undefined {
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(
        ts.isElementAccessExpression(node) ? node.argumentExpression : node,
      );
  return symbol && resolveAlias(symbol, checker);
}

export function definitionOf(
  reference: ts.Node,
  checker: ts.TypeChecker,
  program: ts.Program,
): ts.Node | undefined {
  if (!ast.isName(reference)) return undefined;
  const symbol = ts.isIdentifier(reference)
    ? symbolOf(reference, checker)
    : memberSymbolOf(reference, checker, program);
  const declarations = symbol?.declarations ?? [];
  return (
    declarations.find(ts.isClassLike) ??
    declarations.find(ast.hasBody) ??
    symbol?.valueDeclaration ??
    declarations[0]
  );
}

/**
 * To resolve `a.b`, the checker infers both types, which can take it through much of a program. So
 * `a` must be a namespace of some kind, and its direct members are read without the checker.
 */
function memberSymbolOf(
  reference: ts.Expression,
  checker: ts.TypeChecker,
  program: ts.Program,
): ts.Symbol | undefined {
  const root = ast.rootOf(reference);
  let symbol = ts.isIdentifier(root) ? symbolOf(root, checker) : undefined;
  if (!symbol || !isNamespace(symbol, program)) return undefined;
  for (const name of namesAlong(reference)) {
    if (holdsState(symbol)) return undefined;
    const listed: ts.Symbol | undefined =
      name === undefined ? undefined : directMemberOf(symbol, name, checker);
    if (!listed) return symbolOf(reference, checker);
    symbol = resolveAlias(listed, checker);
  }
  return symbol;
}

/** `b` and `c` for `a.b.c`. A cast or a computed key leaves the rest to the checker. */
function namesAlong(reference: ts.Expression): (string | undefined)[] {
  const names: (string | undefined)[] = [];
  let node = reference;
  for (; ast.isAccess(node); node = node.expression) names.push(ast.accessedName(node));
  return ts.isIdentifier(node) ? names.reverse() : [undefined];
}

function directMemberOf(
  holder: ts.Symbol,
  name: string,
  checker: ts.TypeChecker,
): ts.Symbol | undefined {
  const exported = holder.exports?.get(ts.escapeLeadingUnderscores(name));
  if (exported) return isSymbolFlagSet(exported, Alias | Value) ? exported : undefined;
  // A spread or a computed key may overwrite an earlier property.
  const entry = literalOf(holder)?.properties.findLast(
    (each) => !each.name || ts.isComputedPropertyName(each.name) || each.name.text === name,
  );
  return entry?.name && !ts.isComputedPropertyName(entry.name)
    ? checker.getSymbolAtLocation(entry.name)
    : undefined;
}

/** The object literal that gives a variable or a property its type. */
function literalOf({ valueDeclaration: node }: ts.Symbol): ts.ObjectLiteralExpression | undefined {
  const { type, initializer } = (node ?? {}) as Partial<ts.VariableDeclaration>;
  if (!initializer || type) return undefined;
  const isRetyped = ast.castsOf(initializer).some((cast) => !ts.isConstTypeReference(cast.type));
  const value = ast.unwrap(initializer);
  return !isRetyped && ts.isObjectLiteralExpression(value) ? value : undefined;
}

/** The platform's objects, such as `window`, hold nothing that a project defines. */
function isNamespace(symbol: ts.Symbol, program: ts.Program): boolean {
  if (isSymbolFlagSet(symbol, Class | Enum | Function | Module)) return true;
  const declaration = symbol.valueDeclaration;
  if (!declaration || !ts.isVariableDeclaration(declaration)) return false;
  const { initializer } = declaration;
  return initializer
    ? ts.isObjectLiteralExpression(ast.unwrap(initializer)) ||
        ast.staticCallName(ast.unwrap(initializer)) === 'Object.freeze'
    : ast.isAmbient(declaration) &&
        !program.isSourceFileDefaultLibrary(declaration.getSourceFile());
}

/** A static getter or a field without a value, such as a singleton's `instance`. */
function holdsState({ valueDeclaration: node }: ts.Symbol): boolean {
  if (!node || ast.isAmbient(node)) return false;
  return ts.isAccessor(node) || (ts.isPropertyDeclaration(node) && !node.initializer);
}
