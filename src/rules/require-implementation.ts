import * as analysis from '../analysis';
import * as ast from '../ast';
import * as classes from '../classes';
import type { ClassModel } from '../classes';
import { booleanOption, createRule, schemaOf } from '../eslint';
import { listOf } from '../util';
import { abstractCallsIn } from './require-implementation/abstract-calls';
import { addStubs } from './require-implementation/add-stubs';
import { missingMembersOf } from './require-implementation/missing-members';

type MessageId = 'addStubs' | 'lacksOne' | 'lacksSeveral' | 'runsAbstract';

/** Whether a class has subclasses, and the program never constructs the class itself. */
function isOnlyExtended(cls: ClassModel): boolean {
  return analysis.descendantsOf(cls).length > 0 && analysis.constructionsOf(cls).length === 0;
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
      runsAbstract:
        '`{{name}}` always fails here: `{{owner}}` leaves it abstract, and only throws. Remove this use, or use a class that implements it.',
      addStubs: 'Add stubs for the missing members.',
    },
  },
  check(file, { inferFromStubs }) {
    abstractCallsIn(file).forEach(file.report);
    for (const cls of file.subclasses) {
      const unmet = missingMembersOf(cls, inferFromStubs);
      if (!unmet[0]) continue;
      const abstract = ast.isJavaScript(cls.declaration) ? '@abstract' : 'abstract';
      const names = listOf(unmet.map(({ key }) => classes.nameOfKey(key)));
      file.report({
        node: ast.reportNodeOf(cls.declaration),
        messageId: unmet.length === 1 ? 'lacksOne' : 'lacksSeveral',
        data: { subclass: cls.name, names, reason: unmet[0].reason, abstract },
        isHazard: ast.isJavaScript(cls.declaration) && isOnlyExtended(cls),
        suggest: [{ messageId: 'addStubs', fix: addStubs(cls, unmet) }],
      });
    }
  },
});
