// `applyMixins` copies a class's methods, and leaves behind the fields that its constructor sets.
import { inheritedConstructionOf, ownConstructionOf } from '../../construction/construction-order';
import { givesValue, initializationsOf } from '../../construction/field-initializations';
import { callsIn } from '../../effects/summary';
import { unguardedReadsOf } from '../../flow/unguarded-reads';
import { chainOf, hasCompleteChain, isOrExtends } from '../../hierarchy/ancestors';
import { classNamedBy } from '../../hierarchy/evaluate';
import type { ClassModel, Member } from '../../hierarchy/model';
import { citeUse } from '../../linting/describe-uses';
import type { Finding } from '../../linting/linted-file';
import { isTypeOnly } from '../../members/member-traits';
import { membersOf, ownMember } from '../../members/members';
import { listOf } from '../../support/excerpt';
import type { TypedCodebase } from '../../symbols/codebase';
import { nameOfKey } from '../../symbols/keys';
import { headOfExpression } from '../../syntax/classes';
import { objectOf, shortCircuits, wrapped } from '../../syntax/expressions';
import { isDecorated } from '../../syntax/modifiers';
import { contains } from '../../syntax/walk';
import { type MemberUse, objectOfUse, receiversOfUse, usageOfUse, usesOfKey } from '../../uses/member-uses';
import { isThis } from '../../variables/aliases';
import { attachmentsOf } from '../../writes/attachments';

export function uncopiedFieldsOf(
  cls: ClassModel,
  codebase: TypedCodebase,
): Finding<'fieldsNotCopied'>[] {
  return attachmentsOf(cls.declaration).mixedIn.flatMap((source) => {
    const mixin = classNamedBy(objectOf(source, 'prototype') ?? source, codebase);
    const fields = mixin ? membersOf(mixin).filter((member) => isLeftBehind(member, cls)) : [];
    if (!mixin || fields.length === 0 || mayBeConstructedFor(cls, mixin)) return [];
    const reads = fields.flatMap((field) => unsetReadOf(field, cls, codebase) ?? []);
    if (!reads[0]) return [];
    const names = listOf(reads.map(({ key }) => nameOfKey(key)));
    const use = citeUse(reads[0], `reads \`${nameOfKey(reads[0].key)}\``);
    const data = { mixin: mixin.name, subclass: cls.name, names, use };
    return { node: headOfExpression(source), messageId: 'fieldsNotCopied', data };
  });
}

function isLeftBehind(field: Member, cls: ClassModel): boolean {
  const hasOwn = (link: ClassModel): boolean => {
    const own = ownMember(link, field);
    return !!own && own.node !== field.node && !isTypeOnly(own);
  };
  return (
    !field.isStatic &&
    !isDecorated(field.node) &&
    initializationsOf(field).some(givesValue) &&
    ![...chainOf(cls)].some(hasOwn)
  );
}

/** `Mixin.call(this)`, `Object.assign(this, new Mixin())`, or a helper that is handed the object. */
function mayBeConstructedFor(cls: ClassModel, mixin: ClassModel): boolean {
  return (
    !hasCompleteChain(cls) ||
    isOrExtends(cls, mixin) ||
    [inheritedConstructionOf(cls), ownConstructionOf(cls)]
      .flatMap(({ frames }) => frames.flatMap(callsIn))
      .some((call) => isThis(call.arguments[0]) && !objectOf(call.expression, 'bind'))
  );
}

/** A read that counts on the field, where nothing but the mixin's constructor sets it. */
function unsetReadOf(
  field: Member,
  cls: ClassModel,
  codebase: TypedCodebase,
): MemberUse | undefined {
  const initializations = initializationsOf(field).map(({ node }) => node);
  const uses = usesOfKey(codebase, field.key).filter(
    ({ node }) => !initializations.some((each) => contains(each, node)),
  );
  const isOnCopy = (use: MemberUse): boolean =>
    receiversOfUse(use, codebase).some(
      (each) =>
        isOrExtends(each.cls, cls) ||
        isOrExtends(cls, each.cls) ||
        (each.cls === field.owner && isThis(objectOfUse(use))),
    );
  const maySet = (use: MemberUse): boolean =>
    !usageOfUse(use).reads || shortCircuits(wrapped(use.node).parent);
  const writes = uses.filter((use) => usageOfUse(use).writes && maySet(use));
  if (writes.some((use) => isOnCopy(use) || receiversOfUse(use, codebase).length === 0))
    return undefined;
  return uses.find(
    (use) => usageOfUse(use).reads && unguardedReadsOf(use.node).length > 0 && isOnCopy(use),
  );
}
