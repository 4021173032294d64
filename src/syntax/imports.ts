import ts from 'typescript';
import { cached } from './cache';

export interface NamedImport {
  /** The name under which the module exports it. */
  exported: string;
  module: string;
}

/** What a file imports between braces, by local name. */
export const namedImportsIn = cached((source: ts.SourceFile): Map<string, NamedImport> => {
  const imports = new Map<string, NamedImport>();
  for (const { importClause, moduleSpecifier } of source.statements.filter(
    ts.isImportDeclaration,
  )) {
    const bindings = importClause?.namedBindings;
    if (!bindings || !ts.isNamedImports(bindings) || !ts.isStringLiteral(moduleSpecifier)) continue;
    for (const { name, propertyName = name } of bindings.elements) {
      imports.set(name.text, { exported: propertyName.text, module: moduleSpecifier.text });
    }
  }
  return imports;
});
