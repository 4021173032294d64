import ts from 'typescript';
import { buildsOnPrevious, initializationsOf } from '../../construction/field-initializations';
import { bodiesOfClass, bodyOf, type Half, runtimeBaseOf } from '../../effects/bodies';
import { bodyKindOf } from '../../effects/body-kinds';
import { effectsOf } from '../../effects/summary';
import { parentOf } from '../../hierarchy/ancestors';
import type { Member } from '../../hierarchy/model';
import {
  baseOf,
  isAbstract,
  isBareField,
  isOptionalMember,
  isTypeOnly,
} from '../../members/member-traits';
import { firstDeclarationOf } from '../../members/members';
import { definesBareFields } from '../../symbols/compiler-options';
import { mayBeFunction } from '../../symbols/type-kinds';
import {
  type Access,
  accessedName,
  isAccess,
  isConstant,
  isNullish,
  isPlainAssignment,
} from '../../syntax/expressions';
import { hasModifier, isAmbient, isDecorated } from '../../syntax/modifiers';
import { findAll } from '../../syntax/walk';
import { isThis, mentionsThis } from '../../variables/aliases';
import { dottedPathOf } from '../../variables/same-code';
import { wipesInheritedValue } from './bare-fields';
import { getterOnlyOn } from './read-only-members';

export interface Shadowing {
  kind:
    | 'fieldAssignsGetter'
    | 'fieldOverAccessor'
    | 'fieldOverGetter'
    | 'fieldOverMethod'
    | 'getterUnderAssignment'
    | 'lostGetter'
    | 'lostSetter'
    | 'methodOverAccessor'
    | 'resetsValue'
    | 'underField';
  base: Member;
}

/** How a declaration disables the member that it overrides, or is disabled by it. */
export function shadowingBy(member: Member, reportHazards: boolean): Shadowing | undefined {
  const declared = baseOf(member);
  if (!declared || isAbstract(declared) || isAbstract(member)) return undefined;
  if (isTypeOnly(member)) {
    const putsData = reportHazards && putsDataOver(member, declared);
    return putsData ? { kind: 'fieldOverMethod', base: declared } : undefined;
  }
  const getter = getterAssignedBy(member);
  if (getter) return { kind: 'fieldAssignsGetter', base: getter };
  // Typings say `size: number` for a field and for an accessor alike.
  const isVague = declared.kind === 'field' && isAmbient(declared.node);
  const base = (isVague ? runtimeBaseOf(member) : undefined) ?? declared;
  const kind =
    base.kind === 'accessor'
      ? overAccessor(member, base)
      : member.kind === 'field'
        ? reportHazards && overData(member, base)
        : underField(member, base);
  return kind ? { kind, base } : undefined;
}

/** Where fields are not defined, an initializer is an assignment, which needs a setter. */
function getterAssignedBy(member: Member): Member | undefined {
  const { kind, origin, node, owner, key, isStatic } = member;
  const isAssigned =
    kind === 'field' && origin === 'written' && !definesBareFields(node, owner.codebase);
  const cls = isAssigned && !isDecorated(node) ? parentOf(owner) : undefined;
  return cls && getterOnlyOn({ cls, isStatic }, key);
}

function has(accessor: Member, half: 'getter' | 'setter'): boolean {
  return !!accessor[half] || ts.isPropertyDeclaration(accessor.node);
}

function isStubHalf(accessor: Member, half: Half): boolean {
  return ['abstract', 'empty', 'fails'].includes(bodyKindOf(accessor, half));
}

function overAccessor(member: Member, base: Member): Shadowing['kind'] | undefined {
  if (member.kind === 'accessor') {
    const loses = (half: 'get' | 'set'): boolean =>
      has(base, `${half}ter`) && !has(member, `${half}ter`) && !isStubHalf(base, half);
    return loses('set') ? 'lostSetter' : loses('get') ? 'lostGetter' : undefined;
  }
  if (!has(base, 'setter') && isStubHalf(base, 'get')) return undefined;
  if (member.kind === 'method') return 'methodOverAccessor';
  const isDefined =
    member.origin !== 'assigned' && definesBareFields(member.node, member.owner.codebase);
  // `static list = [...super.list, 'more']` runs the accessor, and keeps what it gives.
  const readsInherited = (each: Access): boolean =>
    accessedName(each) === member.key && !isThis(each.expression);
  if (!isDefined || (member.isStatic && findAll(member.node, isAccess).some(readsInherited)))
    return undefined;
  if (isBareField(member) && isDecorated(member.node)) return undefined;
  if (has(base, 'setter')) return 'fieldOverAccessor';
  return !isBareField(member) && onlyGivesDefault(base) ? undefined : 'fieldOverGetter';
}

/** A getter that reads no state is a default, which a field replaces as well as a getter would. */
function onlyGivesDefault(getter: Member): boolean {
  const first = firstDeclarationOf(getter);
  if (first.kind === 'field' && !isAbstract(first)) return true;
  const body = bodyOf(getter, 'get');
  return !!body && !mentionsThis(body.code);
}

function overData(member: Member, base: Member): Shadowing['kind'] | undefined {
  if (putsDataOver(member, base)) return 'fieldOverMethod';
  return wipesInheritedValue(member, base) ? 'resetsValue' : undefined;
}

/** By its initializer, or, where the field's type says nothing, by what the class assigns to it. */
function putsDataOver(member: Member, base: Member): boolean {
  const { kind, node, fn, value, nameNode, owner, key, origin } = member;
  const isRealMethod = base.kind === 'method' && !(isOptionalMember(base) && !base.fn);
  if (kind !== 'field' || !isRealMethod || fn || isAmbient(owner.declaration)) return false;
  if (origin === 'merged' && isTypeOnly(member)) return false;
  if (value) return isData(value, member);
  if (ts.isParameter(node)) return isData(node.initializer ?? nameNode, member);
  const isDeclared = hasModifier(node, ts.SyntaxKind.DeclareKeyword);
  const { type } = node as ts.PropertyDeclaration;
  if (isDeclared && type?.kind !== ts.SyntaxKind.AnyKeyword) return false;
  return bodiesOfClass(owner)
    .flatMap(effectsOf)
    .some(
      ({ node: write }) =>
        isPlainAssignment(write) &&
        dottedPathOf(write.left) === `this.${key}` &&
        isData(write.right, member),
    );
}

/** Whether a value is surely neither a function nor a blank. */
function isData(value: ts.Node, { owner }: Member): boolean {
  if (ts.isExpression(value) && isConstant(value)) return !isNullish(value);
  const { checker } = owner.codebase;
  const given = checker?.getNonNullableType(checker.getTypeAtLocation(value));
  const type = given && (checker?.getBaseConstraintOfType(given) ?? given);
  return !!type && !mayBeFunction(type);
}

export function underField(member: Member, base: Member): Shadowing['kind'] | undefined {
  // A decorator may turn a field into an accessor.
  if (base.kind !== 'field' || member.isStatic || isDecorated(base.node)) return undefined;
  const initializations = initializationsOf(base);
  // A constructor that wraps the method still runs the override.
  const [first] = initializations;
  if (first && member.kind === 'method' && buildsOnPrevious(first, base)) return undefined;
  if (initializations.some(({ defines }) => defines)) return 'underField';
  const isAssigned = initializations.some(
    (each) => each.isCertain && !buildsOnPrevious(each, base),
  );
  if (!isAssigned) return undefined;
  if (member.kind === 'method') return 'underField';
  return has(member, 'setter') ? undefined : 'getterUnderAssignment';
}
