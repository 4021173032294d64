import * as analysis from '../analysis';
import { createRule, removeMemberAndImports, superText } from '../eslint';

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
  check(file) {
    for (const member of file.subclassMembers.filter(analysis.isRedundantOverride)) {
      const { name, nameNode } = member;
      file.report({
        node: nameNode,
        messageId: 'onlyForwards',
        data: { name, call: superText(name) },
        fix: removeMemberAndImports(member),
      });
    }
  },
});
