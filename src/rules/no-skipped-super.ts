import { contractsFrom } from '../contracts/lookup';
import { replacesOnPurpose } from '../contracts/replacements';
import { superText } from '../fixes/style';
import { parentNameOf } from '../fixes/type-text';
import type { Member } from '../hierarchy/model';
import { createRule } from '../linting/create-rule';
import { fixOrSuggest } from '../linting/linted-file';
import { booleanOption, schemaOf } from '../linting/options';
import { REPLACES_MESSAGES, suggestReplaces } from '../linting/suggest-replaces';
import { withTypes } from '../linting/with-types';
import { ownerNameOf } from '../members/member-traits';
import { membersOf, overriddenBy } from '../members/members';
import { nameOfKey } from '../symbols/keys';
import { allowsSuper } from '../syntax/functions';
import { contains } from '../syntax/walk';
import { type ManualParentCall, manualParentCallsIn } from './no-skipped-super/manual-parent-calls';
import { dropConstructor, staticSuperConstructorsIn } from './no-skipped-super/static-constructor';
import { useSuper } from './no-skipped-super/use-super';

type MessageId =
  | 'fromInstance'
  | 'hardCoded'
  | 'markReplaces'
  | 'skipping'
  | 'staticConstructor'
  | 'useParent'
  | 'useSuper';

/** How to call the parent from where the call stands. A prototype function has no `super`. */
function adviceFor({ borrowedCall, self, method }: ManualParentCall): string {
  const name = method && nameOfKey(method.key);
  if (allowsSuper(borrowedCall.call))
    return `\`${name === undefined ? 'super' : superText(name)}()\``;
  const parent = parentNameOf(self.cls);
  if (parent === undefined) return 'the parent by its name';
  const path = name === undefined ? [] : [...(self.isStatic ? [] : ['prototype']), name];
  return `\`${[parent, ...path].join('.').replace('.[', '[')}.call(this)\``;
}

/** The override around a call, where no contract demands the version that the call skips. */
function overrideThatMaySkip({
  borrowedCall,
  self,
  viaSuper,
}: ManualParentCall): Member | undefined {
  if (viaSuper && contractsFrom(viaSuper.owner, viaSuper, 'callSuper').length > 0) return undefined;
  return membersOf(self.cls).find(
    (member) => contains(member.node, borrowedCall.call) && overriddenBy(member),
  );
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
    messages: {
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
    },
  },
  create: (context, [{ hardCodedParent }]) =>
    withTypes(context, (file) => {
      const { source, codebase } = file;
      for (const node of staticSuperConstructorsIn(source)) {
        const suggest = [{ messageId: 'useSuper' as const, fix: dropConstructor(node) }];
        file.report({ node, messageId: 'staticConstructor', suggest });
      }
      for (const parentCall of manualParentCallsIn(source, codebase)) {
        const { kind, borrowedCall, self, method, viaSuper, meansSuper } = parentCall;
        const hasSuper = allowsSuper(borrowedCall.call);
        if (kind === 'hardCoded' && !(hardCodedParent && hasSuper)) continue;
        const override = kind === 'skipping' ? overrideThatMaySkip(parentCall) : undefined;
        if (override && replacesOnPurpose(override)) continue;
        const name = nameOfKey(method?.key ?? '');
        const parent = adviceFor(parentCall);
        const between = viaSuper ? ownerNameOf(viaSuper) : '';
        const edits = useSuper(parentCall, codebase);
        const repair = edits && { edits, isSafe: meansSuper };
        const { fix, suggest = [] } = fixOrSuggest(repair, 'useParent', { parent });
        file.report({
          node: borrowedCall.callee,
          messageId: kind,
          data: { name, parent, between, subclass: self.cls.name },
          fix,
          suggest: override ? [...suggest, suggestReplaces(override, source)] : suggest,
        });
      }
    }),
});
