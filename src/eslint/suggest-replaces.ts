import type ts from 'typescript';
import type { Member } from '../classes';
import { addTag } from './fixes/add-tag';
import type { Suggestion } from './linted-file';

export const REPLACES_MESSAGES = {
  markReplaces: 'Add `@replaces`, to say that this is on purpose.',
};

/** The last suggestion of each report that `@replaces` answers. It is never an autofix. */
export function suggestReplaces(
  { node }: Member,
  linted: ts.SourceFile,
): Suggestion<'markReplaces'> {
  const fix = node.getSourceFile() === linted ? [addTag(node, '@replaces')] : undefined;
  return { messageId: 'markReplaces', fix };
}
