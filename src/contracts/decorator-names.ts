// Which tag a decorator stands for, told without resolving an import wherever that is possible.
import ts from 'typescript';
import { acrossFiles, cached } from '../support/cache';
import type { Codebase } from '../symbols/codebase';
import { symbolOf } from '../symbols/symbols';
import { lastNameOf, targetOf, unwrap } from '../syntax/expressions';
import { nameOfDecorator } from '../syntax/modifiers';
import { wordingOf } from '../variables/same-code';
import { knownTagsOf } from './known-tags';

/** The names that a statement imports or exports under another. */
function namesRenamedBy(statement: ts.Statement): (string | undefined)[] {
  if (ts.isExportAssignment(statement)) return [lastNameOf(statement.expression)];
  if (ts.isImportEqualsDeclaration(statement))
    return [wordingOf(statement.moduleReference).split(' ').at(-1)];
  const list = ts.isImportDeclaration(statement)
    ? statement.importClause?.namedBindings
    : ts.isExportDeclaration(statement) && statement.exportClause;
  const elements =
    list && (ts.isNamedImports(list) || ts.isNamedExports(list)) ? list.elements : [];
  return elements.flatMap(({ propertyName }) => propertyName?.text ?? []);
}

const renamedNames = acrossFiles(({ statements }) => statements.flatMap(namesRenamedBy));

/** Whether some file passes a tag's name on under another, so that any decorator may stand for it. */
const renamesTag = cached(({ program, settings }: Codebase): boolean =>
  renamedNames(program).some((names) => names.some(knownTagsOf(settings).has)),
);

/** The tag that a decorator stands for, by the name under which it was imported or declared. */
export function tagNameOf(decorator: ts.Decorator, codebase: Codebase): string | undefined {
  const { checker, settings } = codebase;
  const callee = targetOf(unwrap(decorator.expression));
  const mayBeRenamed = checker && ts.isIdentifier(callee) && renamesTag(codebase);
  const declared = mayBeRenamed ? symbolOf(callee, checker)?.name : undefined;
  return [nameOfDecorator(decorator), declared].find(knownTagsOf(settings).has);
}
