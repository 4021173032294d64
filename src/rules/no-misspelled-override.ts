import type { Edit } from '../fixes/edits';
import type { Member } from '../hierarchy/model';
import { createRule } from '../linting/create-rule';
import { REPORT_HAZARDS, schemaOf } from '../linting/options';
import { withTypes } from '../linting/with-types';
import { ownerNameOf } from '../members/member-traits';
import { misspellingsIn } from './no-misspelled-override/misspellings';
import { renameMember, renameToConstructor, renameToHook } from './no-misspelled-override/rename';

type MessageId = 'nearConstructor' | 'nearElementHook' | 'nearHook' | 'rename';

function misspellingFinding(
  member: Member,
  meant: Member | string,
): { messageId: MessageId; fix: Edit[] | undefined; base?: string } {
  if (meant === 'constructor')
    return { messageId: 'nearConstructor', fix: renameToConstructor(member) };
  if (typeof meant === 'string')
    return { messageId: 'nearElementHook', fix: renameMember(member, meant) };
  return { messageId: 'nearHook', fix: renameToHook(member, meant), base: ownerNameOf(meant) };
}

export default createRule<[{ reportHazards: boolean }], MessageId>({
  name: 'no-misspelled-override',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow methods whose name is a slip away from an inherited hook',
      recommended: 'recommended',
      hazards: ['nearConstructor', 'nearElementHook'],
    },
    hasSuggestions: true,
    schema: schemaOf({ reportHazards: REPORT_HAZARDS }),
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
        for (const { member, meant } of misspellingsIn(cls, file.codebase)) {
          const data = { name: member.name, meant: typeof meant === 'string' ? meant : meant.name };
          const { messageId, fix, base = '' } = misspellingFinding(member, meant);
          file.report({
            node: member.nameNode,
            messageId,
            data: { ...data, base },
            suggest: [{ messageId: 'rename', data, fix }],
          });
        }
      }
    }),
});
