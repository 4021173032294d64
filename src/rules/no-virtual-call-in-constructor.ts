import * as classes from '../classes';
import { booleanOption, createRule, schemaOf } from '../eslint';
import { earlyUsesIn } from './no-virtual-call-in-constructor/early-uses';
import { endlessConstructionsIn } from './no-virtual-call-in-constructor/endless-construction';
import { lateFieldsIn } from './no-virtual-call-in-constructor/late-fields';
import { virtualCallsIn } from './no-virtual-call-in-constructor/virtual-calls';

const MOVE_THE_WORK =
  'Move this work out of construction, or pass the value to the parent constructor.';

const messages = {
  unset: `\`this.{{name}}\` is still \`undefined\` here, because {{trail}} runs before \`{{subclass}}\` sets it. ${MOVE_THE_WORK}`,
  missing: `This throws, because {{trail}} runs before \`{{subclass}}\` has created \`{{name}}\`. ${MOVE_THE_WORK}`,
  reset:
    'This value is lost: {{trail}} runs first, and then `{{subclass}}` initializes `{{name}}` again. {{advice}}',
  mayBeUnset: `\`this.{{name}}\` may not exist yet, because {{trail}} can run before \`{{subclass}}\` sets it. ${MOVE_THE_WORK}`,
  mayBeReset:
    'This value may be lost: {{trail}} can run first, and then `{{subclass}}` initializes `{{name}}` again. {{advice}}',
  setTooLate:
    '{{trail}} reads `{{name}}` ({{place}}) before `{{subclass}}` sets it, and gets {{seen}}. {{advice}}',
  endless:
    'This recurses forever: {{trail}} always constructs `{{subclass}}`, whose construction runs the same code again. Create it on first use instead.',
  overridable:
    "If a subclass overrides `{{name}}`, the override runs before that subclass's fields exist. Make `{{name}}` private or `@final`, or call it after construction.",
};

type MessageId = keyof typeof messages;

export default createRule<[{ anyCall: boolean }], MessageId>({
  name: 'no-virtual-call-in-constructor',
  meta: {
    type: 'problem',
    docs: {
      description: "Disallow using a subclass's fields in code that a base constructor runs",
      recommended: 'recommended',
    },
    schema: schemaOf({
      anyCall: booleanOption('Whether to also report every overridable call in the base.'),
    }),
    defaultOptions: [{ anyCall: false }],
    messages,
  },
  check(file, { anyCall }) {
    for (const cls of file.subclasses) {
      earlyUsesIn(cls, file.reportsHazards).forEach(file.report);
      lateFieldsIn(cls).forEach(file.report);
    }
    for (const { name, key } of anyCall ? file.classes.flatMap(virtualCallsIn) : []) {
      const data = { name: classes.nameOfKey(key) };
      file.report({ node: name, messageId: 'overridable', data });
    }
    endlessConstructionsIn(file.source, file.codebase).forEach(file.report);
  },
});
