import { isExtensible } from '../contracts/finality';
import { replace } from '../fixes/edits';
import { createRule } from '../linting/create-rule';
import { withTypes } from '../linting/with-types';
import { membersOf } from '../members/members';
import { isJavaScript } from '../syntax/modifiers';
import {
  fixedConstructionsIn,
  inheritorsOf,
  isBuiltAlike,
  mayWant,
} from './prefer-polymorphic-new/factories';

export default createRule<[], 'fixedClass' | 'useOwnClass'>({
  name: 'prefer-polymorphic-new',
  meta: {
    type: 'suggestion',
    docs: {
      description:
        'Require factories and copying methods to build the class that they are called on',
      recommended: 'strict',
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      fixedClass:
        '`{{name}}` always constructs `{{owner}}`, even when it is called on the subclass `{{subclass}}`. Write `new {{own}}(…)`, or override `{{name}}` there.',
      useOwnClass: 'Write `new {{own}}(…)`.',
    },
  },
  create: (context) =>
    withTypes(context, (file) => {
      for (const member of file.classes.filter(isExtensible).flatMap(membersOf)) {
        const { name, owner, isStatic, origin } = member;
        const own = isStatic ? 'this' : 'this.constructor';
        const constructions = origin === 'merged' ? [] : fixedConstructionsIn(member);
        const heirs = constructions.length > 0 ? inheritorsOf(member) : [];
        const subclass = heirs.find((cls) => mayWant(cls, member));
        if (!subclass) continue;
        const fitsAll = heirs.every((cls) => isBuiltAlike(cls, owner));
        for (const { expression } of constructions) {
          const needsCast = !isStatic && !isJavaScript(expression);
          const text = needsCast ? `(${own} as typeof ${expression.getText()})` : own;
          file.report({
            node: expression,
            messageId: 'fixedClass',
            data: { name, owner: owner.name, subclass: subclass.name, own },
            suggest: [
              {
                messageId: 'useOwnClass',
                data: { own },
                fix: fitsAll ? [replace(expression, text)] : undefined,
              },
            ],
          });
        }
      }
    }),
});
