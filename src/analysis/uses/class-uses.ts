// Where the project names a class, under whatever name it has there.
import ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Codebase } from '../../classes';
import { isInLibrary } from '../../program';
import { append, cached } from '../../util';

/** The project's own files. */
export function ownFilesOf({ program }: Codebase): ts.SourceFile[] {
  return program.getSourceFiles().filter((source) => !isInLibrary(source));
}

const constructionsByClass = cached((codebase: Codebase) => {
  const byClass = new Map<ts.Node | undefined, ts.NewExpression[]>();
  for (const node of ownFilesOf(codebase).flatMap(
    (source) => ast.getFileIndex(source).constructions,
  )) {
    append(byClass, classes.classNamedBy(node.expression, codebase)?.declaration, node);
  }
  return byClass;
});

/** Each `new` of exactly this class. It reads the whole program, so call it last. */
export function constructionsOf({
  declaration,
  codebase,
}: ClassModel): readonly ts.NewExpression[] {
  return constructionsByClass(codebase).get(declaration) ?? [];
}

/** Whether a file has the class's name in its code, or imports it, perhaps renamed by a barrel. */
export function mentionsClass(
  source: ts.SourceFile,
  { name, declaration, codebase }: ClassModel,
): boolean {
  return (
    ast
      .findNearText(source, ast.patternOfName(name), ts.isIdentifier)
      .some(({ text }) => text === name) ||
    ast.importedNamesIn(source).some((local) => codebase.definitionOf(local) === declaration)
  );
}

/** The calls in a class's file whose first argument is it or its prototype: `install(Shape, …)`. */
export function callsPassingClass(cls: ClassModel): ts.CallExpression[] {
  return ast
    .getFileIndex(cls.declaration.getSourceFile())
    .calls.filter(
      ({ arguments: [first] }) =>
        first && isClassItself(ast.objectOf(first, 'prototype') ?? first, cls),
    );
}

/** The class by a name, as `this` in static code, or as `this.constructor`. */
export function isClassItself(expression: ts.Expression, cls: ClassModel): boolean {
  const named = classes.namedReceiver(expression, cls.codebase);
  return !!named?.isStatic && named.cls.declaration === cls.declaration;
}
