import type { ClassModel } from '../hierarchy/model';
import { createRule } from '../linting/create-rule';
import { booleanOption, schemaOf } from '../linting/options';
import { withTypes } from '../linting/with-types';
import { listOf } from '../support/excerpt';
import { nameOfKey } from '../symbols/keys';
import { headOf } from '../syntax/classes';
import { isJavaScript } from '../syntax/modifiers';
import { constructionsOf } from '../uses/class-uses';
import { descendantsOf } from '../uses/descendants';
import { addStubs } from './require-implementation/add-stubs';
import { missingMembersOf } from './require-implementation/missing-members';

type MessageId = 'addStubs' | 'lacksOne' | 'lacksSeveral';

/** Whether a class has subclasses, and the program never constructs the class itself. */
function isOnlyExtended(cls: ClassModel): boolean {
  return descendantsOf(cls).length > 0 && constructionsOf(cls).length === 0;
}

export default createRule<[{ inferFromStubs: boolean }], MessageId>({
  name: 'require-implementation',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require concrete classes to supply `@mustOverride` and `@abstract` members',
      recommended: 'recommended',
    },
    hasSuggestions: true,
    schema: schemaOf({
      inferFromStubs: booleanOption(
        'Whether an untagged "not implemented" stub counts as abstract.',
      ),
    }),
    defaultOptions: [{ inferFromStubs: false }],
    messages: {
      lacksOne:
        '`{{subclass}}` does not implement {{names}}: {{reason}}. Implement it, or mark the class `{{abstract}}`.',
      lacksSeveral:
        '`{{subclass}}` does not implement {{names}}. For the first, {{reason}}. Implement them, or mark the class `{{abstract}}`.',
      addStubs: 'Add stubs for the missing members.',
    },
  },
  create: (context, [{ inferFromStubs }]) =>
    withTypes(context, (file) => {
      for (const cls of file.subclasses) {
        const unmet = missingMembersOf(cls, inferFromStubs);
        if (!unmet[0]) continue;
        const abstract = isJavaScript(cls.declaration) ? '@abstract' : 'abstract';
        const names = listOf(unmet.map(({ key }) => nameOfKey(key)));
        file.report({
          node: headOf(cls.declaration),
          messageId: unmet.length === 1 ? 'lacksOne' : 'lacksSeveral',
          data: { subclass: cls.name, names, reason: unmet[0].reason, abstract },
          isHazard: isJavaScript(cls.declaration) && isOnlyExtended(cls),
          suggest: [{ messageId: 'addStubs', fix: addStubs(cls, unmet) }],
        });
      }
    }),
});
