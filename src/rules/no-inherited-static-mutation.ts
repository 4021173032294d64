import * as ast from '../ast';
import * as classes from '../classes';
import { createRule } from '../eslint';
import { giveOwnValue, nameDeclaringClass } from './no-inherited-static-mutation/fixes';
import { inheritedStatesIn } from './no-inherited-static-mutation/late-bound-statics';
import {
  mergeIntoBaseBy,
  staticMutationsIn,
} from './no-inherited-static-mutation/static-mutations';
import { unsetStaticsIn } from './no-inherited-static-mutation/unset-statics';

const SHARE_OR_DECLARE =
  'Write `{{base}}.{{name}}` if it is meant to be shared, or declare `static {{name}}` in `{{subclass}}`{{change}}.';

const messages = {
  shared: `\`{{name}}\` belongs to \`{{base}}\`, so this changes it for \`{{base}}\` and all its subclasses. ${SHARE_OR_DECLARE}`,
  forks: `\`{{name}}\` belongs to \`{{base}}\`, but this stores the result on \`{{subclass}}\`, so \`{{base}}.{{name}}\` does not change. ${SHARE_OR_DECLARE}`,
  mergesIntoBase:
    "`Object.assign` changes its first argument, so `{{subclass}}`'s entries end up in `{{base}}`'s own `{{name}}`. Pass `{}` first.",
  unsetStatic:
    '`{{base}}.{{name}}` is always `undefined`: only subclasses such as `{{subclass}}` set `{{name}}`. Read it from `{{own}}`.',
  findsInherited:
    "`{{method}}` sets `this.{{name}}` only if it is unset, so once it has run on `{{base}}`, `{{subclass}}` finds `{{base}}`'s value. Test with `Object.hasOwn` there, or declare `static {{name}}` in `{{subclass}}`.",
  fillsInherited:
    "`{{method}}` adds to `this.{{name}}`, which `{{subclass}}` inherits from `{{base}}`, so the entry can end up in `{{base}}`'s. Call it on `{{base}}` if it is meant to be shared, or declare `static {{name}}` in `{{subclass}}`.",
  copyFirst: 'Merge into a new object.',
  nameBase: 'Write `{{base}}.{{name}}`, which shows that it is shared.',
  giveOwn: 'Declare `static {{name}}` in `{{subclass}}`, starting from the inherited value.',
};

type MessageId = keyof typeof messages;

export default createRule<[], MessageId>({
  name: 'no-inherited-static-mutation',
  meta: {
    type: 'problem',
    docs: {
      description: "Disallow mixing up a base's statics with those of its subclasses",
      recommended: 'recommended',
    },
    hasSuggestions: true,
    schema: [],
    messages,
  },
  check(file) {
    const { source, codebase } = file;
    unsetStaticsIn(file.classes).forEach(file.report);
    file.subclassMembers.flatMap(mergeIntoBaseBy).forEach(file.report);
    inheritedStatesIn(source, codebase).forEach(file.report);
    for (const mutation of staticMutationsIn(source, codebase)) {
      const { kind, access, member, subclass } = mutation;
      const data = {
        name: member.name,
        base: classes.ownerNameOf(member),
        subclass: subclass.name,
      };
      const change = ast.isSuper(access.expression) ? ' and change that' : '';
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
  },
});
