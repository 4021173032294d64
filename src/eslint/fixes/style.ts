import ts from 'typescript';
import * as ast from '../../ast';
import { cached } from '../../util';

const SAMPLE_SIZE = 15;

/** How a file is written, for a fix to follow. */
interface Style {
  newline: string;
  indentUnit: string;
  /** `;`, or nothing. */
  semicolon: string;
  quote: string;
}

function takesSemicolon(node: ts.Node): node is ts.Node {
  return (
    ts.isExpressionStatement(node) ||
    ts.isVariableStatement(node) ||
    ts.isReturnStatement(node) ||
    ts.isThrowStatement(node) ||
    ts.isImportDeclaration(node) ||
    ts.isPropertyDeclaration(node)
  );
}

/** The first few nodes of a kind show a file's style as well as all of them would. */
function sampleOf(source: ts.SourceFile, test: (node: ts.Node) => boolean): ts.Node[] {
  const sample: ts.Node[] = [];
  ast.walk(source, (node) => sample.length < SAMPLE_SIZE && (!test(node) || sample.push(node) > 0));
  return sample;
}

function mostly<Item>(items: Item[], test: (item: Item) => boolean): boolean {
  return items.filter(test).length * 2 > items.length;
}

export const styleOf = cached((source: ts.SourceFile): Style => {
  const { text } = source;
  const statements = sampleOf(source, takesSemicolon);
  const indented = ast
    .classesIn(source)
    .flatMap(({ members }) => members)
    .find(
      (element) =>
        startsLine(element) && indentOf(element).length > indentOf(element.parent).length,
    );
  return {
    newline: /\r?\n/.exec(text)?.[0] ?? '\n',
    indentUnit: indented
      ? indentOf(indented).slice(indentOf(indented.parent).length)
      : (/^(?:\t| {2,})(?=[^\s*])/m.exec(text)?.[0] ?? '  '),
    semicolon: mostly(statements, ({ end }) => text[end - 1] !== ';') ? '' : ';',
    quote: mostly(sampleOf(source, ts.isStringLiteral), ({ end }) => text[end - 1] === '"')
      ? '"'
      : "'",
  };
});

export function textBeforeOnLine(source: ts.SourceFile, offset: number): string {
  return source.text.slice(source.text.lastIndexOf('\n', offset - 1) + 1, offset);
}

/** The indentation of the line on which a node starts. */
export function indentOf(node: ts.Node): string {
  return /^[ \t]*/.exec(textBeforeOnLine(node.getSourceFile(), node.getStart()))?.[0] ?? '';
}

export function startsLine(node: ts.Node): boolean {
  return textBeforeOnLine(node.getSourceFile(), node.getStart()).trim() === '';
}

/** Where the line ends after the token that ends at `offset`, unless more code shares that line. */
export function lineEndAfter(source: ts.SourceFile, offset: number): number | undefined {
  const end = ts.getTrailingCommentRanges(source.text, offset)?.at(-1)?.end ?? offset;
  const restOfLine = /[^\S\r\n]*(?=\r?\n|$)/y;
  restOfLine.lastIndex = end;
  return restOfLine.test(source.text) ? restOfLine.lastIndex : undefined;
}

/** `.name`, `['a-b']` or `[key]`, for the node that names a member. */
export function accessText(name: ts.Node): string {
  if (ts.isComputedPropertyName(name)) return name.getText();
  const isInBrackets =
    ts.isElementAccessExpression(name.parent) || ts.isCallExpression(name.parent);
  if (ts.isMemberName(name) && !isInBrackets) return `.${name.text}`;
  return ts.isStringLiteralLike(name) && isIdentifierText(name.text)
    ? `.${name.text}`
    : `[${name.getText()}]`;
}

export function isIdentifierText(text: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);
}

/** `super.name` or `super[Symbol.dispose]`, for a message. */
export function superText(name: string): string {
  if (name.startsWith('[')) return `super${name}`;
  return isIdentifierText(name) ? `super.${name}` : `super['${name}']`;
}
