import ts from 'typescript';
import { attachmentsOf } from './attachments';
import { cached } from './cache';
import { hasBody } from './functions';
import { findAll } from './walk';

/** Twice as fast to rule out as what it narrows down to. */
const MAY_LINK = /inherits|__extends|prototype/;
const LINKS_PROTOTYPES =
  /inherits\b|__extends|Object\.create|setPrototypeOf|__proto__|\.prototype\s*=/;

/** The functions in a file that are linked to a parent, as classes were before `class`. */
export const constructorFunctionsIn = cached((source: ts.SourceFile): ts.Node[] => {
  if (
    source.isDeclarationFile ||
    !MAY_LINK.test(source.text) ||
    !LINKS_PROTOTYPES.test(source.text)
  )
    return [];
  return findAll(source, hasBody).filter(
    (fn) =>
      (ts.isFunctionDeclaration(fn) || ts.isFunctionExpression(fn)) &&
      attachmentsOf(fn).parents.length > 0,
  );
});
