import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import type { Comment, DocTag } from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import { addTag, combine, type Edit } from '../../eslint';
import type { Settings } from '../../program';
import { cachedWithin, typoBetween } from '../../util';

/** What follows a tag that is meant as one: an order, names, a link, or a reason set apart. */
const ARGUMENTS = /^\s*(?:$|(?:first|last)\b|[\w$]+(?:\s*,\s*[\w$]+)*\s*$|[{:–—-]|\p{Lu})/u;
/** Other tools' tags, and plain words, that are one typo away from ours. */
const NEAR_WORDS = new Set([
  'finals',
  'finale',
  'healed',
  'replaced',
  'replacer',
  'scaled',
  'seated',
  'sealer',
]);
const MIN_LOOSE_MATCH_LENGTH = 5;

interface StrayComment {
  comment: Comment;
  tag: DocTag;
  /** It ends the declaration's line, where even JSDoc would not count. */
  trails: boolean;
  /** The file has a function of the tag's name, so this may be a decorator that was switched off. */
  mayBeDecorator: boolean;
}

/** The comments on a declaration that hold nothing but contract tags, in a form that is not read. */
export function strayCommentsOn(
  declaration: ts.Node,
  member: Member | undefined,
  settings: Settings,
): StrayComment[] {
  const { tags } = classes.knownTagsOf(settings);
  const leading = ast.commentsOn(declaration);
  const plain = leading.filter(
    (each, index) => !ast.isDocComment(each) && !continuesProse(leading[index - 1]),
  );
  return [
    ...plain.map((comment) => ({ comment, trails: false })),
    ...trailingCommentsOf(declaration).map((comment) => ({ comment, trails: true })),
  ].flatMap((stray) => {
    const found = ast.tagsIn(stray.comment);
    const [tag] = found;
    const isOurs = ({ name, text }: DocTag): boolean =>
      tags.has(name) &&
      ARGUMENTS.test(text) &&
      (name !== 'hidden' ||
        (!!member && !!classes.overriddenBy(member) && analysis.isStub(member))) &&
      (name !== 'hide' || !!member || text !== '');
    const startsWithTag = ast.withoutDelimiters(stray.comment.text).trimStart().startsWith('@');
    if (!tag || !startsWithTag || !found.every(isOurs)) return [];
    const mayBeDecorator = ast
      .findAll(declaration.getSourceFile(), ts.isIdentifier)
      .some(
        ({ text, parent }) =>
          text === tag.written &&
          (ts.isImportSpecifier(parent) ||
            ts.isFunctionDeclaration(parent) ||
            ts.isVariableDeclaration(parent)),
      );
    return [{ ...stray, tag, mayBeDecorator }];
  });
}

/** A line comment that stops mid-sentence goes on in the next one. */
function continuesProse(previous: Comment | undefined): boolean {
  return (
    !!previous &&
    /^\/\/\s*[^@\s].*\b(?:a|an|and|as|be|is|it|marked|not|or|the|to|was|with)\s*$/.test(
      previous.text,
    )
  );
}

function trailingCommentsOf(declaration: ts.Node): Comment[] {
  const { text } = declaration.getSourceFile();
  if (!ts.isClassElement(declaration) || declaration.getText().includes('\n')) return [];
  return ast
    .commentsAfter(declaration)
    .filter(({ end }) => /^[^\S\n]*\n/.test(text.slice(end, end + 200)));
}

/** The contract tag that a tag is one typo away from. */
const tagMeantBy = cachedWithin((settings: Settings, written: string): string | undefined => {
  const { tags } = classes.knownTagsOf(settings);
  const typed = ast.normalizeTagName(written);
  if (tags.has(typed) || NEAR_WORDS.has(typed)) return undefined;
  return [...tags].find(([name]) => isTypoOf(typed, name))?.[1].spelling;
});

/** False for most files, whose comments then need not be parsed. */
export function mayHaveMisspelledTags({ text }: ts.SourceFile, settings: Settings): boolean {
  return [...new Set(text.match(/@[\w-]+/g))].some((tag) => tagMeantBy(settings, tag.slice(1)));
}

export function misspelledTagsOn(
  declaration: ts.Node,
  settings: Settings,
): { tag: DocTag; meant: string }[] {
  return ast.docTagsOn(declaration).flatMap((tag) => {
    const meant = tagMeantBy(settings, tag.written);
    return meant === undefined ? [] : [{ tag, meant }];
  });
}

function isTypoOf(typed: string, name: string): boolean {
  const typo = typoBetween(typed, name);
  // `@hidden` is usually meant for TypeDoc, so typos of it are not reported.
  if (!typo || name === 'hidden') return false;
  const isMechanical = typo.kind === 'swapped' || typo.kind === 'doubled';
  return isMechanical || (typo.at > 0 && name.length >= MIN_LOOSE_MATCH_LENGTH);
}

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
