import ts from 'typescript';
import * as ast from '../../ast';
import { cached } from '../../util';

/** Every way to link two functions spells one of these. */
const MAY_LINK = /inherits|_extends|prototype/;

/** The functions in a file that are linked to a parent, as classes were before `class`. */
const constructorFunctionsIn = (source: ts.SourceFile): ts.Node[] =>
  (source.isDeclarationFile || !MAY_LINK.test(source.text)
    ? []
    : ast.findAll(source, ast.hasBody)
  ).filter(
    (fn) =>
      (ts.isFunctionDeclaration(fn) || ts.isFunctionExpression(fn)) &&
      ast.attachmentsOf(fn).parents.length > 0,
  );

/** The classes of a file that have an `extends` clause, and its linked constructor functions. */
export const subclassesIn = cached((source: ts.SourceFile): ts.Node[] => [
  ...ast.classesIn(source).filter(ast.extendsClauseOf),
  ...constructorFunctionsIn(source),
]);
