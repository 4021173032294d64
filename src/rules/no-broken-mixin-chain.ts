import type ts from 'typescript';
import { repeatsMixin, starvingCallsIn } from '../behavior/mixin-bodies';
import { describeContract } from '../contracts/contract';
import { type BrokenPromise, promiseBrokenBy } from '../contracts/replacements';
import { passArguments } from '../fixes/pass-arguments';
import { copiedMembersOf } from '../hierarchy/copied-mixins';
import { faultsOfAppliedMembers, mixinLinksIn } from '../hierarchy/mixins';
import type { Member } from '../hierarchy/model';
import { createRule } from '../linting/create-rule';
import { type Finding, remedyOf } from '../linting/linted-file';
import { withTypes } from '../linting/with-types';
import { headOfExpression } from '../syntax/classes';

type MessageId =
  | 'appliedTwice'
  | 'cutsOffContract'
  | 'cutsOffWork'
  | 'dropsArguments'
  | 'passThemOn'
  | 'replacesFinal';

function findingFor(at: ts.Expression, member: Member, fault: BrokenPromise): Finding<MessageId> {
  const node = headOfExpression(at);
  const data = { mixin: member.owner.name, name: member.name };
  if ('loss' in fault) {
    const messageId = 'lost' in fault.loss ? 'cutsOffWork' : 'cutsOffContract';
    return { node, messageId, data: { ...data, ...fault.loss } };
  }
  const evidence = { base: fault.final.ownerName, contract: describeContract(fault.final) };
  return { node, messageId: 'replacesFinal', data: { ...data, ...evidence } };
}

export default createRule<[], MessageId>({
  name: 'no-broken-mixin-chain',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow mixins that cut off the class that they are applied to',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      dropsArguments:
        'The constructor of `{{mixin}}` does not pass its arguments on, so the class under the mixin never gets them.',
      replacesFinal:
        '`{{mixin}}` replaces `{{name}}`, which is final in `{{base}}` ({{contract}}). Rename it in the mixin, or leave the mixin out.',
      cutsOffWork:
        "`{{mixin}}` replaces `{{name}}` and never calls the one under it, so `{{base}}`'s `{{lost}}` does not run. Chain it in the mixin.",
      cutsOffContract:
        '`{{mixin}}` replaces `{{name}}` and never calls the one under it, which `{{base}}` requires ({{contract}}). Chain it in the mixin.',
      appliedTwice:
        '`{{mixin}}` is already in this chain, so its constructor and its chained methods run twice. Apply it once.',
      passThemOn: 'Pass the arguments on to `super`.',
    },
  },
  create: (context) =>
    withTypes(context, (file) => {
      const { source, codebase } = file;
      for (const cls of file.subclasses) {
        for (const call of starvingCallsIn(cls, codebase)) {
          file.report({
            node: call.expression,
            messageId: 'dropsArguments',
            data: { mixin: cls.name },
            ...remedyOf(passArguments(call), 'passThemOn'),
          });
        }
      }

      const repeats = new Set<ts.CallExpression>();
      for (const { link, call } of mixinLinksIn(source, codebase)) {
        if (repeats.has(call) || !repeatsMixin(link)) continue;
        repeats.add(call);
        const node = headOfExpression(call.expression);
        file.report({ node, messageId: 'appliedTwice', data: { mixin: link.name } });
      }

      for (const { call, member, fault } of faultsOfAppliedMembers(
        source,
        codebase,
        promiseBrokenBy,
      )) {
        if (!repeats.has(call)) file.report(findingFor(call.expression, member, fault));
      }

      for (const { source: mixin, member } of file.classes.flatMap(copiedMembersOf)) {
        const fault = promiseBrokenBy(member);
        if (fault) file.report(findingFor(mixin, member, fault));
      }
    }),
});
