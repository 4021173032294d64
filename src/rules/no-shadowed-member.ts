import { removeMember } from '../fixes/members';
import type { Member } from '../hierarchy/model';
import { createRule } from '../linting/create-rule';
import { type Finding, fixOrSuggest } from '../linting/linted-file';
import { withTypes } from '../linting/with-types';
import { isBareField } from '../members/member-traits';
import { membersOf } from '../members/members';
import { faultsOfAppliedMembers } from '../members/mixins';
import { ownTypeOf } from '../members/signatures';
import { excerptOf } from '../support/excerpt';
import { mayRefuseDeclare } from '../symbols/compiler-options';
import { headOfExpression } from '../syntax/classes';
import { isAmbient, isJavaScript } from '../syntax/modifiers';
import { usageOfUse } from '../uses/member-uses';
import { citeUse, harmTo } from '../uses/reaching-uses';
import { hasAttachments } from '../writes/attachments';
import { copyWipedBy, prototypeValueUnder } from './no-shadowed-member/bare-fields';
import { type Fault, namesOf } from './no-shadowed-member/faults';
import {
  addMissingHalf,
  declareField,
  inheritedValueFits,
  mayResetOnPurpose,
} from './no-shadowed-member/fixes';
import { internalCollisionOf } from './no-shadowed-member/internal-names';
import { lockedWritesIn } from './no-shadowed-member/locked-instances';
import { decoratorLostBy } from './no-shadowed-member/lost-decorators';
import { overwriteBy } from './no-shadowed-member/overwritten-fields';
import { ownPropertyOver } from './no-shadowed-member/own-properties';
import { failingWritesIn } from './no-shadowed-member/read-only-members';
import { replacedListsIn } from './no-shadowed-member/replaced-lists';
import { accessorInstallerFor, adviceOnValue } from './no-shadowed-member/runtime-accessors';
import { type Shadowing, shadowingBy } from './no-shadowed-member/shadowing';
import { entriesDroppedBy } from './no-shadowed-member/static-lists';
import { unlistedFieldCollisionOf } from './no-shadowed-member/unlisted-fields';

const messages = {
  lostSetter:
    "`{{subclass}}` overrides the getter `{{name}}` without a setter, so it loses `{{base}}`'s setter and assigning to it throws{{evidence}}. Add a setter.",
  lostGetter:
    "`{{subclass}}` overrides the setter `{{name}}` without a getter, so it loses `{{base}}`'s getter and reads as `undefined`{{evidence}}. Add a getter.",
  resetsValue:
    'This field has no initializer, so `{{subclass}}` sets `{{name}}` to `undefined` in place of what it inherits from `{{base}}`. {{advice}}',
  wipesCopy:
    "This field has no initializer, so it resets `{{name}}` to `undefined` after `{{base}}`'s constructor has run `{{copy}}`. {{advice}}",
  hidesPrototypeValue:
    'This field has no initializer, so each instance gets `{{name}}` as `undefined`, which hides the value from `{{statement}}`. {{advice}}',
  replacesRuntimeAccessor:
    'This field hides the accessor that `{{base}}` creates for `{{name}}` at run time ({{source}}), so `{{base}}` never sees it change. {{advice}}',
  hidesRuntimeAccessor:
    'This field hides the accessor that `{{base}}` creates for `{{name}}` at run time ({{source}}), so it reads as `undefined`. {{advice}}',
  lostDecorator:
    '`{{base}}` declares `{{name}}` with `@{{decorator}}`, and this plain field hides what the decorator sets up. Repeat the decorator, or assign the value in the constructor.',
  mayLoseDecorator:
    '`{{base}}` declares `{{name}}` with `@{{decorator}}`. Where fields are defined, as under Babel or `useDefineForClassFields`, this plain field hides what the decorator sets up. Repeat the decorator, or assign the value in the constructor.',
  fieldOverAccessor:
    "The field `{{name}}` hides `{{base}}`'s accessor, so its setter never runs on `{{subclass}}`. Set the value with an assignment instead of a field.",
  fieldOverGetter:
    "The field `{{name}}` hides `{{base}}`'s getter, so `{{subclass}}` no longer computes it. Rename the field, or override the getter.",
  fieldAssignsGetter:
    '`{{base}}` has a getter `{{name}}` and no setter, so initializing this field throws. Rename the field, or override the getter.',
  assignsGetter:
    '`{{base}}` has a getter `{{name}}` and no setter, so this assignment throws, or is ignored outside strict mode. Use another name for this value.',
  methodOverAccessor:
    "The method `{{name}}` replaces `{{base}}`'s accessor, so code that reads it on `{{subclass}}` gets a function. Rename the method.",
  fieldOverMethod:
    "The field `{{name}}` hides `{{base}}`'s method, so calling `{{name}}()` on `{{subclass}}` throws. Rename the field.",
  overwritesField:
    '`{{base}}` keeps a value of type `{{was}}` in `{{name}}`, and `{{subclass}}` overwrites it with one of type `{{is}}`. Use another name for this value.',
  underField:
    "`{{subclass}}`'s `{{name}}` never runs, because `{{base}}` gives each instance a field of that name. {{advice}}",
  underOwnProperty:
    "`{{subclass}}`'s accessor `{{name}}` never runs, because `{{base}}`'s constructor gives each instance a property of that name. Set that property instead, or rename the accessor.",
  getterUnderAssignment:
    "`{{base}}`'s constructor assigns `{{name}}`, which throws because `{{subclass}}` has a getter for it and no setter. Add a setter.",
  internalName:
    '`{{name}}` replaces a member of `{{base}}` that {{packageName}} marks `@{{tag}}`. Rename it, or mark it `{{marker}}` if that is intended.',
  underUnlistedField:
    "`{{base}}`'s constructor sets a field `{{name}}` that its typings leave out, and that collides with this member. Rename it.",
  overwritesUnlistedField:
    "`{{base}}`'s constructor sets a field `{{name}}` that its typings leave out, and `{{subclass}}` overwrites it. Rename this one, or tag it `@override` if that is intended.",
  addsToLocked:
    "`{{base}}`'s construction runs `{{lock}}`, so adding `{{name}}` throws, or is ignored outside strict mode. Lock the instance after `{{subclass}}` has set it up.",
  assignsFrozen:
    "`{{base}}`'s construction runs `{{lock}}`, so setting `{{name}}` throws, or is ignored outside strict mode. Freeze the instance later, or keep the value in a `#private` field.",
  assignsReadOnly:
    '`{{base}}` defines `{{name}}` as not writable, so setting it throws, or is ignored outside strict mode. Define it with `writable: true`, or use another name.',
  dropsEntries:
    "This replaces `{{base}}`'s `{{name}}` and leaves out {{entries}}, which inherited code relies on. Include `...super.{{name}}`.",
  replacesFilledList:
    'This replaces `{{name}}` after `{{base}}` has run `{{filling}}`, so that entry is lost. Add to the inherited one instead.',
  addHalf: 'Add a {{half}} that forwards to `super`.',
  declareField: 'Mark the field `declare`.',
  removeField: 'Remove the field.',
};

type MessageId = keyof typeof messages;

export interface Options {
  reportHazards: boolean;
}

type MemberFault = Fault<MessageId>;

/** Adds the advice for a field that should define nothing, and the repair that follows it. */
function bareFieldFault(member: Member, fault: MemberFault, isSafe = true): MemberFault {
  if (isJavaScript(member.node)) {
    const suggest = [{ messageId: 'removeField' as const, fix: removeMember(member) }];
    return { ...fault, data: { ...fault.data, advice: 'Remove the field.' }, suggest };
  }
  const mayBeRefused = mayRefuseDeclare(member.node, member.owner.codebase);
  const caveat = mayBeRefused ? ' Babel 7 needs `allowDeclareFields` for that.' : '';
  const advice = `Mark it \`declare\`, so that it only states a type.${caveat}`;
  const repair = declareField(member);
  const offered = repair && { ...repair, isSafe: isSafe && !mayBeRefused && repair.isSafe };
  return { ...fault, data: { ...fault.data, advice }, ...fixOrSuggest(offered, 'declareField') };
}

function lostHalfFault(
  member: Member,
  { kind, base }: Shadowing,
  options: Options,
): MemberFault | undefined {
  const isSetter = kind === 'lostSetter';
  const harm = harmTo(member, (use) => usageOfUse(use)[isSetter ? 'writes' : 'reads']);
  // In typed code, an `any` object that has a property of this name is no evidence.
  const stands =
    !!harm && (!!harm.use || isJavaScript(member.node) || !!harmTo(member, () => false));
  if (!stands && !options.reportHazards) return undefined;
  const evidence = harm?.use ? `: ${citeUse(harm.use, isSetter ? 'assigns it' : 'reads it')}` : '';
  const data = { half: isSetter ? 'setter' : 'getter' };
  return {
    messageId: kind,
    data: { ...namesOf(member, base), evidence },
    suggest: [{ messageId: 'addHalf', data, fix: addMissingHalf(member, base) }],
  };
}

function shadowingFault(
  member: Member,
  shadowing: Shadowing,
  options: Options,
): MemberFault | undefined {
  const { kind, base } = shadowing;
  if (kind === 'lostGetter' || kind === 'lostSetter')
    return lostHalfFault(member, shadowing, options);
  const fault = { messageId: kind, data: namesOf(member, base) };
  if (kind === 'underField') {
    const holdsFunction = !!base.fn || !!ownTypeOf(base)?.getCallSignatures().length;
    const advice =
      holdsFunction === (member.kind === 'method')
        ? 'Declare it the same way in both classes.'
        : 'Rename one of the two.';
    return { ...fault, data: { ...fault.data, advice } };
  }
  if (!isBareField(member) || kind === 'fieldOverMethod') return fault;
  return bareFieldFault(
    member,
    { ...fault, messageId: 'resetsValue' },
    !mayResetOnPurpose(member, base) && inheritedValueFits(member, base),
  );
}

function runtimeAccessorFault(member: Member): MemberFault | undefined {
  const installer = accessorInstallerFor(member);
  if (!installer) return undefined;
  const data = { name: member.name, base: installer.name, source: installer.source };
  return isBareField(member)
    ? bareFieldFault(member, { messageId: 'hidesRuntimeAccessor', data })
    : { messageId: 'replacesRuntimeAccessor', data: { ...data, advice: adviceOnValue(member) } };
}

function hazardOf(member: Member): MemberFault | undefined {
  const lost = decoratorLostBy(member);
  const copy = lost ? undefined : copyWipedBy(member);
  if (!copy)
    return lost ?? ownPropertyOver(member) ?? overwriteBy(member) ?? internalCollisionOf(member);
  const data = { name: member.name, base: copy.cls.name, copy: excerptOf(copy.node) };
  return bareFieldFault(member, { messageId: 'wipesCopy', data });
}

function faultOf(member: Member, options: Options): MemberFault | undefined {
  const shadowing = shadowingBy(member, options.reportHazards);
  if (shadowing) return shadowingFault(member, shadowing, options);
  return (
    runtimeAccessorFault(member) ??
    (options.reportHazards ? hazardOf(member) : undefined) ??
    unlistedFieldCollisionOf(member) ??
    entriesDroppedBy(member)
  );
}

export default createRule<[Options], MessageId>({
  name: 'no-shadowed-member',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow members that silently disable an inherited one, or are disabled by it',
      recommended: 'recommended',
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    defaultOptions: [{ reportHazards: false }],
    messages,
  },
  create: (context, [options]) =>
    withTypes(context, (file) => {
      const { source, codebase } = file;
      const reported = new Set<unknown>();
      const report = (finding: Finding<MessageId>): void => {
        if (!reported.has(finding.node)) file.report(finding);
        reported.add(finding.node);
      };

      if (file.subclasses.length > 0) failingWritesIn(source, codebase).forEach(report);
      for (const member of file.subclassMembers) {
        const fault = faultOf(member, options);
        if (fault) report({ ...fault, node: member.nameNode });
      }

      for (const cls of file.subclasses) {
        [...lockedWritesIn(cls), ...replacedListsIn(cls)].forEach(report);
      }

      const patched = file.classes.filter(
        ({ declaration }) => hasAttachments(declaration) && !isAmbient(declaration),
      );
      for (const member of patched.flatMap(membersOf)) {
        const value = prototypeValueUnder(member);
        if (!value) continue;
        const data = { name: member.name, statement: excerptOf(value) };
        const fault = bareFieldFault(member, { messageId: 'hidesPrototypeValue', data });
        report({ ...fault, node: member.nameNode });
      }

      const shadowingOf = (member: Member) => shadowingBy(member, options.reportHazards);
      for (const { call, member, fault } of faultsOfAppliedMembers(source, codebase, shadowingOf)) {
        const { messageId, data } = shadowingFault(member, fault, options) ?? {};
        if (messageId) file.report({ node: headOfExpression(call.expression), messageId, data });
      }
    }),
});
