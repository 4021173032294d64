import { isSymbolFlagSet } from 'ts-api-utils';
import ts from 'typescript';
import { ancestorsOf } from '../../hierarchy/ancestors';
import type { ClassModel } from '../../hierarchy/model';
import { requiredBy } from '../../libraries/module-exports';
import { isOwnClass } from '../../members/shipped-classes';
import { append, cachedWithin } from '../../support/cache';
import type { TypedCodebase } from '../../symbols/codebase';
import { compilerOptionsOf } from '../../symbols/compiler-options';
import { symbolOf } from '../../symbols/symbols';
import { isNamed, isPlainAssignment, rootOf } from '../../syntax/expressions';
import { indexOf } from '../../syntax/file-index';
import { referencesTo, runsLater } from '../../syntax/functions';
import { moduleSpecifierOf, namesImportedBy } from '../../syntax/imports';
import { isAmbient, isJavaScript } from '../../syntax/modifiers';

/** An ancestor whose module loads this class's module before the ancestor exists, and where. */
export function importCycleOf(
  cls: ClassModel,
  codebase: TypedCodebase,
): { base: ClassModel; specifier: ts.Expression } | undefined {
  const source = cls.declaration.getSourceFile();
  if (!isMadeOnLoad(cls.declaration)) return undefined;
  for (const base of ancestorsOf(cls)) {
    const home = base.declaration.getSourceFile();
    // A function declaration is hoisted, and a mixin's class is made when it is called.
    const isExposed = ts.isClassLike(base.declaration) && isMadeOnLoad(base.declaration);
    if (home === source || !isOwnClass(base) || !isExposed) continue;
    const specifier = importsIn(codebase, home)
      .get(source)
      ?.find((each) => loadsBefore(each, base, codebase));
    if (specifier) return { base, specifier };
  }
  return undefined;
}

function isMadeOnLoad(node: ts.Node): boolean {
  return !isAmbient(node) && !ts.findAncestor(node.parent, runsLater);
}

/** For each module that a file names at its top level, the places where it does. */
const importsIn = cachedWithin((codebase: TypedCodebase, source: ts.SourceFile) => {
  const byModule = new Map<ts.Node, ts.Expression[]>();
  for (const specifier of specifiersIn(source)) {
    const module = codebase.checker
      .getSymbolAtLocation(specifier)
      ?.declarations?.find(ts.isSourceFile);
    if (module) append(byModule, module, specifier);
  }
  return byModule;
});

function specifiersIn(source: ts.SourceFile): ts.Expression[] {
  const imported = source.statements.flatMap((statement) => moduleSpecifierOf(statement) ?? []);
  const required = (source.text.includes('require') ? indexOf(source).calls : [])
    .filter((call) => ts.isIdentifier(call.expression) && requiredBy(call) && isMadeOnLoad(call))
    .flatMap((call) => call.arguments[0] ?? []);
  return [...imported, ...required];
}

function loadsBefore(specifier: ts.Expression, base: ClassModel, codebase: TypedCodebase): boolean {
  const { parent } = specifier;
  if (ts.isCallExpression(parent)) return specifier.pos < exportedAt(base);
  if (ts.isExternalModuleReference(parent)) {
    const { name, isTypeOnly } = parent.parent;
    return !isTypeOnly && specifier.pos < exportedAt(base) && isUsedAsValue(name, codebase);
  }
  const keepsImports =
    isJavaScript(parent) || !!compilerOptionsOf(parent, codebase).verbatimModuleSyntax;
  if (ts.isExportDeclaration(parent)) {
    const { exportClause: clause, isTypeOnly } = parent;
    const names = clause && ts.isNamedExports(clause) ? clause.elements : undefined;
    const passesValue = names?.some((each) => !each.isTypeOnly && isValue(each.name, codebase));
    return !isTypeOnly && (keepsImports || (passesValue ?? true));
  }
  if (!ts.isImportDeclaration(parent) || !parent.importClause) return true;
  if (parent.importClause.getFirstToken()?.kind === ts.SyntaxKind.TypeKeyword) return false;
  // The compiler drops an import whose names are used only as types.
  return keepsImports || namesImportedBy(parent).some((name) => isUsedAsValue(name, codebase));
}

/** A `require` after `module.exports = Base` is the usual way out of the cycle. */
function exportedAt({ declaration, name }: ClassModel): number {
  const assignment = indexOf(declaration.getSourceFile()).changes.find(
    (each) =>
      isPlainAssignment(each) &&
      ['module', 'exports'].some((root) => isNamed(rootOf(each.left), root)) &&
      referencesTo(name, each.right).length > 0,
  );
  return (assignment ?? declaration).end;
}

function isValue(name: ts.Node, { checker }: TypedCodebase): boolean {
  const symbol = symbolOf(name, checker);
  const { ConstEnum, Value } = ts.SymbolFlags;
  return !!symbol && isSymbolFlagSet(symbol, Value) && !isSymbolFlagSet(symbol, ConstEnum);
}

function isUsedAsValue(name: ts.Identifier, codebase: TypedCodebase): boolean {
  return (
    isValue(name, codebase) &&
    referencesTo(name.text, name.getSourceFile()).some((each) => !isInType(each))
  );
}

function isInType(reference: ts.Node): boolean {
  const isType = (outer: ts.Node): boolean => ts.isTypeNode(outer) && ts.isPartOfTypeNode(outer);
  return !!ts.findAncestor(reference, (outer) => isType(outer) || ts.isImportSpecifier(outer));
}
