import { isExtensible } from '../contracts/finality';
import { replace } from '../fixes/edits';
import { membersOf } from '../hierarchy/members';
import { createRule } from '../linting/create-rule';
import { withTypes } from '../linting/with-types';
import { isJavaScript } from '../syntax/modifiers';
import { fixedConstructionsIn } from './prefer-polymorphic-new/factories';

export default createRule<[], 'fixedClass' | 'useOwnClass'>({
  name: 'prefer-polymorphic-new',
  meta: {
    type: 'suggestion',
    docs: {
      description:
        'Require factories and copying methods to build the class that they are called on',
      recommended: 'strict',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      fixedClass:
        '`{{name}}` always builds `{{owner}}`, even when it is called on a subclass. Use `new {{own}}(…)`, or mark the class `@final`.',
      useOwnClass:
        "Use `new {{own}}(…)`. Each subclass's constructor must then take these arguments.",
    },
  },
  create: (context) =>
    withTypes(context, (file) => {
      for (const member of file.classes.filter(isExtensible).flatMap(membersOf)) {
        const { name, owner, isStatic, origin } = member;
        const own = isStatic ? 'this' : 'this.constructor';
        for (const { expression } of origin === 'merged' ? [] : fixedConstructionsIn(member)) {
          const needsCast = !isStatic && !isJavaScript(expression);
          const text = needsCast ? `(${own} as typeof ${expression.getText()})` : own;
          file.report({
            node: expression,
            messageId: 'fixedClass',
            data: { name, owner: owner.name, own },
            suggest: [
              { messageId: 'useOwnClass', data: { own }, fix: [replace(expression, text)] },
            ],
          });
        }
      }
    }),
});
