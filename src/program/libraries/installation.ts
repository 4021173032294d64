import ts from 'typescript';
import * as ast from '../../ast';
import { acrossFiles, indexedAnswers } from '../../util';
import { cachedUntilDiskChanges } from '../files/disk';

export function isInstalled(node: ts.Node): boolean {
  return node.getSourceFile().fileName.includes('/node_modules/');
}

/** Whether a node is in typings, or in anything installed. */
export function isInLibrary(node: ts.Node): boolean {
  return node.getSourceFile().isDeclarationFile || isInstalled(node);
}

/** Whether a file may add members to a type that another file declares. */
function mayAugment(source: ts.SourceFile): boolean {
  const isModule = ts.isExternalModule(source);
  // In a module, only `declare global` and `declare module` reach outside.
  return source.statements.some((statement) =>
    ts.isModuleDeclaration(statement)
      ? !isModule || ast.hasModifier(statement, ts.SyntaxKind.DeclareKeyword)
      : !isModule && ts.isInterfaceDeclaration(statement),
  );
}

const librariesIn = acrossFiles((source) =>
  isInLibrary(source) || mayAugment(source) ? source : undefined,
);

const lastLibrariesFor = cachedUntilDiskChanges<
  ts.CompilerOptions,
  { libraries?: readonly ts.SourceFile[] }
>(() => ({}));

/**
 * A key under which to cache what follows from a program's libraries alone. An edit of the
 * project's own code leaves it the same. A change of typings, options or packages does not.
 */
export const libraryCacheKey = cachedUntilDiskChanges((program: ts.Program): object => {
  // A program that loads on demand may have seen too few files, so it shares no results.
  if (indexedAnswers.has(program)) return {};
  const [last, libraries] = [lastLibrariesFor(program.getCompilerOptions()), librariesIn(program)];
  const known = last.libraries;
  if (known?.length === libraries.length && known.every((file, at) => file === libraries[at]))
    return known;
  return (last.libraries = [...libraries]);
});
