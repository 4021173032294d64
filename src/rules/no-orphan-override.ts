import * as classes from '../classes';
import { createRule } from '../eslint';
import { likelyMemberFor, renameOrphan } from './no-orphan-override/new-name';
import { hasOrphanTag, missingSupersIn, type Orphan } from './no-orphan-override/orphans';

type MessageId = 'missingSuper' | 'orphanTag' | 'rename';

export default createRule<[], MessageId>({
  name: 'no-orphan-override',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow `super` calls and `@override` tags for a member that no ancestor has',
      recommended: 'recommended',
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      missingSuper:
        'No ancestor of `{{owner}}` has `{{name}}`, so this throws a TypeError. {{hint}}',
      orphanTag:
        '`{{name}}` is tagged `@override`, but no ancestor of `{{owner}}` has it, so it overrides nothing. {{hint}}',
      rename: 'Rename it to `{{meant}}`.',
    },
  },
  check(file) {
    const report = (messageId: MessageId, orphan: Orphan): void => {
      const isOptional = !!classes.findMember(classes.parentOf(orphan.owner), orphan);
      const meant = isOptional ? undefined : likelyMemberFor(orphan);
      const advice = isOptional
        ? 'It is only declared, as optional. Call it with `?.()`, or remove the call.'
        : 'Correct the name, or remove it.';
      const hint = meant
        ? `Did you mean \`${classes.ownerNameOf(meant)}\`'s \`${meant.name}\`?`
        : advice;
      file.report({
        node: orphan.node,
        messageId,
        data: { name: classes.nameOfKey(orphan.key), owner: orphan.owner.name, hint },
        suggest: meant && [
          { messageId: 'rename', data: { meant: meant.name }, fix: renameOrphan(orphan, meant) },
        ],
      });
    };
    for (const orphan of missingSupersIn(file.source, file.codebase))
      report('missingSuper', orphan);
    if (!/@override/i.test(file.source.text)) return;
    for (const member of file.subclassMembers.filter(hasOrphanTag)) {
      report('orphanTag', { ...member, node: member.nameNode });
    }
  },
});
