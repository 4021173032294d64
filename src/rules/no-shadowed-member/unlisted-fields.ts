// A name that looks free, because a package's typings leave out the field that has it.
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
import { type Fault, namesOf } from './faults';
import { isMeantAsOverride } from './internal-names';
import { underField } from './shadowing';

type Collision = Fault<'overwritesUnlistedField' | 'underUnlistedField'>;

export function unlistedFieldCollisionOf(member: Member): Collision | undefined {
  const { owner, kind, isStatic, origin } = member;
  if (isStatic || origin === 'merged' || isPrivateName(member) || isAbstract(member))
    return undefined;
  if (!nearestLibraryClass(owner) || overriddenBy(member)) return undefined;
  const base = runtimeBaseOf(member);
  if (base?.kind !== 'field' || isAmbient(base.node)) return undefined;
  if (kind !== 'field') {
    return !isTypeOnly(member) && underField(member, base)
      ? { messageId: 'underUnlistedField', data: namesOf(member, base) }
      : undefined;
  }
  const own = initializationsOf(member);
  // An assignment to such a name mostly sets the package's field on purpose, and so may a new default.
  const isOverwritten =
    (origin === 'written' || !member.key.startsWith('_')) &&
    own.length > 0 &&
    !own.some((each) => buildsOnPrevious(each, member)) &&
    initializationsOf(base).some((each) => each.isCertain && !isDefault(each));
  return isOverwritten && !isMeantAsOverride(member)
    ? { messageId: 'overwritesUnlistedField', data: namesOf(member, base) }
    : undefined;
}

function isDefault(initialization: Initialization): boolean {
  const value = storedExpressionOf(initialization);
  return !value || (isConstant(value) && !makesObject(value));
}
