// Whether code in other packages can extend a class, and so is bound by its contracts.
import ts from 'typescript';
import * as ast from '../../ast';
import type { ClassModel } from '../../classes';
import { packageOf } from '../../program';
import { cached } from '../../util';
import { descendantsOf } from './descendants';

const ENTRY_FIELDS = ['exports', 'files', 'main', 'module', 'types', 'typings'];

/** What a class's `package.json` says: whether it is `private`, and whether it offers any file. */
export function packagingOf({ declaration, codebase }: ClassModel): {
  isPrivate: boolean;
  hasEntry: boolean;
} {
  const manifest = packageOf(declaration, codebase)?.manifest ?? {};
  return {
    isPrivate: !!manifest.private,
    hasEntry: ENTRY_FIELDS.some((field) => field in manifest),
  };
}

/** Whether a class or a descendant escapes its file. An entry point may then re-export it. */
export function isExported(cls: ClassModel): boolean {
  return (
    escapesFile(cls.declaration) ||
    descendantsOf(cls).some(({ declaration }) => escapesFile(declaration))
  );
}

function escapesFile(declaration: ts.Node): boolean {
  if (!ts.isClassDeclaration(declaration) || !declaration.name) return true;
  return (
    ast.hasModifier(declaration, ts.SyntaxKind.ExportKeyword) ||
    escapingNamesIn(declaration.getSourceFile()).has(declaration.name.text)
  );
}

/** The names that a file uses for more than a type, `new` or `extends`. */
const escapingNamesIn = cached((source: ts.SourceFile) => {
  const escapes = (name: ts.Identifier): boolean => {
    const { parent } = ast.outermostWrapper(name);
    return (
      ts.isExportSpecifier(parent) ||
      (ast.isReference(name) &&
        !ts.isTypeNode(parent) &&
        !(ts.isNewExpression(parent) && ast.contains(parent.expression, name)))
    );
  };
  return new Set(
    ast
      .findAll(source, ts.isIdentifier)
      .filter(escapes)
      .map(({ text }) => text),
  );
});
