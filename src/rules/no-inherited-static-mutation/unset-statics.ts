// A static that a base reads through its own name, although only its subclasses have a value for it.
import { findRuntimeMember } from '../../effects/bodies';
import { unguardedReadsOf } from '../../flow/unguarded-reads';
import { chainOf, hasCompleteChain, parentOf } from '../../hierarchy/ancestors';
import type { ClassModel, Member } from '../../hierarchy/model';
import type { Finding } from '../../linting/linted-file';
import { isBareField } from '../../members/member-traits';
import { findMember, overriddenBy } from '../../members/members';
import { thisAt } from '../../members/receivers';
import { objectOf } from '../../syntax/expressions';
import { usageOf } from '../../syntax/functions';
import { isAmbient, isDecorated } from '../../syntax/modifiers';
import { callsGivenClass } from '../../uses/class-uses';
import {
  mayAssignStatic,
  type OwnStaticUse,
  ownStaticUsesIn,
  replacementsOf,
} from '../../uses/own-statics';
import { isInNamespaceOf } from './own-values';

export function unsetStaticsIn(classes: readonly ClassModel[]): Finding<'unsetStatic'>[] {
  return ownStaticUsesIn(classes).flatMap((use) => {
    if (!usageOf(use.access).reads || !startsUnset(use)) return [];
    if (unguardedReadsOf(use.access).length === 0) return [];
    const [replacement] = replacementsOf(use);
    const { cls, access, key } = use;
    if (!replacement || [...chainOf(cls)].some((link) => mayAssignStatic(link, key))) return [];
    // `Object.assign(Shape, defaults)` and `install(Shape)` may set any static.
    if (callsGivenClass(cls).some((call) => !objectOf(call.arguments[0], 'prototype'))) return [];
    const own = thisAt(access, cls.codebase)?.isStatic ? 'this' : 'this.constructor';
    const data = { name: key, base: cls.name, subclass: replacement.owner.name, own };
    return { node: access, messageId: 'unsetStatic', data };
  });
}

function startsUnset(use: OwnStaticUse): boolean {
  const { cls, key } = use;
  if (key in Function.prototype || key === 'prototype') return false;
  const member = findMember(cls, use);
  const isOnlyDeclared = (field: Member): boolean =>
    isBareField(field) && !isAmbient(field.owner.declaration) && !overriddenBy(field);
  if (member && !isOnlyDeclared(member)) return false;
  return (
    ![cls.declaration, member?.node].some(isDecorated) &&
    hasCompleteChain(cls) &&
    !findRuntimeMember(parentOf(cls), use)?.value &&
    !isInNamespaceOf(cls, use)
  );
}
