import ts from 'typescript';
import * as ast from '../ast';
import * as classes from '../classes';
import type { ClassModel, Member } from '../classes';
import { createRule, fixOrSuggest, type LintedFile, type Suggestion } from '../eslint';
import {
  commentToDoc,
  mayHaveMisspelledTags,
  misspelledTagsOn,
  strayCommentsOn,
} from './valid-contract-tags/ignored-tags';
import {
  type IneffectiveContract,
  ineffectiveContractsIn,
  rangeOfName,
} from './valid-contract-tags/ineffective-contracts';
import { interfaceTagsIn } from './valid-contract-tags/interface-tags';
import { unknownMembersFor } from './valid-contract-tags/unknown-members';
import { unpublishedTagsIn } from './valid-contract-tags/unpublished-tags';

const messages = {
  notDoc: '`@{{tag}}` has no effect here. Put it in a `/** */` comment before the declaration.',
  misspelled: '`@{{tag}}` is not a known tag, so it has no effect. Did you mean `@{{meant}}`?',
  misplaced: '`{{tag}}` has no effect here. Put it on {{place}}.',
  onInterface:
    '`@{{tag}}` has no effect on `{{shape}}`, because a class inherits nothing from a type that it implements. Put it on the method of a base class.',
  notInherited:
    '`{{tag}}` lists `{{name}}`, but `{{owner}}` inherits no member of that name. Correct the name, or remove it.',
  missingLink:
    '`{{tag}}` tells callers to use `{{name}}` instead, but `{{owner}}` has no such member. Correct the link.',
  unkeepable: 'No subclass can obey `{{tag}}` on this member: {{why}}. Remove the tag.',
  finalAbstract:
    '`{{tag}}` forbids subclasses of `{{owner}}`, but its abstract `{{member}}` needs one. Remove the tag, or implement the member.',
  pointless: '`{{tag}}` has no effect on this member: {{why}}. Remove the tag.',
  unknownMember:
    'The ESLint config lists `{{name}}` under `{{kind}}` for `{{owner}}` (`settings.inheritance.contracts`), but `{{owner}}` has no such member. {{advice}}',
  onImplementation:
    "`@{{tag}}` will not bind other packages, because tsc leaves an overloaded method's implementation out of the typings. Put it on the first overload.",
  removedComments:
    "`@{{tag}}` and this file's other tags will not bind other packages, because `removeComments` drops them from the typings. Turn that option off where the typings are built.",
  makeDoc: 'Put the tag in a `/** */` comment.',
  respell: 'Change it to `{{meant}}`.',
};

type MessageId = keyof typeof messages;
type File = LintedFile<MessageId>;

function respell({ pos, end }: ts.TextRange, meant: string): Suggestion<MessageId> {
  return { messageId: 'respell', data: { meant }, fix: [{ start: pos, end, text: meant }] };
}

function checkComments(file: File, node: ts.Node, member?: Member): void {
  const { codebase } = file;
  for (const { tag, meant } of misspelledTagsOn(node, codebase.settings)) {
    const range = ast.rangeOfTag(tag);
    const data = { tag: tag.written, meant };
    const suggest = [respell(range, `@${meant}`)];
    file.report({ node, range, messageId: 'misspelled', data, suggest });
  }
  for (const stray of strayCommentsOn(node, member, codebase.settings)) {
    const { tag } = stray;
    const edits = commentToDoc(stray, node);
    const isSafe = !stray.mayBeDecorator;
    file.report({
      node,
      range: ast.rangeOfTag(tag),
      messageId: 'notDoc',
      data: { tag: tag.written },
      ...fixOrSuggest(edits && { edits, isSafe }, 'makeDoc'),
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

function checkSettings(file: File): void {
  const reported = new Set<string>();
  for (const cls of file.classes) {
    for (const data of unknownMembersFor(cls)) {
      const id = [data.owner, data.kind, data.name].join();
      if (reported.has(id)) continue;
      reported.add(id);
      const parent = data.owner === cls.name ? undefined : classes.parentExpressionOf(cls);
      const node = parent ? ast.reportNodeOfExpression(parent) : ast.reportNodeOf(cls.declaration);
      file.report({ node, messageId: 'unknownMember', data });
    }
  }
}

export default createRule<[], MessageId>({
  name: 'valid-contract-tags',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow contracts that have no effect, or that no subclass can obey',
      recommended: 'recommended',
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages,
  },
  check(file) {
    const { source, codebase } = file;
    for (const { node, tag, shape } of interfaceTagsIn(source, codebase)) {
      const data = { tag: tag.written, shape };
      file.report({ node, range: ast.rangeOfTag(tag), messageId: 'onInterface', data });
    }
    const all = [...new Set([...file.classes, ...file.subclasses])];
    if (all.length === 0) return;
    checkSettings(file);
    const hasTags =
      classes.mayHaveTags(source, codebase.settings) ||
      mayHaveMisspelledTags(source, codebase.settings);
    for (const cls of hasTags ? all : []) {
      checkComments(file, cls.declaration);
      for (const member of classes.unmergedMembersOf(cls)) {
        for (const node of member.declarations) checkComments(file, node, member);
      }
    }
    for (const { tag, ...found } of hasTags ? unpublishedTagsIn(file.classes) : []) {
      file.report({ ...found, range: ast.rangeOfTag(tag), data: { tag: tag.written } });
    }
    const hasDecoratedContract = ({ declaration }: ClassModel): boolean =>
      [declaration, ...(ts.isClassLike(declaration) ? declaration.members : [])].some((node) =>
        classes.hasContractDecorator(node, codebase),
      );
    for (const cls of hasTags ? all : all.filter(hasDecoratedContract)) {
      for (const found of ineffectiveContractsIn(cls, codebase)) reportIneffective(file, found);
    }
  },
});
