import { isSymbolFlagSet } from 'ts-api-utils';
import ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Scope, TypedCodebase } from '../../classes';
import { resolveScript } from '../../program';

/** Why an expression leads to no class. */
export interface Cause {
  messageId: 'anyType' | 'opaqueExpression' | 'unresolvedImport' | 'untypedPackage';
  /** As far as the expression could be followed. */
  at: ts.Node;
  module?: string;
}

export function causeOf(expression: ts.Expression, scope: Scope, codebase: TypedCodebase): Cause {
  const value = classes.evaluateClassExpression(expression, scope);
  const at = value.kind === 'unknown' ? value.at : expression;
  const { checker, program } = codebase;
  const specifier = ts.isExpression(at) ? brokenImportBehind(at, checker) : undefined;
  if (specifier) {
    const { text: module } = specifier;
    const symbol = checker.getSymbolAtLocation(specifier);
    const isUntypedScript = symbol
      ? !isReadable(specifier, checker)
      : resolveScript(module, specifier.getSourceFile().fileName, program) !== undefined;
    return { messageId: isUntypedScript ? 'untypedPackage' : 'unresolvedImport', at, module };
  }
  const isAny = ast.isName(at) && classes.isUntyped(checker.getTypeAtLocation(at));
  return { messageId: isAny ? 'anyType' : 'opaqueExpression', at };
}

/** The module that `Base`, `kit.Base` or `mixin(…)` should come from, through any re-exports. */
function brokenImportBehind(
  expression: ts.Expression,
  checker: ts.TypeChecker,
): ts.StringLiteralLike | undefined {
  const seen = new Set<ts.Node>();
  let last: ts.StringLiteralLike | undefined;
  for (let node: ts.Node | undefined = expression; node && !seen.has(node);) {
    seen.add(node);
    const specifier = specifierOf(node);
    if (specifier && !isReadable(specifier, checker)) return specifier;
    last = specifier ?? last;
    node = stepTowardsImport(node, checker);
  }
  // The module is there, and has no such export.
  const root = ast.rootOf(expression);
  return ts.isIdentifier(root) && !classes.symbolOf(root, checker)?.declarations ? last : undefined;
}

function isReadable(specifier: ts.StringLiteralLike, checker: ts.TypeChecker): boolean {
  return !!checker
    .getSymbolAtLocation(specifier)
    ?.declarations?.some((each) => !ts.isModuleDeclaration(each) || each.body);
}

/**
 * One step from a use towards its import. `valueBehindVariables` would skip the imports and re-exports
 * on the way, and one of those is what is broken.
 */
function stepTowardsImport(node: ts.Node, checker: ts.TypeChecker): ts.Node | undefined {
  if (ts.isVariableDeclaration(node) && node.initializer) return ast.unwrap(node.initializer);
  if (ts.isBindingElement(node)) return node.parent.parent;
  if (ast.isAccess(node) || ts.isCallExpression(node)) return ast.unwrap(node.expression);
  if (ts.isIdentifier(node)) return checker.getSymbolAtLocation(node)?.declarations?.[0];
  const name = ast.ownNameOf(node);
  const alias = name && checker.getSymbolAtLocation(name);
  return alias && isSymbolFlagSet(alias, ts.SymbolFlags.Alias)
    ? checker.getImmediateAliasedSymbol(alias)?.declarations?.[0]
    : undefined;
}

/** The module that an import, a re-export or a `require` names. */
function specifierOf(node: ts.Node): ts.StringLiteralLike | undefined {
  const isRequire = ts.isCallExpression(node) && ast.isNamed(node.expression, 'require');
  return isRequire ? node.arguments.find(ts.isStringLiteralLike) : ast.moduleSpecifierOf(node);
}
