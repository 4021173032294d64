import { createRule } from '../linting/create-rule';
import { withTypes } from '../linting/with-types';
import { type Misspelling, misspellingsIn } from './no-misspelled-override/misspellings';

export default createRule<[{ reportHazards: boolean }], Misspelling['messageId']>({
  name: 'no-misspelled-override',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow methods whose name is a slip away from an inherited hook',
      recommended: 'recommended',
    },
    hasSuggestions: true,
    schema: [],
    defaultOptions: [{ reportHazards: false }],
    messages: {
      nearHook:
        "`{{name}}` overrides nothing, and nothing in this file calls it. Did you mean to override `{{base}}`'s `{{meant}}`?",
      nearElementHook:
        'The browser ignores `{{name}}` on a custom element. Did you mean `{{meant}}`?',
      nearConstructor:
        '`{{name}}` is an ordinary method, which `new` does not run. Did you mean `constructor`?',
      rename: 'Rename it to `{{meant}}`.',
    },
  },
  create: (context) =>
    withTypes(context, (file) => {
      for (const cls of new Set([...file.classes, ...file.subclasses])) {
        misspellingsIn(cls, file.codebase).forEach(file.report);
      }
    }),
});
