import type ts from 'typescript';
import { indentOf, lineEndAfter, startsLine, styleOf } from './style';

/** A change to a file's text, at TypeScript's offsets. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

export interface Repair {
  edits: Edit[];
  /** It is the one obvious repair, and so is safe as an autofix. */
  isSafe: boolean;
}

export function replace(node: ts.Node, text: string): Edit {
  return { start: node.getStart(), end: node.end, text };
}

export function insertAt(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

/** Adds to the arguments of a call, or to the parameters of a function, one a line if the list is. */
export function appendToList(list: ts.NodeArray<ts.Node>, ...items: string[]): Edit {
  const last = list.at(-1);
  if (!last) return insertAt(list.pos, items.join(', '));
  if (!startsLine(last)) return insertAt(last.end, `, ${items.join(', ')}`);
  const source = last.getSourceFile();
  const end = lineEndAfter(source, list.end) ?? list.end;
  const lines = items.map((item) => styleOf(source).newline + indentOf(last) + item);
  const text = source.text.slice(list.end, end) + lines.join(',');
  return { start: list.end, end, text: list.hasTrailingComma ? `${text},` : `,${text}` };
}

/** Removes a keyword and the space after it. */
export function removeToken(token: ts.Node): Edit {
  const [space = ''] = /^[^\S\n]*/.exec(token.getSourceFile().text.slice(token.end)) ?? [];
  return { start: token.getStart(), end: token.end + space.length, text: '' };
}

/** Sorts edits and trims those that overlap, as two removals do where they share white space. */
export function combine(edits: Edit[]): Edit[] {
  let reached = 0;
  return edits
    .toSorted((one, other) => one.start - other.start || one.end - other.end)
    .map(({ start, end, text }) => {
      const trimmed = { start: Math.max(start, reached), end: Math.max(end, reached), text };
      reached = trimmed.end;
      return trimmed;
    });
}
