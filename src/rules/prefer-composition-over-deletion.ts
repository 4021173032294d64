import * as analysis from '../analysis';
import type { Removal } from '../analysis';
import * as ast from '../ast';
import * as classes from '../classes';
import type { ClassModel } from '../classes';
import { addTag, booleanOption, createRule, schemaOf, type Suggestion } from '../eslint';
import { listOf } from '../util';
import {
  declaredHidingOf,
  declaredRemovalsBy,
} from './prefer-composition-over-deletion/declared-removals';
import { methodDeletionsIn, nullAssignmentsIn } from './prefer-composition-over-deletion/deletions';
import { rewriteAsWrapper } from './prefer-composition-over-deletion/rewrite-as-wrapper';

const USE_COMPOSITION =
  'Use composition: keep an instance of `{{base}}` in a field, and expose only what works.';

const messages = {
  throws: `\`{{name}}\` works in \`{{base}}\` but only throws here, so code written for \`{{base}}\` can fail. ${USE_COMPOSITION}{{orHide}}`,
  rejects: `\`{{name}}\` works in \`{{base}}\` but only rejects here, so code written for \`{{base}}\` can fail. ${USE_COMPOSITION}`,
  blanked: `\`{{name}}\` is a working method in \`{{base}}\` but is unset here, so code written for \`{{base}}\` can fail. ${USE_COMPOSITION}`,
  never: `This type forbids \`{{name}}\`, but code written for \`{{base}}\` can still use it. ${USE_COMPOSITION}`,
  omitted: `This cast removes {{names}} from the type only, and not from the object. ${USE_COMPOSITION}`,
  declared: `\`{{subclass}}\` hides {{names}}, so it cannot be used in place of \`{{base}}\`. ${USE_COMPOSITION}`,
  deleted:
    'This deletes `{{name}}` from every `{{base}}`, and from all its subclasses, though their types still promise it. Remove it from the class instead.',
  deleteHasNoEffect:
    'This has no effect: `delete` removes only own properties, and `{{name}}` is inherited from `{{holder}}`. Override it, or use composition.',
  rewriteAsWrapper:
    'Rewrite `{{subclass}}` as a wrapper around `{{parent}}`. It is then no longer an instance of `{{parent}}`.',
  declareHiding: 'Mark it `@hide`, to say that it is removed on purpose.',
};

type MessageId = keyof typeof messages;

/** An abstract class's method is a default, which some of its subclasses may be unable to support. */
function isOftenIntended(removal: Removal): boolean {
  const { how, base, member } = removal;
  const isDefault = [base.owner, classes.parentOf(member.owner) ?? base.owner].every(
    analysis.isAbstractOrHasStubs,
  );
  return (how === 'throws' && isDefault) || analysis.mayBeAbstractAgain(removal);
}

function wrapperFor(cls: ClassModel): Suggestion<MessageId> {
  const data = { subclass: cls.name, parent: classes.parentOf(cls)?.name ?? '' };
  return { messageId: 'rewriteAsWrapper', data, fix: rewriteAsWrapper(cls) };
}

export default createRule<[{ allowDeclared: boolean }], MessageId>({
  name: 'prefer-composition-over-deletion',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow subclasses that disable working inherited members',
      recommended: 'recommended',
      isAdvice: true,
      strictOptions: { allowDeclared: false },
    },
    hasSuggestions: true,
    schema: schemaOf({
      allowDeclared: booleanOption(
        'Whether to accept hiding that a tag, decorator or setting declares.',
      ),
    }),
    defaultOptions: [{ allowDeclared: true }],
    messages,
  },
  check(file, { allowDeclared }) {
    const { source, codebase } = file;
    for (const member of file.subclassMembers) {
      const removals = analysis.removalsBy(member);
      const removal = removals.find((each) => !isOftenIntended(each)) ?? removals[0];
      const rejection = removal ? undefined : analysis.rejectionBy(member);
      if (rejection && !declaredHidingOf(member)) {
        const data = { name: member.name, base: classes.ownerNameOf(rejection.base) };
        const isHazard = isOftenIntended(rejection);
        file.report({ node: member.nameNode, messageId: 'rejects', data, isHazard });
      }
      if (!removal || (allowDeclared && declaredHidingOf(member))) continue;
      const { how, role, base } = removal;
      const node = (role === 'set' ? member.setter?.name : undefined) ?? member.nameNode;
      // `@hide` would also hide a getter or setter that still works.
      const canDeclare = allowDeclared && analysis.isRemovedWhole(member);
      const [first = member.node] = member.declarations;
      const fix = canDeclare ? [addTag(first, '@hide')] : undefined;
      const suggest = [wrapperFor(member.owner), { messageId: 'declareHiding' as const, fix }];
      const orHide = canDeclare ? ' Or mark it `@hide`, so that its uses are reported.' : '';
      const data = { name: base.name, base: classes.ownerNameOf(base), orHide };
      file.report({ node, messageId: how, data, suggest, isHazard: isOftenIntended(removal) });
    }

    for (const cls of file.subclasses) {
      const base = classes.parentOf(cls)?.name ?? '';
      const expression = classes.parentExpressionOf(cls);
      const omitted = analysis
        .omittedBy(cls)
        .filter(
          (member) =>
            !allowDeclared ||
            analysis.reasonsHidden(cls, member).some(({ cause }) => cause === 'omitted'),
        );
      if (expression && omitted.length > 0) {
        const data = { base, names: listOf(omitted.map(({ name }) => name)) };
        file.report({ node: ast.reportNodeOfExpression(expression), messageId: 'omitted', data });
      }
      if (!allowDeclared) declaredRemovalsBy(cls).forEach(file.report);
    }

    nullAssignmentsIn(source, codebase).forEach(file.report);
    methodDeletionsIn(source, codebase).forEach(file.report);
  },
});
