import { superText } from '../fixes/style';
import { removeMemberAndImports } from '../fixes/unused-declarations';
import { createRule } from '../linting/create-rule';
import { withTypes } from '../linting/with-types';
import { isRedundantOverride } from '../super-calls/forwarding-overrides';

export default createRule<[], 'onlyForwards'>({
  name: 'no-useless-override',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow methods that only forward to `super`',
      recommended: 'strict',
    },
    fixable: 'code',
    schema: [],
    messages: {
      onlyForwards:
        '`{{name}}` only forwards to `{{call}}()`, as inheritance does without it. Remove it.',
    },
  },
  create: (context) =>
    withTypes(context, (file) => {
      for (const member of file.subclassMembers.filter(isRedundantOverride)) {
        const { name, nameNode } = member;
        file.report({
          node: nameNode,
          messageId: 'onlyForwards',
          data: { name, call: superText(name) },
          fix: removeMemberAndImports(member),
        });
      }
    }),
});
