import type { TSESLint } from '@typescript-eslint/utils';
import type ts from 'typescript';
import type { Context } from './context';
import type { Edit, Repair } from './fixes/edits';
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
  /** It is harmless today, only may happen, or is often intended, so it needs `reportHazards`. */
  isHazard?: boolean;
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
export interface LintedFile<MessageId> extends SharedFile {
  report: (finding: Finding<MessageId>) => void;
  /** `report` drops hazards without it, so a detector that finds nothing else need not run. */
  reportsHazards: boolean;
}

/** Its `report` turns TypeScript's offsets into ESLint's. */
export function lintedFileOf<MessageId extends string>(
  context: Context<MessageId>,
  shared: SharedFile,
): LintedFile<MessageId> {
  const { source, shiftAt } = shared;
  const [{ reportHazards = false } = {}] = context.options as { reportHazards?: boolean }[];
  const report = (finding: Finding<MessageId>): void => {
    const { node, range, messageId, data, fix, suggest = [] } = finding;
    if (finding.isHazard && !reportHazards) return;
    const { sourceCode } = context;
    const shift = shiftAt(node);
    const [start, end] = [range?.pos ?? node.getStart(), (range ?? node).end];
    // In a component, TypeScript's text has blanks or generated code where the markup is.
    const isAsWritten = (part: Omit<Edit, 'text'>): boolean =>
      part.start + shift >= 0 &&
      part.end + shift <= sourceCode.text.length &&
      sourceCode.text.startsWith(source.text.slice(part.start, part.end), part.start + shift);
    if (!isAsWritten({ start, end })) return;
    const fixer = (edits: Edit[] | undefined): TSESLint.ReportFixFunction | undefined =>
      edits?.every(isAsWritten)
        ? () =>
            edits.map((edit) => ({
              range: [edit.start + shift, edit.end + shift],
              text: edit.text,
            }))
        : undefined;
    context.report({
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
  };
  return { ...shared, report, reportsHazards: reportHazards };
}
