// Removing code can leave an import unused, which `noUnusedLocals` makes a compiler error.
import ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Codebase, Member } from '../../classes';
import { append, cached } from '../../util';
import { combine, type Edit, insertAt } from './edits';
import { removeFromList, removeMember } from './members';

const IDENTIFIER = /#?[\p{ID_Continue}$]+/gu;

/** In a component, the markup may use an import too. */
const PLAIN_SCRIPT = /(?<!\.(?:vue|svelte|astro|g[jt]s))\.[cm]?[jt]sx?$/;

/** By text, so that a name in a JSDoc type or a link counts as a use. */
const offsetsByWord = cached(({ text }: ts.SourceFile) => {
  const offsets = new Map<string, number[]>();
  for (const { 0: word, index } of text.matchAll(IDENTIFIER)) append(offsets, word, index);
  return offsets;
});

const localsIn = cached((source: ts.SourceFile) =>
  ast
    .findAll(source, isLocalDeclaration)
    .map((node) => ({ node, name: node.name?.getText() ?? '' })),
);

/** Removes a member, with the imports that only it uses. */
export function removeMemberAndImports(member: Member): Edit[] | undefined {
  const edits = removeMember(member);
  return edits && withoutUnusedImports(edits, member.node.getSourceFile(), member.owner.codebase);
}

/**
 * Adds to some edits the removal of the imports that they leave unused. Undefined where they leave
 * something else unused that the compiler would reject.
 */
export function withoutUnusedImports(
  edits: Edit[],
  source: ts.SourceFile,
  codebase: Codebase,
): Edit[] | undefined {
  const isRemoved = (offset: number): boolean =>
    edits.some(({ start, end }) => start <= offset && offset < end);
  const written = new Set(edits.flatMap(({ text }) => text.match(IDENTIFIER) ?? []));
  /** The remaining uses of a name, outside its declaration. Undefined if the edits remove none. */
  const usesLeftOf = (name: string, declaration: ts.Node): number[] | undefined => {
    const offsets = offsetsByWord(source).get(name) ?? [];
    return !written.has(name) && offsets.some(isRemoved) && !isRemoved(declaration.getStart())
      ? offsets.filter((at) => !isRemoved(at) && (at < declaration.pos || at >= declaration.end))
      : undefined;
  };

  const options = classes.compilerOptionsOf(source, codebase);
  const isChecked = options.noUnusedLocals && (!ast.isJavaScript(source) || options.checkJs);
  if (isChecked && localsIn(source).some(({ name, node }) => usesLeftOf(name, node)?.length === 0))
    return undefined;
  if (!PLAIN_SCRIPT.test(source.fileName)) return edits;

  const removals = source.statements.filter(ts.isImportDeclaration).flatMap((statement) => {
    const left = ast.namesImportedBy(statement).map((name) => ({
      name,
      uses: usesLeftOf(name.text, statement),
    }));
    const unused = left.filter(({ name, uses }) => uses?.length === 0 && !isJsxFactory(name));
    if (unused.length > 0)
      return removeBindings(
        statement,
        unused.map(({ name }) => name),
        options,
      );
    // Fixes that overlap run one after the other, so that the last sees that the import is unused.
    const mayGoWithOthers = left.some(({ uses }) =>
      uses?.every((at) => isInForwardingMethod(at, source)),
    );
    return mayGoWithOthers ? insertAt(statement.end, '') : [];
  });
  return combine([...edits, ...removals]);
}

function isLocalDeclaration(node: ts.Node): node is ts.NamedDeclaration {
  if (ts.isClassElement(node)) {
    return (
      ast.visibilityOf(node) === 'private' || (!!node.name && ts.isPrivateIdentifier(node.name))
    );
  }
  if (ts.isTypeParameterDeclaration(node)) return ts.isClassLike(node.parent);
  const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  const isDeclaration =
    !ts.isSourceFile(node) && 'statements' in statement.parent && !!ast.ownNameOf(node);
  return isDeclaration && !ast.hasModifier(statement, ts.SyntaxKind.ExportKeyword);
}

function isJsxFactory(name: ts.Identifier): boolean {
  const { languageVariant, text } = name.getSourceFile();
  const hasJsx = languageVariant === ts.LanguageVariant.JSX && /<\/|\/>/.test(text);
  return hasJsx && ['React', 'h', 'jsx', 'Fragment'].includes(name.text);
}

function isInForwardingMethod(offset: number, source: ts.SourceFile): boolean {
  const isAround = ({ pos, end }: ts.Node): boolean => pos <= offset && offset < end;
  return ast
    .findAll(source, ts.isMethodDeclaration, (node) => !isAround(node))
    .some(
      (method) =>
        isAround(method) &&
        method.body?.statements.length === 1 &&
        ast
          .findAll(method.body, ts.isPropertyAccessExpression)
          .some((each) => ast.isSuper(each.expression)),
    );
}

function removeBindings(
  statement: ts.ImportDeclaration,
  unused: ts.Identifier[],
  { verbatimModuleSyntax }: ts.CompilerOptions,
): Edit[] {
  const { importClause: clause, moduleSpecifier } = statement;
  if (!clause) return [];
  if (unused.length === ast.namesImportedBy(statement).length) {
    // Where the compiler keeps every import, the module may be imported for its side effects.
    const isLoaded =
      (ast.isJavaScript(statement) || !!verbatimModuleSyntax) &&
      !unused.every(({ parent }) => ts.isTypeOnlyImportOrExportDeclaration(parent));
    if (isLoaded) return [{ start: clause.getStart(), end: moduleSpecifier.getStart(), text: '' }];
    const edit = removeFromList(statement, statement.getSourceFile().statements);
    // A comment above the first import is usually the file's header.
    return [statement.pos === 0 ? { ...edit, start: statement.getStart() } : edit];
  }
  const { name, namedBindings: named } = clause;
  const isGone = (node: ts.Node): boolean => unused.some(({ parent }) => parent === node);
  const elements = named && ts.isNamedImports(named) ? [...named.elements] : [];
  if (name && named && (isGone(named) || (elements.length > 0 && elements.every(isGone)))) {
    return [{ start: name.end, end: named.end, text: '' }];
  }
  const lastKept = elements.findLast((each) => !isGone(each));
  return [
    ...(name && named && isGone(clause)
      ? [{ start: name.getStart(), end: named.getStart(), text: '' }]
      : []),
    ...elements.flatMap((each, index) => {
      const next = elements[index + 1];
      if (!isGone(each) || !lastKept) return [];
      const isBeforeKept = next && each.pos < lastKept.pos;
      return isBeforeKept
        ? { start: each.getStart(), end: next.getStart(), text: '' }
        : { start: lastKept.end, end: each.end, text: '' };
    }),
  ];
}
