import { createRule } from '../eslint';
import { foreignCallsIn, prototypeSwapsIn } from './no-foreign-this/foreign-objects';

export default createRule<[], 'borrowed' | 'reclassed'>({
  name: 'no-foreign-this',
  meta: {
    type: 'problem',
    docs: {
      description: "Disallow running a class's methods on an object that it never constructed",
      recommended: 'recommended',
    },
    schema: [],
    messages: {
      reclassed:
        "This gives an object `{{owner}}`'s methods without running its constructor, so the object never gets {{names}}. Create it with `new {{owner}}(…)`.",
      borrowed:
        "`{{owner}}`'s `{{name}}` uses {{names}}, which the object passed as `this` does not have. Call it on an instance of `{{owner}}`.",
    },
  },
  check(file) {
    prototypeSwapsIn(file.source, file.codebase).forEach(file.report);
    foreignCallsIn(file.source, file.codebase).forEach(file.report);
  },
});
