import type ts from 'typescript';
import { commentsOn, isDocComment } from '../syntax/comments';
import { type Edit, insertAt } from './edits';
import { indentOf, startsLine, styleOf } from './style';

/** Adds a tag to a declaration's JSDoc comment, which it creates where there is none. */
export function addTag(declaration: ts.Node, tag: string): Edit {
  const { newline } = styleOf(declaration.getSourceFile());
  const lineStart = newline + indentOf(declaration);
  const comments = commentsOn(declaration).filter(({ end }) => end <= declaration.getStart());
  const doc = comments.findLast(isDocComment);
  if (!doc) {
    // A directive such as `@ts-expect-error` must stay directly above the code that it is about.
    const start =
      (startsLine(declaration) ? comments[0]?.pos : undefined) ?? declaration.getStart();
    return insertAt(start, `/** ${tag} */${startsLine(declaration) ? lineStart : ' '}`);
  }
  const content = doc.text.slice(3, -2);
  const ending = `${lineStart} * ${tag}${lineStart} `;
  if (content.includes('\n')) {
    return { start: doc.pos + 3 + content.trimEnd().length, end: doc.end - 2, text: ending };
  }
  const kept = content.trim() && `${lineStart} * ${content.trim()}`;
  return { start: doc.pos + 3, end: doc.end - 2, text: kept + ending };
}
