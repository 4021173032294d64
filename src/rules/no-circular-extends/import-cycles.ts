import { isSymbolFlagSet } from 'ts-api-utils';
import ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, TypedCodebase } from '../../classes';
import { isNodeModule, requiredBy } from '../../program';
import { append, cachedWithin } from '../../util';

/** Whether class declarations lead from a class back to itself. `View = class extends View {}` is no cycle. */
export function extendsItself(cls: ClassModel): boolean {
  const seen = new Set<ts.Node>();
  let link = classes.parentOf(cls) ? undefined : cls.declaration;
  while (link && ts.isClassDeclaration(link) && !ast.isAmbient(link) && !seen.has(link)) {
    seen.add(link);
    const parent = ast.extendsClauseOf(link)?.expression;
    link = parent && cls.codebase.definitionOf(classes.valueBehindVariables(parent, cls.codebase));
  }
  return seen.size > 0 && link === cls.declaration;
}

/** An ancestor whose module loads this class's module before the ancestor exists, and where. */
export function importCycleOf(
  cls: ClassModel,
  codebase: TypedCodebase,
): { base: ClassModel; specifier: ts.Expression } | undefined {
  const source = cls.declaration.getSourceFile();
  if (!runsOnLoad(cls.declaration)) return undefined;
  for (const base of classes.ancestorsOf(cls)) {
    const home = base.declaration.getSourceFile();
    // A function declaration is hoisted, and a mixin's class is made when it is called.
    const isDefinedOnLoad = ts.isClassLike(base.declaration) && runsOnLoad(base.declaration);
    if (home === source || !classes.isOwnClass(base) || !isDefinedOnLoad) continue;
    const specifier = importsIn(codebase, home)
      .get(source)
      ?.find((each) => loadsBefore(each, base, codebase));
    if (specifier) return { base, specifier };
  }
  return undefined;
}

function runsOnLoad(node: ts.Node): boolean {
  return !ast.isAmbient(node) && !ts.findAncestor(node.parent, ast.isDeferredCode);
}

/** The specifiers by which a file imports or requires each module at its top level. */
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
  const imported = source.statements.flatMap((statement) => ast.moduleSpecifierOf(statement) ?? []);
  const required = (source.text.includes('require') ? ast.getFileIndex(source).calls : [])
    .filter((call) => ts.isIdentifier(call.expression) && requiredBy(call) && runsOnLoad(call))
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
  if (runsImportsInPlace(specifier, codebase) && specifier.pos >= exportedAt(base)) return false;
  const keepsImports =
    ast.isJavaScript(parent) || !!classes.compilerOptionsOf(parent, codebase).verbatimModuleSyntax;
  if (ts.isExportDeclaration(parent)) {
    const { exportClause: clause, isTypeOnly } = parent;
    const names = clause && ts.isNamedExports(clause) ? clause.elements : undefined;
    const passesValue = names?.some((each) => !each.isTypeOnly && isValue(each.name, codebase));
    return !isTypeOnly && (keepsImports || (passesValue ?? true));
  }
  if (!ts.isImportDeclaration(parent) || !parent.importClause) return true;
  if (parent.importClause.getFirstToken()?.kind === ts.SyntaxKind.TypeKeyword) return false;
  // The compiler drops an import whose names are used only as types.
  return keepsImports || ast.namesImportedBy(parent).some((name) => isUsedAsValue(name, codebase));
}

/** tsc turns each import into a `require` at the same place. ES modules and other compilers hoist them. */
function runsImportsInPlace(node: ts.Node, codebase: TypedCodebase): boolean {
  const options = classes.compilerOptionsOf(node, codebase);
  const { impliedNodeFormat, fileName } = node.getSourceFile();
  const isCommonJs = isNodeModule(options.module)
    ? impliedNodeFormat === ts.ModuleKind.CommonJS
    : options.module === ts.ModuleKind.CommonJS && !/\.m[jt]s$/.test(fileName);
  return (
    isCommonJs &&
    (!ast.isJavaScript(node) || classes.emitsJavaScript(options)) &&
    classes.buildOf(node, codebase) === 'tsc'
  );
}

/** A `require` after `module.exports = Base` is the usual way out of the cycle. */
function exportedAt({ declaration, name }: ClassModel): number {
  const source = declaration.getSourceFile();
  const exported = source.statements
    .filter(ts.isExportAssignment)
    .find(({ expression }) => ast.referencesTo(name, expression).length > 0);
  // tsc moves `export =` to the end of the file.
  if (exported) return exported.isExportEquals ? source.end : exported.end;
  const assignment = ast
    .getFileIndex(source)
    .changes.find(
      (each) =>
        ast.isPlainAssignment(each) &&
        ['module', 'exports'].some((root) => ast.isNamed(ast.rootOf(each.left), root)) &&
        ast.referencesTo(name, each.right).length > 0,
    );
  return (assignment ?? declaration).end;
}

function isValue(name: ts.Node, { checker }: TypedCodebase): boolean {
  const symbol = classes.symbolOf(name, checker);
  const { ConstEnum, Value } = ts.SymbolFlags;
  return !!symbol && isSymbolFlagSet(symbol, Value) && !isSymbolFlagSet(symbol, ConstEnum);
}

function isUsedAsValue(name: ts.Identifier, codebase: TypedCodebase): boolean {
  return (
    isValue(name, codebase) &&
    ast.referencesTo(name.text, name.getSourceFile()).some((each) => !isInType(each))
  );
}

function isInType(reference: ts.Node): boolean {
  const isType = (outer: ts.Node): boolean => ts.isTypeNode(outer) && ts.isPartOfTypeNode(outer);
  return !!ts.findAncestor(reference, (outer) => isType(outer) || ts.isImportSpecifier(outer));
}
