// A name that looks free, because a package's typings leave out the field that has it.
import ts from 'typescript';
import {
  buildsOnPrevious,
  type Initialization,
  initializationsOf,
  storedExpressionOf,
} from '../../construction/field-initializations';
import { nearestLibraryClass, runtimeBaseOf } from '../../effects/bodies';
import type { Member } from '../../hierarchy/model';
import { isAbstract, isTypeOnly } from '../../members/member-traits';
import { overriddenBy } from '../../members/members';
import { isPrivateName } from '../../symbols/keys';
import { isConstant, makesObject } from '../../syntax/expressions';
import { isAmbient } from '../../syntax/modifiers';
import { isUnderField } from './fields-and-methods';
import { isMeantAsOverride } from './internal-names';
import { type Fault, namesOf } from './messages';

export function takesUnlistedName(member: Member): Fault | undefined {
  const { owner, kind, isStatic, origin } = member;
  if (isStatic || origin === 'merged' || isPrivateName(member) || isAbstract(member))
    return undefined;
  if (!nearestLibraryClass(owner) || overriddenBy(member)) return undefined;
  const base = runtimeBaseOf(member);
  if (base?.kind !== 'field' || isAmbient(base.node)) return undefined;
  if (kind !== 'field') {
    const fault = isTypeOnly(member) ? undefined : isUnderField(member, base);
    return (
      fault && {
        ...fault,
        data: { ...fault.data, advice: 'Its typings leave that out. Rename this one.' },
      }
    );
  }
  const own = initializationsOf(member);
  // An assignment to such a name mostly sets the package's field on purpose, and so may a new default.
  const isOverwritten =
    (origin === 'written' || !member.key.startsWith('_')) &&
    own.length > 0 &&
    !own.some((each) => buildsOnPrevious(each, member)) &&
    initializationsOf(base).some((each) => each.isCertain && !isDefaultFor(each, member));
  return isOverwritten && !isMeantAsOverride(member)
    ? { messageId: 'overwritesUnlistedField', data: namesOf(member, base) }
    : undefined;
}

/** A primitive is a default for a subclass to replace, but text or a number not with an object. */
function isDefaultFor(initialization: Initialization, { value: own }: Member): boolean {
  const value = storedExpressionOf(initialization);
  if (!value) return true;
  const isTextOrNumber = ts.isStringLiteralLike(value) || ts.isNumericLiteral(value);
  return isConstant(value) && !makesObject(value) && !(isTextOrNumber && own && makesObject(own));
}
