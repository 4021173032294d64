// Which tag a decorator stands for. Imports are resolved only where the name is not enough.
import { isNamedImportsOrExports } from 'ts-api-utils';
import ts from 'typescript';
import * as ast from '../../ast';
import type { Settings } from '../../program';
import { cached, indexedFacts } from '../../util';
import type { Codebase } from '../symbols/codebase';
import { symbolOf } from '../symbols/symbols';
import { knownTagsOf } from './known-tags';

/** The original names of what a statement renames on import or export. */
function namesRenamedBy(statement: ts.Statement): (string | undefined)[] {
  if (ts.isExportAssignment(statement)) return [ast.lastNameOf(statement.expression)];
  if (ts.isImportEqualsDeclaration(statement))
    return [ast.identifiersAndStrings(statement.moduleReference).split(' ').at(-1)];
  const list = ts.isImportDeclaration(statement)
    ? statement.importClause?.namedBindings
    : ts.isExportDeclaration(statement) && statement.exportClause;
  const elements = list && isNamedImportsOrExports(list) ? list.elements : [];
  return elements.flatMap(({ propertyName }) => propertyName?.text ?? []);
}

/** Rules out most decorators by name. It stays the same across edits, so it can be a cache key. */
export interface TagFilter {
  name: string;
  settings: Settings;
  mayBeTag: (decorator: ts.Decorator) => boolean;
}

const filtersFor = cached((settings: Settings) => ({
  byName: {
    name: 'by name',
    settings,
    mayBeTag: (each: ts.Decorator) => knownTagsOf(settings).has(ast.nameOfDecorator(each)),
  },
  none: { name: 'none', settings, mayBeTag: () => true },
  renamings: indexedFacts(
    'renamed tags',
    ({ statements }) => statements.flatMap(namesRenamedBy).find(knownTagsOf(settings).has),
    'of the settings',
  ),
}));

/** If some file renames a tag's decorator on import or export, any decorator may be that tag. */
export function tagFilterOf({ program, settings }: Codebase): TagFilter {
  const { byName, none, renamings } = filtersFor(settings);
  return renamings(program).size > 0 ? none : byName;
}

/** The tag that a decorator stands for, by the name under which it was imported or declared. */
export function tagNameOf(decorator: ts.Decorator, codebase: Codebase): string | undefined {
  const { checker, settings } = codebase;
  const callee = ast.targetOf(ast.unwrap(decorator.expression));
  const mayBeRenamed =
    checker && ts.isIdentifier(callee) && tagFilterOf(codebase).mayBeTag(decorator);
  const declared = mayBeRenamed ? symbolOf(callee, checker)?.name : undefined;
  return [ast.nameOfDecorator(decorator), declared].find(knownTagsOf(settings).has);
}
