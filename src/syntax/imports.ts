import ts from 'typescript';
import { cached } from '../support/cache';

/** The names under which a file imports something by default, or renames it. */
export const renamedImportsIn = cached((source: ts.SourceFile): ts.Identifier[] =>
  source.statements.filter(ts.isImportDeclaration).flatMap(({ importClause }) => {
    const { name, namedBindings } = importClause ?? {};
    const named = namedBindings && ts.isNamedImports(namedBindings) ? namedBindings.elements : [];
    return [name ?? [], named.filter((each) => each.propertyName).map((each) => each.name)].flat();
  }),
);

/** `a` for `b` after `import { a as b }`. Any other name stays as it is. */
export function nameBeforeImport(name: string, source: ts.SourceFile): string {
  const specifier = renamedImportsIn(source).find(({ text }) => text === name)?.parent;
  return (specifier && ts.isImportSpecifier(specifier) && specifier.propertyName?.text) || name;
}
