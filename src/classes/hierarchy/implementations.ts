// From a declaration in typings to the code that implements it.
import ts from 'typescript';
import {
  isInstalled,
  libraryCacheKey,
  readScript,
  scriptBesideTypings,
  scriptsForTypings,
  shippedCodeOf,
} from '../../program';
import { append, cached, remember } from '../../util';
import { type Codebase, isBuiltIn, type TypedCodebase } from '../symbols/codebase';
import { resolveAlias, symbolOf } from '../symbols/symbols';

/** A node that gives a name its value, with the code in which its own names are looked up. */
interface Implementation {
  node: ts.Node;
  codebase: Codebase;
}

function exportsOfFile(
  fileName: string,
  { program, checker }: TypedCodebase,
): { name: string; declarations: ts.Declaration[] }[] {
  const source = program.getSourceFile(fileName);
  const module = source && checker.getSymbolAtLocation(source);
  const named = (module ? checker.getExportsOfModule(module) : []).map((symbol) => ({
    name: symbol.name,
    declarations: resolveAlias(symbol, checker).declarations ?? [],
  }));
  const whole = source?.statements.find(ts.isExportAssignment);
  const declarations = whole?.isExportEquals && symbolOf(whole.expression, checker)?.declarations;
  return declarations ? [{ name: 'default', declarations }, ...named] : named;
}

const exportNames = cached<object, Map<string, Map<ts.Node, string[]>>>(() => new Map());

/** The names under which a module of typings exports a declaration. */
export function exportNamesOf(
  declaration: ts.Node,
  typings: string,
  codebase: TypedCodebase,
): string[] {
  const byDeclaration = remember(exportNames(libraryCacheKey(codebase.program)), typings, () => {
    const names = new Map<ts.Node, string[]>();
    for (const { name, declarations } of exportsOfFile(typings, codebase)) {
      for (const each of declarations) append(names, each, name);
    }
    return names;
  });
  return byDeclaration.get(declaration) ?? [];
}

/** What hand-written typings describe, where the script beside them is one of the project's own. */
export function ownImplementationOf(
  declaration: ts.Node,
  codebase: TypedCodebase,
): Implementation | undefined {
  const source = declaration.getSourceFile();
  if (!source.isDeclarationFile || isInstalled(source)) return undefined;
  const script = scriptBesideTypings(source.fileName);
  if (script === undefined || !codebase.program.getSourceFile(script)) return undefined;
  const names = exportNamesOf(declaration, source.fileName, codebase);
  const node = exportsOfFile(script, codebase).find(({ name }) => names.includes(name))
    ?.declarations[0];
  return node && { node, codebase };
}

/** The code behind a name that the program knows only by typings, or not at all. */
export function implementationOf(
  reference: ts.Expression,
  codebase: TypedCodebase,
): Implementation | undefined {
  const declaration = codebase.definitionOf(reference);
  const own = declaration && ownImplementationOf(declaration, codebase);
  if (own ?? !codebase.settings.readLibraries) return own;
  const code = shippedCodeOf(codebase);
  if (!declaration) {
    // A package without typings can be found only through the import.
    const node = code.definitionOf(reference);
    const isElsewhere = node && node.getSourceFile() !== reference.getSourceFile();
    return isElsewhere ? { node, codebase: code } : undefined;
  }
  const source = declaration.getSourceFile();
  if (!source.isDeclarationFile || isBuiltIn(declaration, codebase)) return undefined;
  for (const { typings, script } of scriptsForTypings(source.fileName, codebase.program)) {
    for (const name of exportNamesOf(declaration, typings, codebase)) {
      const module = readScript(script);
      const node = module && code.exportedValue(module, name);
      if (node) return { node, codebase: code };
    }
  }
  return undefined;
}
