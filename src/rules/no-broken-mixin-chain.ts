import type ts from 'typescript';
import * as ast from '../ast';
import * as classes from '../classes';
import type { Member } from '../classes';
import {
  createRule,
  type Finding,
  fixOrSuggest,
  REPLACES_MESSAGES,
  suggestReplaces,
  superText,
} from '../eslint';
import { type BrokenChain, brokenChainAt } from './no-broken-mixin-chain/broken-chains';
import {
  callsDroppingArguments,
  effectOfDroppedArguments,
  passArguments,
} from './no-broken-mixin-chain/dropped-arguments';
import { unenumerableMixinAt, unlinkedMixinsOf } from './no-broken-mixin-chain/lost-classes';
import { repeatsMixin } from './no-broken-mixin-chain/repeated-mixins';
import { uncopiedMembersOf } from './no-broken-mixin-chain/uncopied-members';

const messages = {
  dropsArguments:
    'The constructor of `{{mixin}}` does not pass its arguments on, so {{base}} never gets them. Pass them to `super`.',
  ignoresParameter:
    "`{{mixin}}`'s `{{name}}` accepts `{{argument}}` and then ignores it, although `{{base}}` uses it. Pass it on to `{{call}}()` in the mixin.",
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
  copiesNothing:
    "`Object.assign` copies none of `{{mixin}}`'s methods, because those of a class are not enumerable. Make `{{mixin}}` an object literal, or a function that returns a subclass.",
  ignoresBase:
    'The class in `{{mixin}}` does not extend its parameter, so nothing is inherited from `{{base}}`. Add the `extends` clause.',
  returnsNothing:
    '`{{mixin}}` does not return its class, so extending it throws. Add the `return`.',
  ...REPLACES_MESSAGES,
  passThemOn: 'Pass the arguments on to `super`.',
};

type MessageId = keyof typeof messages;

function brokenChainFinding(
  at: ts.Expression,
  member: Member,
  fault: BrokenChain,
): Finding<MessageId> {
  const node = ast.reportNodeOfExpression(at);
  const data = { mixin: member.owner.name, name: member.name, call: superText(member.name) };
  if ('argument' in fault) {
    const suggest = [suggestReplaces(member, at.getSourceFile())];
    return { node, messageId: 'ignoresParameter', data: { ...data, ...fault }, suggest };
  }
  if ('loss' in fault) {
    const found = { node, data: { ...data, ...fault.loss } };
    if (!('lost' in fault.loss)) return { ...found, messageId: 'cutsOffContract' };
    const suggest = [suggestReplaces(member, at.getSourceFile())];
    return { ...found, messageId: 'cutsOffWork', suggest };
  }
  const evidence = classes.messageDataOf(fault.final);
  return { node, messageId: 'replacesFinal', data: { ...data, ...evidence } };
}

export default createRule<[], MessageId>({
  name: 'no-broken-mixin-chain',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow mixins that break the class that they are applied to',
      recommended: 'recommended',
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages,
  },
  check(file) {
    const { source, codebase } = file;
    for (const cls of file.subclasses) {
      unlinkedMixinsOf(cls).forEach(file.report);
      for (const call of callsDroppingArguments(cls, codebase)) {
        const { affectedBase, isHarmless } = effectOfDroppedArguments(cls);
        const base = affectedBase ? `\`${affectedBase.name}\`` : 'the class that it extends';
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
    for (const { link, call } of classes.mixinLinksIn(codebase, source)) {
      if (repeats.has(call) || !repeatsMixin(link)) continue;
      repeats.add(call);
      const node = ast.reportNodeOfExpression(call.expression);
      // The class inside a mixin often has a throwaway name.
      const [mixin = link.name] = link.scope.call ? ast.bindingNamesOf(link.scope.call.callee) : [];
      file.report({ node, messageId: 'appliedTwice', data: { mixin } });
    }

    const broken = classes.problemsInAppliedMixins(source, codebase, brokenChainAt);
    for (const { call, member, fault } of broken) {
      if (!repeats.has(call)) file.report(brokenChainFinding(call.expression, member, fault));
    }

    for (const { source: mixin, member } of file.classes.flatMap(classes.copiedMembersOf)) {
      const fault = !unenumerableMixinAt(mixin, codebase) && brokenChainAt(member);
      if (fault) file.report(brokenChainFinding(mixin, member, fault));
    }
    for (const cls of file.classes) uncopiedMembersOf(cls, codebase).forEach(file.report);
  },
});
