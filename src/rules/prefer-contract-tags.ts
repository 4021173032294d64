import type ts from 'typescript';
import * as analysis from '../analysis';
import * as ast from '../ast';
import * as classes from '../classes';
import type { ClassModel, Member } from '../classes';
import { addPublishedTag, createRule, fixOrSuggest, type LintedFile, schemaOf } from '../eslint';
import { cachedAlongChain, listOf, shorten } from '../util';
import { objectionTo, objectionToFinalClass } from './prefer-contract-tags/objections';
import { type Proposal, proposalFor } from './prefer-contract-tags/proposals';
import { sentenceAgainstExtending } from './prefer-contract-tags/prose';

type MessageId = 'addTag' | 'habit' | 'prose' | 'stub';
type File = LintedFile<MessageId>;

const MAX_SENTENCE_LENGTH = 100;

/** The file's classes, and the constructor functions that it gives methods. */
function basesIn({ classes: fileClasses, source, codebase }: File): ClassModel[] {
  const functions = ast.writesIn(source).flatMap(({ receiver }) => {
    const cls =
      ast.objectOf(receiver, 'prototype') && classes.namedReceiver(receiver, codebase)?.cls;
    return cls?.declaration.getSourceFile() === source ? cls : [];
  });
  return [...new Set([...fileClasses, ...functions])];
}

function isPublished(cls: ClassModel): boolean {
  const { isPrivate, hasEntry } = analysis.packagingOf(cls);
  return !isPrivate && hasEntry && analysis.isExported(cls);
}

function report(
  file: File,
  node: ts.Node,
  subject: ClassModel | Member,
  { tag, order, declaration, evidence }: Proposal,
  objection: string | undefined,
): void {
  const text = order ? `@${tag} ${order}` : `@${tag}`;
  // Users of the package may replace the method on purpose, whatever its own subclasses do.
  const bindsUsers = 'overrides' in evidence && 'owner' in subject && isPublished(subject.owner);
  const advice = objection
    ? `But ${objection}, which may be a bug. Settle that, and tag it \`${text}\`.`
    : bindsUsers
      ? `Tag it \`${text}\` if the subclasses in other packages must do so too.`
      : `Tag it \`${text}\`, so that this is checked.`;
  const [messageId, cited] =
    'sentence' in evidence
      ? (['prose', shorten(evidence.sentence.replace(/[.!;]$/, ''), MAX_SENTENCE_LENGTH)] as const)
      : 'stub' in evidence
        ? (['stub', evidence.stub] as const)
        : (['habit', listOf(evidence.overrides)] as const);
  const repair = { edits: addPublishedTag(declaration, text), isSafe: !objection && !bindsUsers };
  file.report({
    node,
    messageId,
    data: { name: subject.name, evidence: cited, advice },
    ...fixOrSuggest(repair, 'addTag', { tag: text }),
  });
}

function checkClass(file: File, cls: ClassModel): void {
  const { declaration } = cls;
  const sentence = sentenceAgainstExtending(cls);
  if (!sentence || classes.finalContractsOf(cls).length > 0 || analysis.isAbstractClass(cls))
    return;
  const needsSubclass = classes
    .membersOf(cls)
    .some((member) =>
      classes.contractsOnMember(member).some(({ kind }) => kind === 'mustOverride'),
    );
  if (needsSubclass) return;
  const proposal = {
    tag: 'final',
    declaration: ast.commentHostsOf(declaration)[0] ?? declaration,
    evidence: { sentence },
  } as const;
  report(file, ast.reportNodeOf(declaration), cls, proposal, objectionToFinalClass(cls));
}

interface Verdict {
  /** What to report on the member. */
  proposal?: Proposal;
  objection?: string;
  /** The proposals for it and the members above it that nothing objects to. */
  accepted: Proposal[];
}

/** A contract applies at any depth, so the topmost member that can take a tag is the one to get it. */
function judgeFromTop(minOverrides: number): (member: Member) => Verdict {
  return cachedAlongChain<Member, Verdict>(classes.overriddenBy, (member, above) => {
    const accepted = above?.accepted ?? [];
    const isAcceptedAbove = ({ tag, order }: Pick<Proposal, 'order' | 'tag'>): boolean =>
      accepted.some((each) => each.tag === tag && (!order || !!each.order));
    const proposal =
      classes.isOwnClass(member.owner) &&
      proposalFor(member, isAcceptedAbove({ tag: 'callSuper' }) ? undefined : minOverrides);
    if (!proposal || isAcceptedAbove(proposal)) return { accepted };
    const objection = objectionTo(proposal, member);
    return { proposal, objection, accepted: objection ? accepted : [...accepted, proposal] };
  });
}

export default createRule<[{ minOverrides: number }], MessageId>({
  name: 'prefer-contract-tags',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a tag for a contract that is only a comment or a convention',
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
  check(file, { minOverrides }) {
    const judge = judgeFromTop(minOverrides);
    for (const cls of basesIn(file)) {
      // Typings are usually generated, and would lose the tag again.
      if (ast.isAmbient(cls.declaration)) continue;
      checkClass(file, cls);
      for (const member of classes.membersOf(cls)) {
        const { proposal, objection } = judge(member);
        if (proposal) report(file, member.nameNode, member, proposal, objection);
      }
    }
  },
});
