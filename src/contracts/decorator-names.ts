// Which decorators may be contracts, told without resolving an import wherever that is possible.
import ts from 'typescript';
import type { Codebase } from '../hierarchy/model';
import { symbolOf } from '../hierarchy/symbols';
import type { Settings } from '../settings/types';
import { acrossFiles } from '../syntax/across-files';
import { cached, remember } from '../syntax/cache';
import { normalizeTagName } from '../syntax/doc-tags';
import { lastNameOf, unwrap } from '../syntax/expressions';
import { nameBeforeImport } from '../syntax/imports';
import { knownTagsOf } from './known-tags';

/** What a search for contracts has to know of a program. It outlasts edits, and so keys caches. */
export interface TagNaming {
  settings: Settings;
  /** Some file passes a tag's name on under another, so that any decorator may stand for a tag. */
  isRenamed: boolean;
  isTag: (name: string | undefined) => boolean;
}

/** Whether a statement imports or exports a tag's name under another. */
function renamesTag(statement: ts.Statement, isTag: TagNaming['isTag']): boolean {
  if (ts.isExportAssignment(statement)) return isTag(lastNameOf(statement.expression));
  if (ts.isImportEqualsDeclaration(statement)) {
    const { moduleReference } = statement;
    return ts.isQualifiedName(moduleReference) && isTag(moduleReference.right.text);
  }
  const list = ts.isImportDeclaration(statement)
    ? statement.importClause?.namedBindings
    : ts.isExportDeclaration(statement) && statement.exportClause;
  return (
    !!list &&
    (ts.isNamedImports(list) || ts.isNamedExports(list)) &&
    list.elements.some(({ propertyName }) => propertyName && isTag(propertyName.text))
  );
}

const namingsUnder = cached((settings: Settings) => {
  const { tags } = knownTagsOf(settings);
  const answers = new Map<string, boolean>();
  const isTag = (name = ''): boolean =>
    remember(answers, name, () => tags.has(normalizeTagName(name)));
  return {
    plain: { settings, isTag, isRenamed: false },
    renamed: { settings, isTag, isRenamed: true },
    renamingsIn: acrossFiles(({ statements }) =>
      statements.find((each) => renamesTag(each, isTag)),
    ),
  };
});

export function tagNamingOf({ settings, program }: Codebase): TagNaming {
  const { plain, renamed, renamingsIn } = namingsUnder(settings);
  return renamingsIn(program).length > 0 ? renamed : plain;
}

/** `name` in `@name` and `@name(…)`. */
export function calleeOf(decorator: ts.Decorator): ts.Expression {
  const expression = unwrap(decorator.expression);
  return ts.isCallExpression(expression) ? unwrap(expression.expression) : expression;
}

export function mayStandForTag(decorator: ts.Decorator, naming: TagNaming): boolean {
  return naming.isRenamed || naming.isTag(lastNameOf(calleeOf(decorator)));
}

const tagNamesByFile = cached<Codebase, WeakMap<ts.SourceFile, Map<string, string | undefined>>>(
  () => new WeakMap(),
);

/** The tag that a decorator stands for, by the name under which it was imported or declared. */
export function tagNameOf(decorator: ts.Decorator, codebase: Codebase): string | undefined {
  const naming = tagNamingOf(codebase);
  if (!mayStandForTag(decorator, naming)) return undefined;
  const [callee, source] = [calleeOf(decorator), decorator.getSourceFile()];
  if (!ts.isIdentifier(callee)) return [lastNameOf(callee)].find(naming.isTag);
  // A file uses the same few over and over.
  const known = remember(
    tagNamesByFile(codebase),
    source,
    () => new Map<string, string | undefined>(),
  );
  return remember(known, callee.text, () => {
    const imported = nameBeforeImport(callee.text, source);
    const { checker } = codebase;
    return naming.isTag(imported)
      ? imported
      : [checker && symbolOf(callee, checker)?.name].find(naming.isTag);
  });
}
