import ts from 'typescript';
import { type Comment, commentsOn, isDirective, isDocComment } from '../syntax/comments';
import { tagsIn } from '../syntax/doc-tags';
import { type Edit, insertAt } from './edits';
import { indentOf, startsLine, styleOf } from './style';

/** Adds a tag to a declaration's JSDoc comment, which it creates where there is none. */
export function addTag(declaration: ts.Node, tag: string): Edit {
  const lineStart = styleOf(declaration.getSourceFile()).newline + indentOf(declaration);
  const doc = docCommentOf(declaration);
  if (doc) return appendTo(doc, tag, lineStart);
  if (!startsLine(declaration)) return insertAt(declaration.getStart(), `/** ${tag} */ `);
  // A directive such as `@ts-expect-error` must stay directly above the code that it is about.
  const comments = commentsBefore(declaration);
  const [directive] = comments.slice(comments.findLastIndex((each) => !isDirective(each)) + 1);
  return insertAt(directive?.pos ?? declaration.getStart(), `/** ${tag} */${lineStart}`);
}

/** Like `addTag`, and gives the comment a line of its own, without which tsc drops it from typings. */
export function addPublishedTag(declaration: ts.Node, tag: string): Edit[] {
  const source = declaration.getSourceFile();
  const doc = docCommentOf(declaration);
  const start = doc?.pos ?? declaration.getStart();
  const before = source.text.slice(declaration.pos, start);
  if (declaration.pos === 0 || before.includes('\n')) return [addTag(declaration, tag)];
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
  return commentsOn(declaration).filter(({ end }) => end <= declaration.getStart());
}

/** A banner of stars starts as JSDoc does, but heads a section. */
function docCommentOf(declaration: ts.Node): Comment | undefined {
  const doc = commentsBefore(declaration).findLast(isDocComment);
  return doc?.text.startsWith('/****') && tagsIn(doc).length === 0 ? undefined : doc;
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
