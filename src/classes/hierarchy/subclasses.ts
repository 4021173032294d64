import ts from 'typescript';
import * as ast from '../../ast';
import { cached } from '../../util';

/** Every way to make one function inherit from another contains one of these words. */
const MAY_LINK = /inherits|_extends|prototype/;

/** The ES5-style constructor functions in a file that have a parent. */
const constructorFunctionsIn = (source: ts.SourceFile): ts.Node[] =>
  (source.isDeclarationFile || !MAY_LINK.test(source.text)
    ? []
    : ast.findAll(source, ast.hasBody)
  ).filter(
    (fn) =>
      (ts.isFunctionDeclaration(fn) || ts.isFunctionExpression(fn)) &&
      ast.attachmentsOf(fn).parents.length > 0,
  );

/** The classes and constructor functions of one file that have a parent. */
export const subclassesIn = cached((source: ts.SourceFile): ts.Node[] => [
  ...ast.classesIn(source).filter(ast.extendsClauseOf),
  ...constructorFunctionsIn(source),
]);
