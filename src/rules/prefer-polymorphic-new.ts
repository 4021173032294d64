import * as analysis from '../analysis';
import * as ast from '../ast';
import * as classes from '../classes';
import { createRule, replace } from '../eslint';
import {
  fixedConstructionsIn,
  mayNeedOwnInstance,
  takesSameArguments,
} from './prefer-polymorphic-new/factories';
import {
  constructionsAgainstSignature,
  fixedStaticsIn,
} from './prefer-polymorphic-new/fixed-statics';

export default createRule<
  [],
  'fixedClass' | 'fixedStatic' | 'ignoresThisType' | 'useOwnClass' | 'useThis'
>({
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
      fixedStatic:
        "`{{name}}` always uses `{{owner}}`'s `{{member}}`, even when it is called on `{{subclass}}`, which overrides that. Write `this.{{member}}`.",
      ignoresThisType:
        'The `this` parameter of `{{name}}` promises an instance of the class that it is called on, but this always constructs `{{owner}}`. Write `new this(…)`.',
      useThis: 'Write `this.{{member}}`.',
      useOwnClass: 'Write `new {{own}}(…)`.',
    },
  },
  check(file) {
    const extensible = file.classes.filter(classes.isExtensible);
    fixedStaticsIn(extensible).forEach(file.report);
    for (const member of extensible.flatMap(classes.membersOf)) {
      const { name, owner, isStatic, origin } = member;
      for (const { expression } of constructionsAgainstSignature(member)) {
        const data = { name, owner: owner.name };
        file.report({ node: expression, messageId: 'ignoresThisType', data });
      }
      const own = isStatic ? 'this' : 'this.constructor';
      const constructions = origin === 'merged' ? [] : fixedConstructionsIn(member);
      const inheritors = constructions.length > 0 ? analysis.inheritorsOf(member) : [];
      const subclass = inheritors.find((cls) => mayNeedOwnInstance(cls, member));
      if (!subclass) continue;
      const fitsAll = inheritors.every((cls) => takesSameArguments(cls, owner));
      for (const { expression } of constructions) {
        const needsCast = !isStatic && !ast.isJavaScript(expression);
        const text = needsCast ? `(${own} as typeof ${expression.getText()})` : own;
        const fix = fitsAll ? [replace(expression, text)] : undefined;
        file.report({
          node: expression,
          messageId: 'fixedClass',
          data: { name, owner: owner.name, subclass: subclass.name, own },
          suggest: [{ messageId: 'useOwnClass', data: { own }, fix }],
        });
      }
    }
  },
});
