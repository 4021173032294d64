import ts from 'typescript';
import { cached } from './cache';

const renamedImportsIn = cached((source: ts.SourceFile): Map<string, string> => {
  const imports = new Map<string, string>();
  for (const { importClause } of source.statements.filter(ts.isImportDeclaration)) {
    const bindings = importClause?.namedBindings;
    if (!bindings || !ts.isNamedImports(bindings)) continue;
    for (const { name, propertyName } of bindings.elements) {
      if (propertyName) imports.set(name.text, propertyName.text);
    }
  }
  return imports;
});

/** `a` for `b` after `import { a as b }`. Any other name stays as it is. */
export function nameBeforeImport(name: string, source: ts.SourceFile): string {
  return renamedImportsIn(source).get(name) ?? name;
}
