import { nameOfKey } from '../hierarchy/keys';
import { createRule } from '../linting/create-rule';
import { withTypes } from '../linting/with-types';
import { earlyUsesIn } from './no-virtual-call-in-constructor/early-uses';
import { endlessConstructionsIn } from './no-virtual-call-in-constructor/endless-construction';
import { virtualCallsIn } from './no-virtual-call-in-constructor/virtual-calls';

type MessageId = 'endless' | 'missing' | 'overridable' | 'reset' | 'unset';

const ADVICE = 'Pass the value to the base, or do this after construction.';

/** An override and the method that it calls through `super` are one step to the reader. */
function trailText(trail: string[]): string {
  return trail.filter((step, index) => step !== trail[index - 1]).join(' → ');
}

export default createRule<[{ anyCall: boolean }], MessageId>({
  name: 'no-virtual-call-in-constructor',
  meta: {
    type: 'problem',
    docs: {
      description: "Disallow using a subclass's fields in code that a base constructor runs",
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    schema: [
      {
        type: 'object',
        properties: {
          anyCall: {
            type: 'boolean',
            description: 'Whether to report every overridable call in the base instead.',
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ anyCall: false }],
    messages: {
      unset: `\`{{name}}\` is still undefined here: {{trail}} runs before \`{{subclass}}\` sets it. ${ADVICE}`,
      missing: `\`{{name}}\` does not exist yet, so this throws: {{trail}} runs before \`{{subclass}}\` adds it. ${ADVICE}`,
      reset:
        'This value is lost: {{trail}} runs first, and then `{{subclass}}` initializes `{{name}}` again. Set it in one place only.',
      endless:
        'This never ends: {{trail}} always builds `{{subclass}}`, which runs the same code again. Build it on first use.',
      overridable:
        'A subclass can override `{{name}}`, which would then run before its fields exist. Make it private or final, or use it after construction.',
    },
  },
  create: (context, [{ anyCall }]) =>
    withTypes(context, (file) => {
      for (const cls of anyCall ? [] : file.subclasses) {
        for (const { harm, use, field, trail } of earlyUsesIn(cls)) {
          const data = { name: field.name, subclass: cls.name, trail: trailText(trail) };
          file.report({ node: use.name, messageId: harm, data });
        }
      }
      for (const { name, key } of anyCall ? file.classes.flatMap(virtualCallsIn) : []) {
        file.report({ node: name, messageId: 'overridable', data: { name: nameOfKey(key) } });
      }
      for (const { node, subclass, trail } of endlessConstructionsIn(file.source, file.codebase)) {
        const data = { subclass: subclass.name, trail: trailText(trail) };
        file.report({ node: node.expression, messageId: 'endless', data });
      }
    }),
});
