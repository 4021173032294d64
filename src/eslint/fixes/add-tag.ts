import ts from 'typescript';
import * as ast from '../../ast';
import type { Comment } from '../../ast';
import { type Edit, insertAt } from './edits';
import { indentOf, styleOf, textBeforeOnLine } from './style';

/** Adds a tag to a declaration's JSDoc comment, which it creates where there is none. */
export function addTag(declaration: ts.Node, tag: string): Edit {
  const { text } = declaration.getSourceFile();
  const start = declaration.getStart();
  const lineStart = styleOf(declaration.getSourceFile()).newline + indentOf(declaration);
  const doc = docCommentOf(declaration);
  const isDocOnLine = !!doc && !text.slice(doc.pos, start).includes('\n');
  if (doc && !isDocOnLine) return appendTo(doc, tag, lineStart);
  const first = doc?.pos ?? start;
  if (textBeforeOnLine(declaration.getSourceFile(), first).trim() !== '') {
    return doc && !hasLineDirective(declaration)
      ? appendTo(doc, tag, lineStart)
      : insertAt(start, `/** ${tag} */ `);
  }
  // A directive such as `@ts-expect-error` must stay directly above the code that it is about.
  const directive = commentsBefore(declaration).find(ast.isNextLineDirective);
  if (!doc) return insertAt(directive?.pos ?? start, `/** ${tag} */${lineStart}`);
  const edit = appendTo(doc, tag, lineStart);
  if (!directive || directive.pos > doc.pos) return edit;
  const longer = text.slice(doc.pos, edit.start) + edit.text + text.slice(edit.end, doc.end);
  const rest = text.slice(directive.pos, doc.pos) + text.slice(doc.end, start).trimStart();
  return { start: directive.pos, end: start, text: longer + lineStart + rest };
}

/** Whether a directive applies to a declaration's first line, so that the line must not be split. */
function hasLineDirective(declaration: ts.Node): boolean {
  const { text } = declaration.getSourceFile();
  const start = text.lastIndexOf('\n', declaration.getStart()) + 1;
  const above = text.slice(text.lastIndexOf('\n', start - 2) + 1, start);
  const [line] = text.slice(start).split('\n', 1);
  return ast.isNextLineDirective({ text: above.trim() }) || /lint-disable-line\b/.test(line ?? '');
}

/** Like `addTag`, and gives the comment a line of its own, without which tsc drops it from typings. */
export function addPublishedTag(declaration: ts.Node, tag: string): Edit[] {
  const source = declaration.getSourceFile();
  const doc = docCommentOf(declaration);
  const start = doc?.pos ?? declaration.getStart();
  const before = source.text.slice(declaration.pos, start);
  if (declaration.pos === 0 || before.includes('\n') || hasLineDirective(declaration))
    return [addTag(declaration, tag)];
  const { newline, indentUnit } = styleOf(source);
  const sharesOpeningLine = !source.text.slice(declaration.parent.getStart(), start).includes('\n');
  const isNested =
    sharesOpeningLine && !ts.isSourceFile(declaration.parent) && !ts.isExpression(declaration);
  const lineStart = newline + indentOf(declaration) + (isNested ? indentUnit : '');
  const lineBreak = {
    start: declaration.pos + before.trimEnd().length,
    end: start,
    text: lineStart,
  };
  return [
    lineBreak,
    doc ? appendTo(doc, tag, lineStart) : insertAt(start, `/** ${tag} */${lineStart}`),
  ];
}

function commentsBefore(declaration: ts.Node): Comment[] {
  return ast.commentsOn(declaration).filter(({ end }) => end <= declaration.getStart());
}

function docCommentOf(declaration: ts.Node): Comment | undefined {
  const doc = commentsBefore(declaration).findLast(ast.isDocComment);
  return doc && !ast.isStandaloneDoc(doc) && !ast.isNextLineDirective(doc) ? doc : undefined;
}

function appendTo({ pos, end, text }: Comment, tag: string, lineStart: string): Edit {
  const content = text.slice(3).replace(/\*+\/$/, '');
  const contentEnd = pos + 3 + content.length;
  // In a code sample that is never closed, the tag would be code too.
  const lines = content.split('```').length % 2 === 0 ? ['```', tag] : [tag];
  if (!content.includes('\n')) {
    const all = [content.trim(), ...lines].filter(Boolean);
    const body = all.map((line) => `${lineStart} * ${line}`).join('');
    return { start: pos + 3, end: end - 2, text: `${body}${lineStart} ` };
  }
  const kept = content.trimEnd();
  const margin = /\r?\n[ \t]*\*(?![^]*\n[ \t]*\*)/.exec(kept)?.[0] ?? `${lineStart} *`;
  const closing = content.slice(kept.length);
  return {
    start: pos + 3 + kept.length,
    end: contentEnd,
    text:
      lines.map((line) => `${margin} ${line}`).join('') +
      (closing.includes('\n') ? closing : `${lineStart} `),
  };
}
