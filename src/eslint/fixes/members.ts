import ts from 'typescript';
import * as ast from '../../ast';
import type { Member } from '../../classes';
import { combine, type Edit, insertAt, removeToken } from './edits';
import { needsSemicolon } from './statements';
import { indentOf, lineEndAfter, startsLine, styleOf } from './style';

/** A member to write: `head { body }`, or just `head` for a field. Neither has its semicolon. */
export interface NewMember {
  head: string;
  body?: string;
}

/** Deletes a member with its own comments. A parameter property becomes a plain parameter. */
export function removeMember({ declarations }: Member): Edit[] | undefined {
  const edits: Edit[] = [];
  for (const node of declarations) {
    const statement = ast.statementOf(node);
    if (ts.isParameter(node)) edits.push(...ast.modifiersOf(node).map(removeToken));
    else if (ts.isClassElement(node) && ts.isClassLike(node.parent)) {
      edits.push(removeFromList(node, node.parent.members));
    } else if (statement && (ts.isBlock(statement.parent) || ts.isSourceFile(statement.parent))) {
      edits.push(removeFromList(statement, statement.parent.statements));
    } else return undefined;
  }
  return combine(edits);
}

/** Deletes a statement or a class element with its own comments. */
export function removeFromList(node: ts.Node, list: readonly ts.Node[]): Edit {
  const source = node.getSourceFile();
  const { text } = source;
  let start = node.getStart();
  for (const comment of ast.commentsOn(node).toReversed()) {
    if (comment.end > start) continue;
    if (/\n\s*\n/.test(text.slice(comment.end, start))) break;
    start = comment.pos;
  }
  const index = list.indexOf(node);
  const [previous, next] = [list[index - 1], list[index + 1]];
  const lineEnd = lineEndAfter(source, node.end);
  const joinsNeighbours =
    !!previous && !!next && needsSemicolon(previous) && /^[[(*`]/.test(next.getText());
  if (joinsNeighbours) return { start, end: node.end, text: ';' };
  const end = lineEnd ?? node.end;
  if (lineEnd === undefined || (!previous && next)) {
    return { start, end: text.length - text.slice(end).trimStart().length, text: '' };
  }
  return { start: text.slice(0, start).trimEnd().length, end, text: '' };
}

/** Adds members to a class after one of its members, or at its start. */
export function addMembers(
  declaration: ts.ClassLikeDeclaration,
  after: ts.Node | undefined,
  members: NewMember[],
): Edit {
  const source = declaration.getSourceFile();
  const { newline, indentUnit, semicolon } = styleOf(source);
  const anchor = after?.end ?? declaration.members.pos;
  const lineEnd = lineEndAfter(source, anchor);
  const inside = { start: anchor, end: declaration.end - 1 };
  const isEmpty = !after && source.text.slice(inside.start, inside.end).trim() === '';
  if (lineEnd === undefined && !isEmpty) {
    const inline = members.map(({ head, body }) =>
      body ? ` ${head} { ${body}${semicolon} }` : ` ${head};`,
    );
    return insertAt(anchor, (after && needsSemicolon(after) ? ';' : '') + inline.join(''));
  }
  const sibling = declaration.members.find(startsLine);
  const indent = newline + (sibling ? indentOf(sibling) : indentOf(declaration) + indentUnit);
  const blocks = members.map(({ head, body }) =>
    body
      ? `${indent}${head} {${indent}${indentUnit}${body}${semicolon}${indent}}`
      : `${indent}${head}${semicolon}`,
  );
  const text = blocks.join(newline);
  if (isEmpty) return { ...inside, text: text + newline + indentOf(declaration) };
  const closesField = after && needsSemicolon(after) && /^[[*]/.test(members[0]?.head ?? '');
  return insertAt(
    lineEnd ?? anchor,
    after ? `${closesField ? `${indent};` : ''}${newline}${text}` : text + newline,
  );
}
