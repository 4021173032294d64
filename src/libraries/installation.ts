import ts from 'typescript';
import { acrossFiles } from '../syntax/across-files';
import { cached, remember } from '../syntax/cache';
import { runOfEditsOf } from '../syntax/edits-in-a-row';
import { hasModifier } from '../syntax/modifiers';

export function isInstalled({ fileName }: ts.SourceFile): boolean {
  return fileName.includes('/node_modules/');
}

/** Typings, and anything installed. */
export function isLibraryFile(source: ts.SourceFile): boolean {
  return source.isDeclarationFile || isInstalled(source);
}

/** Whether a file may add members to a type that another file declares. */
function mayAugment(source: ts.SourceFile): boolean {
  const isModule = ts.isExternalModule(source);
  // In a module, only `declare global` and `declare module` reach outside.
  return source.statements.some((statement) =>
    ts.isModuleDeclaration(statement)
      ? !isModule || hasModifier(statement, ts.SyntaxKind.DeclareKeyword)
      : !isModule && ts.isInterfaceDeclaration(statement),
  );
}

const librariesIn = acrossFiles((source) =>
  isLibraryFile(source) || mayAugment(source) ? source : undefined,
);

const installations = cached<object, WeakMap<ts.CompilerOptions, object>>(() => new WeakMap());

/**
 * A key under which to cache what follows from a program's libraries alone. An edit of the
 * project's own code leaves it the same, and a change of its typings or options does not.
 */
export const installationOf = cached((program: ts.Program): object =>
  remember(installations(librariesIn(program)), program.getCompilerOptions(), () => ({})),
);

const spans = cached<object, WeakMap<object, object>>(() => new WeakMap());

/** A key that lasts while one file is edited and the installation stays as it is. */
export const editingSpanOf = cached((program: ts.Program): object | undefined => {
  const run = runOfEditsOf(program);
  return run && remember(spans(run), installationOf(program), () => ({}));
});
