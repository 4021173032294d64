import { createRule } from '../linting/create-rule';
import { withTypes } from '../linting/with-types';
import { ownerNameOf } from '../members/member-traits';
import { isSuper } from '../syntax/expressions';
import { giveOwnValue, nameDeclaringClass } from './no-inherited-static-mutation/fixes';
import { staticMutationsIn } from './no-inherited-static-mutation/static-mutations';

const SHARE_OR_DECLARE =
  'Write `{{base}}.{{name}}` if it is meant to be shared, or declare `static {{name}}` in `{{subclass}}`{{change}}.';

export default createRule<[], 'forks' | 'giveOwn' | 'nameBase' | 'shared'>({
  name: 'no-inherited-static-mutation',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow changing an inherited static through a subclass',
      recommended: 'recommended',
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      shared: `\`{{name}}\` belongs to \`{{base}}\`, so this changes it for \`{{base}}\` and all its subclasses. ${SHARE_OR_DECLARE}`,
      forks: `\`{{name}}\` belongs to \`{{base}}\`, but this stores the result on \`{{subclass}}\`, so \`{{base}}.{{name}}\` does not change. ${SHARE_OR_DECLARE}`,
      nameBase: 'Write `{{base}}.{{name}}`, which shows that it is shared.',
      giveOwn: 'Declare `static {{name}}` in `{{subclass}}`, starting from the inherited value.',
    },
  },
  create: (context) =>
    withTypes(context, (file) => {
      const { source, codebase } = file;
      for (const mutation of staticMutationsIn(source, codebase)) {
        const { kind, access, member, subclass } = mutation;
        const data = { name: member.name, base: ownerNameOf(member), subclass: subclass.name };
        const change = isSuper(access.expression) ? ' and change that' : '';
        file.report({
          node: access,
          messageId: kind,
          data: { ...data, change },
          suggest: [
            { messageId: 'giveOwn', data, fix: giveOwnValue(mutation, codebase) },
            { messageId: 'nameBase', data, fix: nameDeclaringClass(mutation, codebase) },
          ],
        });
      }
    }),
});
