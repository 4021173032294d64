import type ts from 'typescript';
import { cached } from '../../util';
import { type Comment, commentsOn, isDocComment } from './comments';

export interface DocTag {
  /** As written, without the `@`. */
  written: string;
  /** Lower case, without `-` and `_`. */
  name: string;
  /** The offset of the `@` in the file. */
  pos: number;
  /** The text up to the next tag, in the lines of the comment. */
  text: string;
  textPos: number;
}

const TAG = /@([a-z][\w-]*)(?![\w/@(-]|\.\w)/giy;
const CODE = /```[^]*?(?:```|$)|`[^`\n]*`/g;
const STARTS_LINE_OR_SENTENCE = /(?:^|\n|(?<!\b(?:e\.g|i\.e|vs|cf))[.!?][^\S\n])[^\S\n]*$/;
/** What may come between two tags: a separator, a `{type}`, or the order of `@callSuper`. */
const CONTINUES_TAG = /^[\s,;]*(?:\{[^\n]*\}|first|last)?[\s,;]*$/;

export function normalizeTagName(name: string): string {
  return name.replace(/^@|[-_]/g, '').toLowerCase();
}

/** The tags of any comment. One in the middle of prose or in a code sample is not a tag. */
export function tagsIn(comment: Comment): DocTag[] {
  if (!comment.text.includes('@')) return [];
  const body = withoutDelimiters(comment.text);
  const prose = body.replace(CODE, (code) => 'x'.repeat(code.length));
  const found: { written: string; at: number; end: number }[] = [];
  for (let at = prose.indexOf('@'); at >= 0; at = prose.indexOf('@', at + 1)) {
    TAG.lastIndex = at;
    const written = TAG.exec(prose)?.[1];
    if (written === undefined) continue;
    const lineStart = prose.lastIndexOf('\n', at) + 1;
    const previous = found.at(-1);
    if (
      STARTS_LINE_OR_SENTENCE.test(prose.slice(lineStart, at)) ||
      (previous && CONTINUES_TAG.test(prose.slice(previous.end, at)))
    ) {
      found.push({ written, at, end: at + 1 + written.length });
    }
  }
  return found.map(({ written, at, end }, index) => ({
    written,
    name: normalizeTagName(written),
    pos: comment.pos + at,
    text: body.slice(end, found[index + 1]?.at).trimEnd(),
    textPos: comment.pos + end,
  }));
}

/** Blanks the comment's own punctuation, so that every offset stays as it is. */
export function withoutDelimiters(text: string): string {
  const blank = (found: string): string => ' '.repeat(found.length);
  if (text.startsWith('//')) return text.replace(/^\/+/, blank);
  return text
    .replace(/^\/\*+/, blank)
    .replace(/\*+\/$/, blank)
    .replace(/^[^\S\n]*\*+/gm, blank);
}

export const docTagsOn = cached((declaration: ts.Node): DocTag[] =>
  commentsOn(declaration).filter(isDocComment).flatMap(tagsIn),
);

export function hasDocTag(declarations: readonly ts.Node[], ...names: string[]): boolean {
  return declarations.some((node) => docTagsOn(node).some(({ name }) => names.includes(name)));
}

export function rangeOfTag({ pos, textPos }: DocTag): ts.TextRange {
  return { pos, end: textPos };
}
