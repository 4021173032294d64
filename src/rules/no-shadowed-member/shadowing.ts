import { isTypeFlagSet, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { followConstruction, inheritedFramesOf } from '../../construction/construction-order';
import {
  buildsOnPrevious,
  givesValue,
  initializationsOf,
} from '../../construction/field-initializations';
import { runningBaseOf } from '../../effects/bodies';
import { bodyKindOf } from '../../effects/body-kinds';
import { isNeverType } from '../../hiding/removals';
import { isBuiltIn } from '../../hierarchy/codebase';
import {
  baseOf,
  definesBareFields,
  isAbstract,
  isBareField,
  isOptionalMember,
  isTypeOnly,
} from '../../hierarchy/member-traits';
import { firstDeclarationOf, overriddenBy } from '../../hierarchy/members';
import type { Member } from '../../hierarchy/model';
import { accessedName, isAccess, isConstant, isNullish, isThis } from '../../syntax/expressions';
import { decoratorsOf, isAmbient } from '../../syntax/modifiers';
import { findAll } from '../../syntax/walk';

export interface Shadowing {
  kind:
    | 'fieldOverAccessor'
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
export function shadowingBy(member: Member): Shadowing | undefined {
  const declared = baseOf(member);
  if (!declared || isTypeOnly(member) || isAbstract(declared)) return undefined;
  // Typings say `size: number` for a field and for an accessor alike.
  const isVague = declared.kind === 'field' && isAmbient(declared.node);
  const base = (isVague ? runningBaseOf(member) : undefined) ?? declared;
  const kind =
    base.kind === 'accessor'
      ? overAccessor(member, base)
      : member.kind === 'field'
        ? overData(member, base)
        : underField(member, base);
  return kind && { kind, base };
}

function has(accessor: Member, half: 'getter' | 'setter'): boolean {
  return !!accessor[half] || ts.isPropertyDeclaration(accessor.node);
}

function overAccessor(member: Member, base: Member): Shadowing['kind'] | undefined {
  if (member.kind === 'accessor') {
    const loses = (half: 'get' | 'set'): boolean =>
      has(base, `${half}ter`) &&
      !has(member, `${half}ter`) &&
      !['abstract', 'empty', 'throws'].includes(bodyKindOf(base, half));
    return loses('set') ? 'lostSetter' : loses('get') ? 'lostGetter' : undefined;
  }
  if (!has(base, 'setter') && ['abstract', 'empty', 'throws'].includes(bodyKindOf(base, 'get'))) {
    return undefined;
  }
  if (member.kind === 'method') return 'methodOverAccessor';
  if (!definesBareFields(member.node, member.owner.codebase)) {
    return has(base, 'setter') ? undefined : 'fieldOverAccessor';
  }
  const first = firstDeclarationOf(base);
  const onlyGivesDefault = !has(base, 'setter') && first.kind === 'field' && !isAbstract(first);
  return onlyGivesDefault || extendsInherited(member) ? undefined : 'fieldOverAccessor';
}

/** `static list = [...super.list, 'more']` runs the accessor, and keeps what it gives. */
function extendsInherited({ value, key, isStatic }: Member): boolean {
  return (
    isStatic &&
    !!value &&
    findAll(value, isAccess).some((each) => accessedName(each) === key && !isThis(each.expression))
  );
}

function overData(member: Member, base: Member): Shadowing['kind'] | undefined {
  if (isBareField(member)) return resets(member, base) ? 'resetsValue' : undefined;
  const isReal = base.kind === 'method' && !(isOptionalMember(base) && !base.fn);
  return isReal && holdsData(member) ? 'fieldOverMethod' : undefined;
}

/** Whether a field's value is surely neither a function nor a blank. */
function holdsData({ fn, value, nameNode, owner }: Member): boolean {
  if (fn ?? (value && isNullish(value))) return false;
  if (value && isConstant(value)) return true;
  const { checker } = owner.codebase;
  const given = checker?.getNonNullableType(checker.getTypeAtLocation(value ?? nameNode));
  const type = given && (checker?.getBaseConstraintOfType(given) ?? given);
  const { Any, Never, TypeParameter, Unknown } = ts.TypeFlags;
  return (
    !!type &&
    unionConstituents(type).every(
      (part) =>
        !isTypeFlagSet(part, Any | Never | TypeParameter | Unknown) &&
        part.getCallSignatures().length === 0 &&
        !part.getProperty('apply'),
    )
  );
}

function resets(member: Member, base: Member): boolean {
  if (isNeverType((member.node as ts.PropertyDeclaration).type)) return false;
  const isSetAgain = initializationsOf(member).some(
    (each) => each.by === 'constructor' && each.isCertain && !buildsOnPrevious(each, member),
  );
  if (isSetAgain) return false;
  if (base.kind === 'method') return !isOptionalMember(base) || !!base.fn;
  if (isAmbient(base.node))
    return !isOptionalMember(base) || isBuiltIn(base.node, base.owner.codebase);
  const nearest = overriddenBy(member) ?? base;
  if (base.origin === 'attached' || [nearest, base].flatMap(initializationsOf).some(givesValue)) {
    return true;
  }
  const written = new Set<string>();
  followConstruction(member.owner, member.isStatic ? [] : inheritedFramesOf(member.owner), {
    onUse: ({ key, writes }, { cls }) => writes && cls !== member.owner && written.add(key),
  });
  return written.has(member.key);
}

function underField(member: Member, base: Member): Shadowing['kind'] | undefined {
  // A decorator may turn a field into an accessor.
  if (base.kind !== 'field' || member.isStatic || decoratorsOf(base.node).length > 0)
    return undefined;
  const initializations = initializationsOf(base);
  if (initializations.some(({ defines }) => defines)) return 'underField';
  const isAssigned = initializations.some(
    (each) => each.isCertain && !buildsOnPrevious(each, base),
  );
  if (!isAssigned) return undefined;
  if (member.kind === 'method') return 'underField';
  return has(member, 'setter') ? undefined : 'getterUnderAssignment';
}
