import type { TSESLint } from '@typescript-eslint/utils';
import type ts from 'typescript';
import type { Edit, Repair } from '../fixes/edits';
import type { ClassModel, Member } from '../hierarchy/model';
import type { TypedCodebase } from '../symbols/codebase';
import type { Context } from './context';
import type { SharedFile } from './shared-file';

type Data = Record<string, string>;

export interface Suggestion<MessageId> {
  messageId: MessageId;
  data?: Data;
  /** Without edits, it is not offered. */
  fix: Edit[] | undefined;
}

export interface Finding<MessageId> {
  node: ts.Node;
  /** What to underline, where that is not the node. */
  range?: ts.TextRange;
  messageId: MessageId;
  data?: Data;
  fix?: Edit[];
  suggest?: Suggestion<MessageId>[];
}

/** A repair as an autofix where it is certain, and otherwise as a suggestion. */
export function fixOrSuggest<const MessageId>(
  repair: Repair | undefined,
  messageId: MessageId,
  data?: Data,
): Pick<Finding<MessageId>, 'fix' | 'suggest'> {
  return repair?.isSafe
    ? { fix: repair.edits }
    : { suggest: [{ messageId, data, fix: repair?.edits }] };
}

/** The file under lint, as one rule sees it: in TypeScript's nodes and the plugin's models. */
export class LintedFile<MessageId extends string> {
  readonly source: ts.SourceFile;
  readonly codebase: TypedCodebase;
  readonly #context: Context<MessageId>;
  readonly #shared: SharedFile;

  constructor(context: Context<MessageId>, shared: SharedFile) {
    this.#context = context;
    this.#shared = shared;
    this.source = shared.source;
    this.codebase = shared.codebase;
  }

  get classes(): ClassModel[] {
    return this.#shared.classes;
  }

  /** Classes with an `extends` clause, and constructor functions that are linked to a parent. */
  get subclasses(): ClassModel[] {
    return this.#shared.subclasses;
  }

  /** The members that this file's subclasses define. Those that only describe code are left out. */
  get subclassMembers(): Member[] {
    return this.#shared.subclassMembers;
  }

  report({ node, range, messageId, data, fix, suggest = [] }: Finding<MessageId>): void {
    const { sourceCode } = this.#context;
    const shift = this.#shared.shiftAt(node);
    const [start, end] = [range?.pos ?? node.getStart(), (range ?? node).end];
    // In a component, TypeScript's text has blanks or generated code where the markup is.
    const isAsWritten = (part: Omit<Edit, 'text'>): boolean =>
      part.start + shift >= 0 &&
      part.end + shift <= sourceCode.text.length &&
      sourceCode.text.startsWith(this.source.text.slice(part.start, part.end), part.start + shift);
    if (!isAsWritten({ start, end })) return;
    const fixer = (edits: Edit[] | undefined): TSESLint.ReportFixFunction | undefined =>
      edits?.every(isAsWritten)
        ? () =>
            edits.map((edit) => ({
              range: [edit.start + shift, edit.end + shift],
              text: edit.text,
            }))
        : undefined;
    this.#context.report({
      loc: {
        start: sourceCode.getLocFromIndex(start + shift),
        end: sourceCode.getLocFromIndex(end + shift),
      },
      messageId,
      data,
      fix: fixer(fix),
      suggest: suggest.flatMap((each) => {
        const suggested = fixer(each.fix);
        return suggested ? { ...each, fix: suggested } : [];
      }),
    });
  }
}
