import ts from 'typescript';
import { isAccess, lastNameOf, unwrap, wrapped } from '../syntax/expressions';
import { indexOf } from '../syntax/file-index';
import { contains } from '../syntax/walk';
import { chainOf } from './ancestors';
import { classNamedBy } from './evaluate';
import type { ClassModel, Codebase } from './model';
import { applicationOf } from './scopes';

/** One link that a call of a mixin adds to a chain. */
export interface MixinLink {
  link: ClassModel;
  call: ts.CallExpression;
}

/** Every application of a mixin in a file that the syntax can see through. */
export function mixinLinksIn(source: ts.SourceFile, codebase: Codebase): MixinLink[] {
  return indexOf(source)
    .calls.filter(mayApplyMixin)
    .flatMap((call) => {
      const links: MixinLink[] = [];
      for (const link of chainOf(classNamedBy(call, codebase))) {
        // A class expression written as an argument belongs to no application.
        if (applicationOf(link) !== call || contains(call, link.declaration)) break;
        links.push({ link, call });
      }
      return links;
    });
}

/** Resolving every callee would be slow, so a call must be extended or be given a class's name. */
function mayApplyMixin(call: ts.CallExpression): boolean {
  let outer = wrapped(call);
  while (ts.isCallExpression(outer.parent) && outer.parent.expression !== outer)
    outer = wrapped(outer.parent);
  return (
    ts.isHeritageClause(outer.parent) || call.arguments.some((each) => looksLikeClass(each, 0))
  );
}

function looksLikeClass(given: ts.Expression, depth: number): boolean {
  const expression = unwrap(given);
  if (ts.isCallExpression(expression)) {
    return depth < 50 && expression.arguments.some((each) => looksLikeClass(each, depth + 1));
  }
  if (ts.isIdentifier(expression) || isAccess(expression)) {
    return /^_*\p{Lu}(?![\p{Lu}\d]*_)/u.test(lastNameOf(expression) ?? '');
  }
  return ts.isClassExpression(expression);
}
