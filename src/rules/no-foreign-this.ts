import { createRule } from '../linting/create-rule';
import { withTypes } from '../linting/with-types';
import { listOf } from '../support/excerpt';
import { foreignCallsIn, reclassingsIn } from './no-foreign-this/foreign-objects';

export default createRule<[], 'borrowed' | 'reclassed'>({
  name: 'no-foreign-this',
  meta: {
    type: 'problem',
    docs: {
      description: "Disallow running a class's methods on an object that it never constructed",
      recommended: 'strict',
    },
    schema: [],
    messages: {
      reclassed:
        "This gives an object `{{owner}}`'s methods without running its constructor, so the object never gets {{names}}. Create it with `new {{owner}}(…)`.",
      borrowed:
        "`{{owner}}`'s `{{name}}` uses {{names}}, which the object passed as `this` does not have. Call it on an instance of `{{owner}}`.",
    },
  },
  create: (context) =>
    withTypes(context, (file) => {
      const { source, codebase } = file;
      for (const { node, cls, lacks } of reclassingsIn(source, codebase)) {
        file.report({
          node,
          messageId: 'reclassed',
          data: { owner: cls.name, names: listOf(lacks) },
        });
      }
      for (const { node, cls, method, lacks } of foreignCallsIn(source, codebase)) {
        const data = { owner: cls.name, name: method.name, names: listOf(lacks) };
        file.report({ node, messageId: 'borrowed', data });
      }
    }),
});
