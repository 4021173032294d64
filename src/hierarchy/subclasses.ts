import ts from 'typescript';
import { cached } from '../support/cache';
import { classesIn, extendsClauseOf } from '../syntax/classes';
import { hasBody } from '../syntax/functions';
import { findAll } from '../syntax/walk';
import { attachmentsOf } from '../writes/attachments';

/** Every way to link two functions spells one of these. */
const MAY_LINK = /inherits|_extends|prototype/;

/** The functions in a file that are linked to a parent, as classes were before `class`. */
const constructorFunctionsIn = (source: ts.SourceFile): ts.Node[] =>
  (source.isDeclarationFile || !MAY_LINK.test(source.text) ? [] : findAll(source, hasBody)).filter(
    (fn) =>
      (ts.isFunctionDeclaration(fn) || ts.isFunctionExpression(fn)) &&
      attachmentsOf(fn).parents.length > 0,
  );

/** The classes of a file that have an `extends` clause, and its linked constructor functions. */
export const subclassesIn = cached((source: ts.SourceFile): ts.Node[] => [
  ...classesIn(source).filter(extendsClauseOf),
  ...constructorFunctionsIn(source),
]);
