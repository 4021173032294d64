import { iterateComments } from 'ts-api-utils';
import ts from 'typescript';
import { callOf, isNamed, isPlainAssignment, outermostWrapper, unwrap } from './expressions';
import { enclosingFunction, returnedExpressions } from './functions';
import { decoratorsOf } from './modifiers';

export interface Comment {
  pos: number;
  end: number;
  text: string;
}

const BLANK_LINE = /\n[^\S\n]*\n/;

export function isDocComment({ text }: Comment): boolean {
  return text.startsWith('/**') && text !== '/**/';
}

/** The comments between the token that ends at `pos` and the next token. */
export function commentsAt(source: ts.SourceFile, pos: number): Comment[] {
  const sameLine = pos === 0 ? [] : (ts.getTrailingCommentRanges(source.text, pos) ?? []);
  return withText(source, [...sameLine, ...(ts.getLeadingCommentRanges(source.text, pos) ?? [])]);
}

function withText({ text }: ts.SourceFile, ranges: ts.CommentRange[] = []): Comment[] {
  return ranges.map(({ pos, end }) => ({ pos, end, text: text.slice(pos, end) }));
}

/**
 * The leading comments that belong to a declaration. Unlike TypeScript, this counts a comment on
 * the line of the previous token, unless it ends the line of another declaration.
 */
export function commentsOn(declaration: ts.Node): Comment[] {
  const source = declaration.getSourceFile();
  const before = (node: ts.Node): Comment[] => {
    const comments = commentsAt(source, node.pos).filter((each) => !trailsPrevious(each, node));
    const detached = comments.findLastIndex((comment, index) => {
      const next = comments[index + 1];
      return (
        !!next && isDocComment(next) && BLANK_LINE.test(source.text.slice(comment.end, next.pos))
      );
    });
    return comments.slice(detached + 1);
  };
  return [
    ...commentHostsOf(declaration).flatMap(before),
    ...decoratorsOf(declaration).flatMap(({ end }) => commentsAt(source, end)),
  ];
}

/** Whether a comment before `node` ends the line of whatever precedes it. */
function trailsPrevious(comment: Comment, node: ts.Node): boolean {
  const { text } = node.getSourceFile();
  return (
    node.pos > 0 &&
    !'{('.includes(text.charAt(node.pos - 1)) &&
    !text.slice(node.pos, comment.pos).includes('\n') &&
    text.slice(comment.end, node.getStart()).includes('\n')
  );
}

/** A class expression is documented on the statement that holds it. */
export function commentHostsOf(declaration: ts.Node): ts.Node[] {
  const isExpression = ts.isClassExpression(declaration) || ts.isFunctionExpression(declaration);
  const wrapper = wrapperCallOf(declaration);
  return [
    ...(isExpression ? hostsOfValue(declaration) : [declaration]),
    ...(wrapper ? hostsOfValue(wrapper) : []),
  ];
}

/** The call in `(function () { function Name() {} return Name; })()`, also with `_createClass(Name)`. */
function wrapperCallOf(declaration: ts.Node): ts.CallExpression | undefined {
  const isClass = ts.isClassLike(declaration) || ts.isFunctionDeclaration(declaration);
  const fn = isClass ? enclosingFunction(declaration) : undefined;
  const call = fn && callOf(fn);
  if (!isClass || !call) return undefined;
  const isReturned = returnedExpressions(fn)
    .map((each) => unwrap(each))
    .map((each) => (ts.isCallExpression(each) ? each.arguments[0] : each))
    .some((each) => each === declaration || isNamed(each, declaration.name?.text));
  return isReturned ? call : undefined;
}

function hostsOfValue(declaration: ts.Node): ts.Node[] {
  const { parent } = outermostWrapper(declaration);
  if (ts.isVariableDeclaration(parent)) {
    const isFirst =
      ts.isVariableDeclarationList(parent.parent) && parent.parent.declarations[0] === parent;
    return [isFirst ? parent.parent.parent : parent, declaration];
  }
  const holds =
    isPlainAssignment(parent) ||
    ts.isReturnStatement(parent) ||
    ts.isExportAssignment(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isPropertyDeclaration(parent);
  return holds ? [parent, declaration] : [declaration];
}

/** The comments between the first and the last token of a node. */
export function commentsWithin(node: ts.Node): Comment[] {
  const comments = /\/[/*]/.test(node.getText()) ? [...iterateComments(node)] : [];
  return comments.filter(({ pos, end }) => pos > node.getStart() && end <= node.end);
}

/** The comments after a node, on its last line. */
export function commentsAfter(node: ts.Node): Comment[] {
  const source = node.getSourceFile();
  return withText(source, ts.getTrailingCommentRanges(source.text, node.end));
}

/** Every comment that belongs to a node: before it, inside it, or ending its line. */
export function allCommentsOf(node: ts.Node): Comment[] {
  return [...commentsOn(node), ...commentsWithin(node), ...commentsAfter(node)];
}

export function isCommented(node: ts.Node): boolean {
  return allCommentsOf(node).length > 0;
}

/** JSDoc that is not about the code below it: a type of its own, a file's header, or a banner of stars. */
export function isStandaloneDoc({ text }: Comment): boolean {
  return (
    /^[/* \t]*@(?:callback|file|fileoverview|import|license|packageDocumentation|typedef)\b/m.test(
      text,
    ) ||
    (text.startsWith('/****') && !text.includes('@'))
  );
}

export function isNextLineDirective({ text }: Pick<Comment, 'text'>): boolean {
  return /^\/[/*][*\s]*(?:@ts-(?:expect-error|ignore)|\S*(?:-ignore|-next-line)\b|(?:istanbul|[cv]8) ignore)/.test(
    text,
  );
}

/** A comment that is meant for a tool, such as `eslint-disable`. */
export function isDirective({ text }: Comment): boolean {
  return /^\/[/*]\s*(?:@ts-|eslint|oxlint|biome-|prettier-|tslint:|istanbul |[cv]8 )/.test(text);
}
