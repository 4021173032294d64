import type ts from 'typescript';
import { mayHaveTags } from '../contracts/tags-and-decorators';
import { membersOf } from '../hierarchy/members';
import type { Member } from '../hierarchy/model';
import { createRule } from '../linting/create-rule';
import { type LintedFile, remedyOf, type Suggestion } from '../linting/linted-file';
import { withTypes } from '../linting/with-types';
import { hasDecorators } from '../syntax/classes';
import { rangeOfTag } from '../syntax/doc-tags';
import { commentToDoc } from './valid-contract-tags/comment-to-doc';
import {
  mayHaveMisspelledTags,
  misspelledTagsOn,
  strayCommentsOn,
} from './valid-contract-tags/ignored-tags';
import {
  type IneffectiveContract,
  ineffectiveContractsIn,
  rangeOfName,
} from './valid-contract-tags/ineffective-contracts';

type MessageId = IneffectiveContract['fault'] | 'makeDoc' | 'misspelled' | 'notDoc' | 'respell';
type File = LintedFile<MessageId>;

function respell({ pos, end }: ts.TextRange, meant: string): Suggestion<MessageId> {
  return { messageId: 'respell', data: { meant }, fix: [{ start: pos, end, text: meant }] };
}

function checkComments(file: File, node: ts.Node, member?: Member): void {
  const { codebase } = file;
  for (const { tag, meant } of misspelledTagsOn(node, codebase.settings)) {
    const range = rangeOfTag(tag);
    const data = { tag: tag.written, meant };
    file.report({
      node,
      range,
      messageId: 'misspelled',
      data,
      suggest: [respell(range, `@${meant}`)],
    });
  }
  for (const stray of strayCommentsOn(node, member, codebase.settings)) {
    const { tag } = stray;
    const edits = commentToDoc(stray, node);
    const isCertain = !stray.mayBeDecorator;
    file.report({
      node,
      range: rangeOfTag(tag),
      messageId: 'notDoc',
      data: { tag: tag.written },
      ...remedyOf(edits && { edits, isCertain }, 'makeDoc'),
    });
  }
}

function reportIneffective(file: File, found: IneffectiveContract): void {
  const { contract, fault, ...details } = found;
  const { declaration: node, source: tag, ownerName: owner } = contract;
  const range = 'name' in found ? rangeOfName(contract, found.name) : contract.range;
  if (!node || !range) return;
  const meant = 'name' in found && range !== contract.range ? found.meant : undefined;
  const suggest = meant === undefined ? [] : [respell(range, meant)];
  file.report({ node, range, messageId: fault, data: { tag, owner, ...details }, suggest });
}

export default createRule<[], MessageId>({
  name: 'valid-contract-tags',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow contract tags that would be ignored, or that cannot be kept',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      notDoc:
        '`@{{tag}}` counts only in a `/** */` comment before the declaration, so here it is ignored.',
      misspelled: '`@{{tag}}` is not a known tag, so it is ignored. Did you mean `@{{meant}}`?',
      misplaced: '`{{tag}}` belongs on {{place}}, so here it is ignored.',
      notInherited: '`{{tag}}` names `{{name}}`, which `{{owner}}` does not inherit.',
      missingLink:
        '`{{tag}}` points to `{{name}}` as the replacement, but `{{owner}}` has no such member.',
      unkeepable: '`{{tag}}` cannot be kept for this member: {{why}}.',
      makeDoc: 'Make it a JSDoc tag.',
      respell: 'Change it to `{{meant}}`.',
    },
  },
  create: (context) =>
    withTypes(context, (file) => {
      const { source, codebase, classes } = file;
      if (classes.length === 0) return;
      const hasTags =
        mayHaveTags(source, codebase.settings) || mayHaveMisspelledTags(source, codebase.settings);
      for (const cls of hasTags ? classes : []) {
        checkComments(file, cls.declaration);
        for (const member of membersOf(cls).filter(({ origin }) => origin !== 'merged')) {
          for (const node of member.declarations) checkComments(file, node, member);
        }
      }
      for (const cls of classes.filter(
        ({ declaration }) => hasTags || hasDecorators(declaration),
      )) {
        for (const found of ineffectiveContractsIn(cls, codebase)) reportIneffective(file, found);
      }
    }),
});
