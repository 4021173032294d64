import { superText } from '../fixes/style';
import { nameOfKey } from '../hierarchy/keys';
import { ownerNameOf } from '../hierarchy/member-traits';
import { createRule } from '../linting/create-rule';
import { withTypes } from '../linting/with-types';
import { allowsSuper } from '../syntax/functions';
import { manualParentCallsIn } from './no-skipped-super/manual-parent-calls';
import { useSuper } from './no-skipped-super/use-super';

type MessageId = 'fromInstance' | 'hardCoded' | 'skipping' | 'useParent';

export default createRule<[{ hardCodedParent: boolean }], MessageId>({
  name: 'no-skipped-super',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow reaching inherited code in ways that skip a parent or recurse',
      recommended: 'recommended',
      strictOptions: { hardCodedParent: true },
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: {
          hardCodedParent: {
            type: 'boolean',
            description: 'Whether to also report a named ancestor that `super` would reach.',
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ hardCodedParent: false }],
    messages: {
      skipping: "This call skips `{{between}}`'s own `{{name}}`. Call {{parent}} instead.",
      fromInstance:
        "This starts from the object's class, not from `{{subclass}}`, so it can lead back to `{{subclass}}` and recurse forever. Call {{parent}} instead.",
      hardCoded:
        'This names the ancestor, and would skip a `{{name}}` that is added in between. Call {{parent}} instead.',
      useParent: 'Call {{parent}}.',
    },
  },
  create: (context, [{ hardCodedParent }]) =>
    withTypes(context, (file) => {
      const { source, codebase } = file;
      for (const parentCall of manualParentCallsIn(source, codebase)) {
        const { kind, borrowedCall, self, method, viaSuper, meansSuper } = parentCall;
        const hasSuper = allowsSuper(borrowedCall.call);
        if (kind === 'hardCoded' && !(hardCodedParent && hasSuper)) continue;
        const name = nameOfKey(method?.key ?? '');
        const parent = method && hasSuper ? `\`${superText(name)}()\`` : 'the parent by its name';
        const between = viaSuper ? ownerNameOf(viaSuper) : '';
        const fix = useSuper(parentCall, codebase);
        file.report({
          node: borrowedCall.written,
          messageId: kind,
          data: { name, parent, between, subclass: self.cls.name },
          ...(meansSuper
            ? { fix }
            : { suggest: [{ messageId: 'useParent', data: { parent }, fix }] }),
        });
      }
    }),
});
