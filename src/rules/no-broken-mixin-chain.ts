import type ts from 'typescript';
import { describeContract } from '../contracts/contract';
import { faultsOfAppliedMembers, mixinLinksIn } from '../hierarchy/mixins';
import type { Member } from '../hierarchy/model';
import { createRule } from '../linting/create-rule';
import { type Finding, remedyOf } from '../linting/linted-file';
import { withTypes } from '../linting/with-types';
import { headOfExpression } from '../syntax/classes';
import { copiedMembersOf } from './no-broken-mixin-chain/copied-members';
import { type CutOff, cutOffBy } from './no-broken-mixin-chain/cut-off-members';
import { callsDroppingArguments } from './no-broken-mixin-chain/dropped-arguments';
import { passArguments } from './no-broken-mixin-chain/pass-arguments';
import { repeatsMixin } from './no-broken-mixin-chain/repeated-mixins';

type MessageId =
  | 'appliedTwice'
  | 'cutsOffContract'
  | 'cutsOffWork'
  | 'dropsArguments'
  | 'passThemOn'
  | 'replacesFinal';

function findingFor(at: ts.Expression, member: Member, fault: CutOff): Finding<MessageId> {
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
        for (const call of callsDroppingArguments(cls, codebase)) {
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

      for (const { call, member, fault } of faultsOfAppliedMembers(source, codebase, cutOffBy)) {
        if (!repeats.has(call)) file.report(findingFor(call.expression, member, fault));
      }

      for (const { source: mixin, member } of file.classes.flatMap(copiedMembersOf)) {
        const fault = cutOffBy(member);
        if (fault) file.report(findingFor(mixin, member, fault));
      }
    }),
});
