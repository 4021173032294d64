import type ts from 'typescript';
import { describeContract } from '../contracts/contract';
import { superText } from '../fixes/style';
import type { Member } from '../hierarchy/model';
import { createRule } from '../linting/create-rule';
import { type Finding, fixOrSuggest } from '../linting/linted-file';
import { REPLACES_MESSAGES, suggestReplaces } from '../linting/suggest-replaces';
import { withTypes } from '../linting/with-types';
import { copiedMembersOf, faultsOfAppliedMembers, mixinLinksIn } from '../members/mixins';
import { headOfExpression } from '../syntax/classes';
import { harmOfDroppedArguments } from './no-broken-mixin-chain/applied-bases';
import { type CutOff, cutOffBy } from './no-broken-mixin-chain/cut-off-members';
import { callsDroppingArguments, passArguments } from './no-broken-mixin-chain/dropped-arguments';
import { repeatsMixin } from './no-broken-mixin-chain/repeated-mixins';
import { uncopiedFieldsOf } from './no-broken-mixin-chain/uncopied-fields';

const messages = {
  dropsArguments:
    'The constructor of `{{mixin}}` does not pass its arguments on, so {{base}} never gets them. Pass them to `super`.',
  replacesFinal:
    '`{{mixin}}` replaces `{{name}}`, which is final in `{{base}}` ({{contract}}). Rename it in the mixin, or leave the mixin out.',
  cutsOffWork:
    "`{{mixin}}`'s `{{name}}` never calls `{{call}}()`, so `{{base}}`'s `{{lost}}` does not run. Add the call in the mixin.",
  cutsOffContract:
    "`{{mixin}}`'s `{{name}}` never calls `{{call}}()`, which `{{base}}` requires ({{contract}}). Add the call in the mixin.",
  appliedTwice:
    'This class already inherits from `{{mixin}}`, so whatever the mixin does is done twice. Apply it once.',
  fieldsNotCopied:
    "Copying `{{mixin}}`'s prototype does not run its constructor, so `{{subclass}}` never gets {{names}}, and {{use}}. Set that in `{{subclass}}`.",
  ...REPLACES_MESSAGES,
  passThemOn: 'Pass the arguments on to `super`.',
};

type MessageId = keyof typeof messages;

function cutOffFinding(at: ts.Expression, member: Member, fault: CutOff): Finding<MessageId> {
  const node = headOfExpression(at);
  const data = { mixin: member.owner.name, name: member.name, call: superText(member.name) };
  if ('loss' in fault) {
    const found = { node, data: { ...data, ...fault.loss } };
    if (!('lost' in fault.loss)) return { ...found, messageId: 'cutsOffContract' };
    const suggest = [suggestReplaces(member, at.getSourceFile())];
    return { ...found, messageId: 'cutsOffWork', suggest };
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
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create: (context) =>
    withTypes(context, (file) => {
      const { source, codebase } = file;
      for (const cls of file.subclasses) {
        for (const call of callsDroppingArguments(cls, codebase)) {
          const { hurt, isHarmless } = harmOfDroppedArguments(cls);
          const base = hurt ? `\`${hurt.name}\`` : 'the class that it extends';
          file.report({
            node: call.expression,
            messageId: 'dropsArguments',
            data: { mixin: cls.name, base },
            isHazard: isHarmless,
            ...fixOrSuggest(passArguments(call), 'passThemOn'),
          });
        }
      }

      const repeats = new Set<ts.CallExpression>();
      for (const { link, call } of mixinLinksIn(codebase, source)) {
        if (repeats.has(call) || !repeatsMixin(link)) continue;
        repeats.add(call);
        const node = headOfExpression(call.expression);
        file.report({ node, messageId: 'appliedTwice', data: { mixin: link.name } });
      }

      for (const { call, member, fault } of faultsOfAppliedMembers(source, codebase, cutOffBy)) {
        if (!repeats.has(call)) file.report(cutOffFinding(call.expression, member, fault));
      }

      for (const { source: mixin, member } of file.classes.flatMap(copiedMembersOf)) {
        const fault = cutOffBy(member);
        if (fault) file.report(cutOffFinding(mixin, member, fault));
      }
      for (const cls of file.classes) uncopiedFieldsOf(cls, codebase).forEach(file.report);
    }),
});
