// Whether code in other packages can extend a class, and so is bound by its contracts.
import ts from 'typescript';
import type { ClassModel } from '../hierarchy/model';
import { packageOf } from '../libraries/packages';
import { cached } from '../support/cache';
import { wrapped } from '../syntax/expressions';
import { isReference } from '../syntax/functions';
import { hasModifier } from '../syntax/modifiers';
import { contains, findAll } from '../syntax/walk';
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

/** Whether a class or a descendant leaves its file. An entry point may then pass it on in any way. */
export function isExported(cls: ClassModel): boolean {
  return (
    leavesFile(cls.declaration) ||
    descendantsOf(cls).some(({ declaration }) => leavesFile(declaration))
  );
}

function leavesFile(declaration: ts.Node): boolean {
  if (!ts.isClassDeclaration(declaration) || !declaration.name) return true;
  return (
    hasModifier(declaration, ts.SyntaxKind.ExportKeyword) ||
    namesPassedOnIn(declaration.getSourceFile()).has(declaration.name.text)
  );
}

/** The names that a file uses for more than a type, `new` or `extends`. */
const namesPassedOnIn = cached((source: ts.SourceFile) => {
  const isPassedOn = (name: ts.Identifier): boolean => {
    const { parent } = wrapped(name);
    return (
      ts.isExportSpecifier(parent) ||
      (isReference(name) &&
        !ts.isTypeNode(parent) &&
        !(ts.isNewExpression(parent) && contains(parent.expression, name)))
    );
  };
  return new Set(
    findAll(source, ts.isIdentifier)
      .filter(isPassedOn)
      .map(({ text }) => text),
  );
});
