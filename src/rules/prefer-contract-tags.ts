import type ts from 'typescript';
import { finalContractsOf } from '../contracts/finality';
import { contractsOnMember } from '../contracts/lookup';
import { addPublishedTag } from '../fixes/add-tag';
import type { ClassModel, Member } from '../hierarchy/model';
import { isInLibrary } from '../libraries/installation';
import { createRule } from '../linting/create-rule';
import { fixOrSuggest, type LintedFile } from '../linting/linted-file';
import { schemaOf } from '../linting/options';
import { withTypes } from '../linting/with-types';
import { isAbstractClass } from '../members/member-traits';
import { membersOf, overriddenBy } from '../members/members';
import { namedReceiver } from '../members/receivers';
import { listOf, shorten } from '../support/excerpt';
import { headOf } from '../syntax/classes';
import { commentHostsOf } from '../syntax/comments';
import { objectOf } from '../syntax/expressions';
import { isAmbient } from '../syntax/modifiers';
import { writesIn } from '../writes/writes';
import { objectionTo } from './prefer-contract-tags/objections';
import { linksBelow } from './prefer-contract-tags/overrides';
import { type Proposal, proposalFor } from './prefer-contract-tags/proposals';
import { sentenceAgainstExtending } from './prefer-contract-tags/prose';

type MessageId = 'addTag' | 'habit' | 'prose' | 'stub';
type File = LintedFile<MessageId>;

const LONGEST_SENTENCE = 100;

/** The file's classes, and the constructor functions that it gives methods. */
function basesIn({ classes, source, codebase }: File): ClassModel[] {
  const functions = writesIn(source).flatMap(({ receiver }) => {
    const cls = objectOf(receiver, 'prototype') && namedReceiver(receiver, codebase)?.cls;
    return cls?.declaration.getSourceFile() === source ? cls : [];
  });
  return [...new Set([...classes, ...functions])];
}

function report(
  file: File,
  node: ts.Node,
  name: string,
  { tag, order, declaration, evidence }: Proposal,
  objection: string | undefined,
): void {
  const text = order ? `@${tag} ${order}` : `@${tag}`;
  const advice = objection
    ? `But ${objection}, which may be a bug. Settle that, and tag it \`${text}\`.`
    : `Tag it \`${text}\`, so that this is checked.`;
  const [messageId, cited] =
    'sentence' in evidence
      ? (['prose', shorten(evidence.sentence.replace(/[.!;]$/, ''), LONGEST_SENTENCE)] as const)
      : 'stub' in evidence
        ? (['stub', evidence.stub] as const)
        : (['habit', listOf(evidence.overrides)] as const);
  const repair = { edits: addPublishedTag(declaration, text), isSafe: !objection };
  file.report({
    node,
    messageId,
    data: { name, evidence: cited, advice },
    ...fixOrSuggest(repair, 'addTag', { tag: text }),
  });
}

function checkClass(file: File, cls: ClassModel): void {
  const { declaration, name } = cls;
  const sentence = sentenceAgainstExtending(cls);
  if (!sentence || finalContractsOf(cls).length > 0 || isAbstractClass(cls)) return;
  const needsSubclass = membersOf(cls).some((member) =>
    contractsOnMember(member).some(({ kind }) => kind === 'mustOverride'),
  );
  if (needsSubclass) return;
  const [subclass] = linksBelow(cls);
  const proposal = {
    tag: 'final',
    declaration: commentHostsOf(declaration)[0] ?? declaration,
    evidence: { sentence },
  } as const;
  report(file, headOf(declaration), name, proposal, subclass && `\`${subclass.name}\` extends it`);
}

/** A contract binds at any depth, so the topmost member that can take the tag is the one to get it. */
function isProposedAbove({ tag, order }: Proposal, member: Member, minOverrides: number): boolean {
  for (let base = overriddenBy(member); base; base = overriddenBy(base)) {
    if (!base.owner.codebase.checker || isInLibrary(base.node)) continue;
    const above = proposalFor(base, minOverrides);
    if (above?.tag === tag && (!order || above.order) && !objectionTo(above, base)) return true;
  }
  return false;
}

export default createRule<[{ minOverrides: number }], MessageId>({
  name: 'prefer-contract-tags',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a tag for a contract that so far is only prose or habit',
      recommended: 'explicit',
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: schemaOf({
      minOverrides: {
        type: 'integer',
        minimum: 1,
        description: 'How many overrides, all of which call `super`, make that a contract.',
      },
    }),
    defaultOptions: [{ minOverrides: 2 }],
    messages: {
      prose: 'The comment on `{{name}}` says "{{evidence}}". {{advice}}',
      habit: 'Every override of `{{name}}` calls it through `super`: in {{evidence}}. {{advice}}',
      stub: '`{{name}}` is left to subclasses: it only has `{{evidence}}`. {{advice}}',
      addTag: 'Add `{{tag}}`.',
    },
  },
  create: (context, [{ minOverrides }]) =>
    withTypes(context, (file) => {
      for (const cls of basesIn(file)) {
        // Typings are mostly generated, and would lose the tag again.
        if (isAmbient(cls.declaration)) continue;
        checkClass(file, cls);
        for (const member of membersOf(cls)) {
          const proposal = proposalFor(member, minOverrides);
          if (!proposal || isProposedAbove(proposal, member, minOverrides)) continue;
          report(file, member.nameNode, member.name, proposal, objectionTo(proposal, member));
        }
      }
    }),
});
