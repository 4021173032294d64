import type ts from 'typescript';
import { addTag } from '../../fixes/add-tag';
import { combine, type Edit } from '../../fixes/edits';
import { commentsOn, isDocComment, isNextLineDirective } from '../../syntax/comments';
import { withoutDelimiters } from '../../syntax/doc-tags';
import type { StrayComment } from './ignored-tags';

/** Turns a plain comment into JSDoc, or moves its tags into the JSDoc that is there. */
export function commentToDoc(
  { comment, trails }: StrayComment,
  declaration: ts.Node,
): Edit[] | undefined {
  const { pos: start, end, text } = comment;
  const content = withoutDelimiters(text).trim();
  // The text would end the comment that it moves into.
  if (content.includes('*/')) return undefined;
  const mustMove = commentsOn(declaration).some(
    (each) => isDocComment(each) || isNextLineDirective(each),
  );
  if (!trails && (content.includes('\n') || !mustMove)) {
    return [
      { start, end, text: text.startsWith('//') ? `/** ${content} */` : `/**${text.slice(2)}` },
    ];
  }
  const source = declaration.getSourceFile().text;
  const removal = trails
    ? { start: source.slice(0, start).trimEnd().length, end, text: '' }
    : { start, end: source.length - source.slice(end).trimStart().length, text: '' };
  return combine([removal, addTag(declaration, content)]);
}
