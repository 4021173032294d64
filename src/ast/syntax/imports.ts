import ts from 'typescript';
import { cached } from '../../util';

/** The variables that an import declares. */
export function namesImportedBy({ importClause }: ts.ImportDeclaration): ts.Identifier[] {
  const named = importClause?.namedBindings;
  const others = named && ts.isNamedImports(named) ? named.elements : [named];
  return [importClause, ...others].flatMap((each) => each?.name ?? []);
}

/** The module of the import or re-export that a node is, or is a part of. */
export function moduleSpecifierOf(node: ts.Node): ts.StringLiteralLike | undefined {
  const reference = ts.isImportEqualsDeclaration(node) && node.moduleReference;
  const named =
    reference && ts.isExternalModuleReference(reference)
      ? reference.expression
      : ts.findAncestor(
          node,
          (outer) => ts.isImportDeclaration(outer) || ts.isExportDeclaration(outer),
        )?.moduleSpecifier;
  return named && ts.isStringLiteralLike(named) ? named : undefined;
}

export function importedNamesIn(source: ts.SourceFile): ts.Identifier[] {
  return source.statements.filter(ts.isImportDeclaration).flatMap(namesImportedBy);
}

/** The names under which a file imports something by default, or renames it. */
export const renamedImportsIn = cached((source: ts.SourceFile): ts.Identifier[] =>
  importedNamesIn(source).filter(
    ({ parent }) => ts.isImportClause(parent) || (parent as ts.ImportSpecifier).propertyName,
  ),
);

/** `a` for `b` after `import { a as b }`. Any other name stays as it is. */
export function nameBeforeImport(name: string, source: ts.SourceFile): string {
  const specifier = renamedImportsIn(source).find(({ text }) => text === name)?.parent;
  return (specifier && ts.isImportSpecifier(specifier) && specifier.propertyName?.text) || name;
}
