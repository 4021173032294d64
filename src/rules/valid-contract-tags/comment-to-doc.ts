import type ts from 'typescript';
import * as ast from '../../ast';
import { addTag, combine, type Edit } from '../../eslint';
import type { StrayComment } from './ignored-tags';

/** Turns a plain comment into JSDoc, or moves its tags into the JSDoc that is there. */
export function commentToDoc(
  { comment, trails }: StrayComment,
  declaration: ts.Node,
): Edit[] | undefined {
  const { pos: start, end, text } = comment;
  const content = ast.withoutDelimiters(text).trim();
  // The text would end the comment that it moves into.
  if (content.includes('*/')) return undefined;
  const mustMove = ast
    .commentsOn(declaration)
    .some((each) => ast.isDocComment(each) || ast.isNextLineDirective(each));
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
