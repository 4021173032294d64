// What a subclass declares over an inherited accessor.
import ts from 'typescript';
import { bodyOf, type Half } from '../../effects/bodies';
import { bodyKindOf } from '../../effects/body-kinds';
import { parentOf } from '../../hierarchy/ancestors';
import type { Member } from '../../hierarchy/model';
import { citeUse } from '../../linting/describe-uses';
import { isAbstract, isBareField } from '../../members/member-traits';
import { firstDeclarationOf } from '../../members/members';
import { definesBareFields } from '../../symbols/compiler-options';
import { type Access, accessedName, isAccess } from '../../syntax/expressions';
import { isDecorated, isJavaScript } from '../../syntax/modifiers';
import { findAll } from '../../syntax/walk';
import { usageOfUse } from '../../uses/member-uses';
import { harmTo } from '../../uses/reaching-uses';
import { isThis, mentionsThis } from '../../variables/aliases';
import { wipesValueOf } from './bare-fields';
import { addMissingHalf } from './fixes';
import { type Fault, namesOf } from './messages';
import { getterOnlyOn } from './read-only-members';

function has(accessor: Member, half: 'getter' | 'setter'): boolean {
  return !!accessor[half] || ts.isPropertyDeclaration(accessor.node);
}

function isStubHalf(accessor: Member, half: Half): boolean {
  return ['abstract', 'empty', 'fails'].includes(bodyKindOf(accessor, half));
}

function isPlaceholder(accessor: Member): boolean {
  return !has(accessor, 'setter') && isStubHalf(accessor, 'get');
}

export function losesHalf(member: Member, base: Member): Fault | undefined {
  const loses = (half: 'get' | 'set'): boolean =>
    has(base, `${half}ter`) && !has(member, `${half}ter`) && !isStubHalf(base, half);
  const isSetter = loses('set');
  if (!isSetter && !loses('get')) return undefined;
  const harm = harmTo(member, (use) => usageOfUse(use)[isSetter ? 'writes' : 'reads']);
  // In typed code, an `any` object that has a property of this name is no evidence.
  const canHurt =
    !!harm && (!!harm.use || isJavaScript(member.node) || !!harmTo(member, () => false));
  const evidence = harm?.use ? `: ${citeUse(harm.use, isSetter ? 'assigns it' : 'reads it')}` : '';
  const data = { half: isSetter ? 'setter' : 'getter' };
  return {
    messageId: isSetter ? 'lostSetter' : 'lostGetter',
    data: { ...namesOf(member, base), evidence },
    suggest: [{ messageId: 'addHalf', data, fix: addMissingHalf(member, base) }],
    isHazard: !canHurt,
  };
}

export function methodHidesAccessor(member: Member, base: Member): Fault | undefined {
  if (isPlaceholder(base)) return undefined;
  return { messageId: 'methodOverAccessor', data: namesOf(member, base) };
}

/** Where fields are not defined, an initializer is an assignment, which needs a setter. */
export function fieldAssignsGetter(member: Member): Fault | undefined {
  const { origin, node, owner, key, isStatic } = member;
  const isAssigned = origin === 'written' && !definesBareFields(node, owner.codebase);
  const cls = isAssigned && !isDecorated(node) ? parentOf(owner) : undefined;
  const getter = cls && getterOnlyOn({ cls, isStatic }, key);
  return getter && { messageId: 'assignsGetter', data: namesOf(member, getter) };
}

export function fieldHidesAccessor(member: Member, base: Member): Fault | undefined {
  const { node, origin, owner, key, isStatic } = member;
  if (origin === 'assigned' || !definesBareFields(node, owner.codebase) || isPlaceholder(base))
    return undefined;
  // `static list = [...super.list, 'more']` runs the accessor, and keeps what it gives.
  const readsInherited = (each: Access): boolean =>
    accessedName(each) === key && !isThis(each.expression);
  if (isStatic && findAll(node, isAccess).some(readsInherited)) return undefined;
  if (isBareField(member)) return isDecorated(node) ? undefined : wipesValueOf(member, base);
  const data = namesOf(member, base);
  if (has(base, 'setter')) return { messageId: 'fieldOverAccessor', data };
  return onlyGivesDefault(base) ? undefined : { messageId: 'fieldOverGetter', data };
}

/** A getter that reads no state is a default, which a field replaces as well as a getter would. */
function onlyGivesDefault(getter: Member): boolean {
  const first = firstDeclarationOf(getter);
  if (first.kind === 'field' && !isAbstract(first)) return true;
  const body = bodyOf(getter, 'get');
  return !!body && !mentionsThis(body.code);
}
