import * as classes from '../classes';
import { createRule } from '../eslint';
import { type Misspelling, misspellingsIn } from './no-misspelled-override/misspellings';

export default createRule<[], Misspelling['messageId'] | 'rename'>({
  name: 'no-misspelled-override',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow methods whose name is a typo of an inherited one',
      recommended: 'recommended',
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      nearHook:
        "`{{name}}` overrides nothing, and nothing in this file calls it. Did you mean to override `{{base}}`'s `{{meant}}`?",
      nearMethod:
        "`{{name}}` overrides nothing, and nothing in the project uses it. Did you mean to override `{{base}}`'s `{{meant}}`?",
      nearElementHook:
        'The browser ignores `{{name}}` on a custom element. Did you mean `{{meant}}`?',
      nearConstructor:
        '`{{name}}` is an ordinary method, which `new` does not run. Did you mean `constructor`?',
      rename: 'Rename it to `{{meant}}`.',
    },
  },
  check(file) {
    for (const cls of new Set([...file.classes, ...file.subclasses])) {
      for (const found of misspellingsIn(cls, file.codebase)) {
        const { member, messageId, meant, base = '', rename } = found;
        const data = { name: member.name, meant: classes.nameOfKey(meant), base };
        file.report({
          node: member.nameNode,
          messageId,
          data,
          suggest: [{ messageId: 'rename', data, fix: rename }],
        });
      }
    }
  },
});
