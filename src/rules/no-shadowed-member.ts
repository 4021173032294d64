import { removeMember } from '../fixes/members';
import { isBareField, ownerNameOf } from '../hierarchy/member-traits';
import { faultsOfAppliedMembers } from '../hierarchy/mixins';
import type { Member } from '../hierarchy/model';
import { createRule } from '../linting/create-rule';
import type { Finding } from '../linting/linted-file';
import { withTypes } from '../linting/with-types';
import { headOfExpression } from '../syntax/classes';
import { isJavaScript } from '../syntax/modifiers';
import { addMissingHalf, declareField } from './no-shadowed-member/fixes';
import { internalCollisionOf } from './no-shadowed-member/internal-names';
import { accessorInstallerFor } from './no-shadowed-member/runtime-accessors';
import { type Shadowing, shadowingBy } from './no-shadowed-member/shadowing';

type MessageId =
  Shadowing['kind'] | 'addHalf' | 'hidesRuntimeAccessor' | 'internalName' | 'removeField';

type Remedy = Pick<Finding<MessageId>, 'fix' | 'suggest'>;

function undoBareField(member: Member): Remedy {
  if (!isJavaScript(member.node)) return { fix: declareField(member) };
  return { suggest: [{ messageId: 'removeField', fix: removeMember(member) }] };
}

function remedyFor(member: Member, { kind, base }: Shadowing): Remedy {
  if (kind !== 'lostGetter' && kind !== 'lostSetter') {
    return isBareField(member) ? undoBareField(member) : {};
  }
  const data = { half: kind === 'lostGetter' ? 'getter' : 'setter' };
  return { suggest: [{ messageId: 'addHalf', data, fix: addMissingHalf(member, base) }] };
}

function namesOf({ name, owner }: Member, base: Member): Record<string, string> {
  return { name, subclass: owner.name, base: ownerNameOf(base) };
}

function findingFor(member: Member): Omit<Finding<MessageId>, 'node'> | undefined {
  const shadowing = shadowingBy(member);
  if (shadowing) {
    const data = namesOf(member, shadowing.base);
    return { messageId: shadowing.kind, data, ...remedyFor(member, shadowing) };
  }
  const installer = accessorInstallerFor(member);
  if (installer) {
    const data = { name: member.name, base: installer.name, source: installer.source };
    return { messageId: 'hidesRuntimeAccessor', data, ...undoBareField(member) };
  }
  const collision = internalCollisionOf(member);
  if (!collision) return undefined;
  const { base, tag, packageName } = collision;
  return { messageId: 'internalName', data: { ...namesOf(member, base), tag, packageName } };
}

export default createRule<[], MessageId>({
  name: 'no-shadowed-member',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow members that silently disable an inherited one, or are disabled by it',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      lostSetter:
        "`{{subclass}}` overrides only the getter of `{{name}}`, which drops `{{base}}`'s setter, so assigning to it throws. Add the setter.",
      lostGetter:
        "`{{subclass}}` overrides only the setter of `{{name}}`, which drops `{{base}}`'s getter, so reading it gives `undefined`. Add the getter.",
      resetsValue:
        'Redeclaring `{{name}}` in `{{subclass}}` replaces what `{{base}}` gave it with `undefined`. Use `declare`, or remove the field.',
      fieldOverAccessor:
        "The field `{{name}}` of `{{subclass}}` takes the place of `{{base}}`'s accessor, which then never runs. Assign to it, or override the accessor.",
      methodOverAccessor:
        "The method `{{name}}` of `{{subclass}}` takes the place of `{{base}}`'s accessor, so reading it gives a function. Rename the method.",
      fieldOverMethod:
        "The field `{{name}}` of `{{subclass}}` hides `{{base}}`'s method, so calling it throws. Rename the field.",
      underField:
        '`{{name}}` of `{{subclass}}` never runs: `{{base}}` sets a field of that name on each instance, and the field wins. Make both fields, or neither.',
      getterUnderAssignment:
        '`{{base}}` assigns `{{name}}` in its constructor, which throws because `{{subclass}}` has only a getter for it. Add a setter.',
      hidesRuntimeAccessor:
        'The field `{{name}}` hides the accessor that `{{base}}` installs at run time ({{source}}), so it reads `undefined`. Use `declare`, or remove the field.',
      internalName:
        '`{{name}}` replaces a member of `{{base}}` that {{packageName}} marks `@{{tag}}`. Rename it, or mark it `override` if you mean to.',
      addHalf: 'Add a {{half}} that forwards to `super`.',
      removeField: 'Remove the field.',
    },
  },
  create: (context) =>
    withTypes(context, (file) => {
      for (const member of file.subclassMembers) {
        const finding = findingFor(member);
        if (finding) file.report({ ...finding, node: member.nameNode });
      }
      const applied = faultsOfAppliedMembers(file.source, file.codebase, shadowingBy);
      for (const { call, member, fault } of applied) {
        const data = namesOf(member, fault.base);
        file.report({ node: headOfExpression(call.expression), messageId: fault.kind, data });
      }
    }),
});
