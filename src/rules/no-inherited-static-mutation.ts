import { ownerNameOf } from '../hierarchy/member-traits';
import { createRule } from '../linting/create-rule';
import { withTypes } from '../linting/with-types';
import { giveOwnValue, nameDeclaringClass } from './no-inherited-static-mutation/fixes';
import { staticMutationsIn } from './no-inherited-static-mutation/static-mutations';

const ADVICE = 'Name `{{base}}`, or give `{{subclass}}` its own.';

export default createRule<[], 'forks' | 'giveOwn' | 'nameBase' | 'shared'>({
  name: 'no-inherited-static-mutation',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow changing an inherited static through a subclass',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      shared: `\`{{name}}\` belongs to \`{{base}}\`, so this changes it for \`{{base}}\` and all its subclasses. ${ADVICE}`,
      forks: `\`{{name}}\` belongs to \`{{base}}\`, so this starts a separate count on \`{{subclass}}\` and leaves the shared one as it is. ${ADVICE}`,
      nameBase: 'Write `{{base}}.{{name}}`, which shows that it is shared.',
      giveOwn: 'Give `{{subclass}}` its own `{{name}}`.',
    },
  },
  create: (context) =>
    withTypes(context, (file) => {
      const { source, codebase } = file;
      for (const mutation of staticMutationsIn(source, codebase)) {
        const { kind, access, member, subclass } = mutation;
        const data = { name: member.name, base: ownerNameOf(member), subclass: subclass.name };
        file.report({
          node: access,
          messageId: kind,
          data,
          suggest: [
            { messageId: 'giveOwn', data, fix: giveOwnValue(mutation, codebase) },
            { messageId: 'nameBase', data, fix: nameDeclaringClass(mutation, codebase) },
          ],
        });
      }
    }),
});
