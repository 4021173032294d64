import * as analysis from '../analysis';
import * as ast from '../ast';
import * as classes from '../classes';
import type { Member } from '../classes';
import {
  booleanOption,
  createRule,
  fixOrSuggest,
  parentCallText,
  parentNameOf,
  REPLACES_MESSAGES,
  schemaOf,
  suggestReplaces,
} from '../eslint';
import { type ManualParentCall, manualParentCallsIn } from './no-skipped-super/manual-parent-calls';
import { dropConstructor, staticSuperConstructorsIn } from './no-skipped-super/static-constructor';
import { useSuper } from './no-skipped-super/use-super';

const messages = {
  skipping: "This call skips `{{between}}`'s own `{{name}}`. Call {{parent}} instead.",
  fromInstance:
    "This looks up the parent of the object's own class. For a subclass of `{{subclass}}` that is `{{subclass}}` again, so the call recurses forever. Call {{parent}} instead.",
  staticConstructor:
    'In a static member, `super` is the parent class itself, so `super.constructor` is `Function`. Read the static member straight from `super`.',
  useSuper: 'Read it from `super`.',
  hardCoded:
    'This call names an ancestor, so it would skip an override of `{{name}}` that is later added in between. Call {{parent}} instead.',
  useParent: 'Call {{parent}}.',
  ...REPLACES_MESSAGES,
};

type MessageId = keyof typeof messages;

function adviceFor({ borrowedCall, self, method }: ManualParentCall): string {
  const { call } = borrowedCall;
  return ast.allowsSuper(call) || parentNameOf(self.cls)
    ? `\`${parentCallText(self, call, method && classes.nameOfKey(method.key))}\``
    : 'the parent by its name';
}

/** The override around a call, where no contract demands the version that the call skips. */
function overrideThatMaySkip({
  borrowedCall,
  self,
  viaSuper,
}: ManualParentCall): Member | undefined {
  if (viaSuper && classes.contractsFrom(viaSuper.owner, viaSuper, 'callSuper').length > 0)
    return undefined;
  return classes
    .membersOf(self.cls)
    .find((member) => ast.contains(member.node, borrowedCall.call) && classes.overriddenBy(member));
}

export default createRule<[{ hardCodedParent: boolean }], MessageId>({
  name: 'no-skipped-super',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow reaching inherited code in ways that skip a parent or recurse',
      recommended: 'recommended',
      strictOptions: { hardCodedParent: true },
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: schemaOf({
      hardCodedParent: booleanOption(
        'Whether to also report a named ancestor that `super` would reach.',
      ),
    }),
    defaultOptions: [{ hardCodedParent: false }],
    messages,
  },
  check(file, { hardCodedParent }) {
    const { source, codebase } = file;
    for (const node of staticSuperConstructorsIn(source)) {
      const suggest = [{ messageId: 'useSuper' as const, fix: dropConstructor(node) }];
      file.report({ node, messageId: 'staticConstructor', suggest });
    }
    for (const parentCall of manualParentCallsIn(source, codebase)) {
      const { kind, borrowedCall, self, method, viaSuper, meansSuper } = parentCall;
      const hasSuper = ast.allowsSuper(borrowedCall.call);
      if (kind === 'hardCoded' && !(hardCodedParent && hasSuper)) continue;
      const override = kind === 'skipping' ? overrideThatMaySkip(parentCall) : undefined;
      if (override && classes.replacesOnPurpose(override)) continue;
      const name = classes.nameOfKey(method?.key ?? '');
      const parent = adviceFor(parentCall);
      const between = viaSuper ? classes.ownerNameOf(viaSuper) : '';
      const edits = useSuper(parentCall, codebase);
      const repair = edits && { edits, isSafe: meansSuper };
      const { fix, suggest = [] } = fixOrSuggest(repair, 'useParent', { parent });
      file.report({
        node: borrowedCall.callee,
        messageId: kind,
        data: { name, parent, between, subclass: self.cls.name },
        // A comment about the parent says that it is skipped on purpose.
        isHazard: !!override && analysis.commentMentionsBase(override.node, between),
        fix,
        suggest: override ? [...suggest, suggestReplaces(override, source)] : suggest,
      });
    }
  },
});
