import ts from 'typescript';
import { type Edit, insertAt } from './edits';
import { indentOf, lineEndAfter, startsLine, styleOf } from './style';

/** Without a semicolon, a line that starts like this continues the line before it. */
const CONTINUES_LINE = /^[([`+\-/*<]/;

/** Inserts a statement, given without its semicolon, so that it becomes the block's `index`th. */
export function insertStatement(block: ts.Block, index: number, code: string): Edit {
  const source = block.getSourceFile();
  const { newline, indentUnit, semicolon } = styleOf(source);
  const previous = index > 0 ? block.statements[index - 1] : undefined;
  const next = block.statements[index];
  const anchor = previous?.end ?? block.getStart() + 1;
  const lineEnd = lineEndAfter(source, anchor);
  const outerIndent = indentOf(block.parent);
  const sibling = [next, previous].find((each) => each && startsLine(each));
  const indent = sibling ? indentOf(sibling) : outerIndent + indentUnit;
  if (lineEnd !== undefined) {
    const end = next && CONTINUES_LINE.test(next.getText()) ? ';' : semicolon;
    return insertAt(lineEnd, `${newline}${indent}${code}${end}`);
  }
  const inside = { start: anchor, end: block.end - 1 };
  if (!previous && source.text.slice(inside.start, inside.end).trim() === '') {
    const text = startsLine(block.parent)
      ? `${newline}${indent}${code}${semicolon}${newline}${outerIndent}`
      : ` ${code}${semicolon} `;
    return { ...inside, text };
  }
  const separator = previous && needsSemicolon(previous) ? ';' : '';
  return insertAt(anchor, `${separator} ${code}${next ? ';' : semicolon}`);
}

/** Whether code that follows a statement or member on its line must first end it. */
export function needsSemicolon(node: ts.Node): boolean {
  const last = node.getLastToken();
  if (!last || last.kind === ts.SyntaxKind.SemicolonToken) return false;
  const closed = last.parent;
  const endsInBlock = ts.isBlock(closed) || ts.isCaseBlock(closed);
  return (
    !endsInBlock || ts.isFunctionExpression(closed.parent) || ts.isArrowFunction(closed.parent)
  );
}
