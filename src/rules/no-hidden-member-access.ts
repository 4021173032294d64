import { describeContract } from '../contracts/contract';
import { type Hiding, isNotInheritable } from '../hiding/hidden-members';
import { nameOfKey } from '../hierarchy/keys';
import { createRule } from '../linting/create-rule';
import { withTypes } from '../linting/with-types';
import { goThroughSuper } from './no-hidden-member-access/go-through-super';
import { hiddenUsesIn } from './no-hidden-member-access/hidden-uses';
import { privateAccessesIn } from './no-hidden-member-access/private-access';
import { useReplacement } from './no-hidden-member-access/use-replacement';

type MessageId =
  'hidden' | 'keptToOwner' | 'notInherited' | 'privateInBase' | 'takenAway' | 'useSuper';

const HOW_TAKEN = {
  blanked: 'sets it to nothing',
  never: 'types it away',
  omitted: 'omits it from the type of its base',
  throws: 'overrides it only to throw',
};

function wordingOf(hiding: Hiding): { messageId: MessageId; why: string } {
  const { cause, isOwn, only } = hiding;
  if (typeof cause === 'string') {
    return {
      messageId: 'takenAway',
      why: only === 'write' ? 'has a setter that only throws' : HOW_TAKEN[cause],
    };
  }
  const messageId = isNotInheritable(hiding) ? 'notInherited' : isOwn ? 'keptToOwner' : 'hidden';
  return { messageId, why: describeContract(cause) };
}

export default createRule<[], MessageId>({
  name: 'no-hidden-member-access',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow using a member through a type that hides it',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      hidden: '`{{owner}}` hides `{{name}}` ({{why}}). Use a member that it offers.',
      keptToOwner: '`{{name}}` is for use inside `{{owner}}` only ({{why}}).',
      notInherited: '`{{owner}}` does not pass `{{name}}` on to its subclasses ({{why}}).',
      takenAway: '`{{name}}` does not work here: `{{owner}}` {{why}}. Use a member that it offers.',
      privateInBase:
        '`{{name}}` is private to `{{owner}}`, which may change it at any time. Make it protected, or use what `{{owner}}` offers.',
      useSuper: 'Use the inherited `{{name}}` through `super`.',
    },
  },
  create: (context) =>
    withTypes(context, (file) => {
      const { source, codebase } = file;
      const hiddenUses = hiddenUsesIn(source, codebase);
      for (const { use, receiver, hiding, isOnlyReceiver } of hiddenUses) {
        const name = nameOfKey(use.key);
        const { messageId, why } = wordingOf(hiding);
        const contract =
          isOnlyReceiver && typeof hiding.cause === 'object' ? hiding.cause : undefined;
        file.report({
          node: use.name,
          messageId,
          data: { name, owner: hiding.by.name, why },
          fix: contract && useReplacement(use, receiver, contract, codebase),
          suggest: [
            { messageId: 'useSuper', data: { name }, fix: goThroughSuper(use, hiding, codebase) },
          ],
        });
      }

      for (const { use, member } of privateAccessesIn(file.subclasses, codebase)) {
        if (hiddenUses.some((hidden) => hidden.use.name === use.name)) continue;
        const data = { name: member.name, owner: member.owner.name };
        file.report({ node: use.name, messageId: 'privateInBase', data });
      }
    }),
});
