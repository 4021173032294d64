import { ownerNameOf } from '../hierarchy/member-traits';
import { createRule } from '../linting/create-rule';
import { withTypes } from '../linting/with-types';
import { misspellingsIn } from './no-misspelled-override/misspellings';
import { renameToConstructor, renameToHook } from './no-misspelled-override/rename';

export default createRule<[], 'nearConstructor' | 'nearHook' | 'rename'>({
  name: 'no-misspelled-override',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow methods whose name is a slip away from an inherited hook',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      nearHook:
        "`{{name}}` overrides nothing, and nothing in this file calls it. Did you mean `{{base}}`'s `{{meant}}`?",
      nearConstructor:
        '`{{name}}` is an ordinary method, which `new` does not run. Did you mean `constructor`?',
      rename: 'Rename it to `{{meant}}`.',
    },
  },
  create: (context) =>
    withTypes(context, (file) => {
      for (const cls of new Set([...file.classes, ...file.subclasses])) {
        for (const { member, meant } of misspellingsIn(cls, file.codebase)) {
          const isHook = meant !== 'constructor';
          const data: Record<string, string> = isHook
            ? { meant: meant.name, base: ownerNameOf(meant) }
            : { meant };
          const fix = isHook ? renameToHook(member, meant) : renameToConstructor(member);
          file.report({
            node: member.nameNode,
            messageId: isHook ? 'nearHook' : 'nearConstructor',
            data: { name: member.name, ...data },
            suggest: [{ messageId: 'rename', data, fix }],
          });
        }
      }
    }),
});
