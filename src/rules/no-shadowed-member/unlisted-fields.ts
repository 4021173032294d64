// A name that looks free, because a package's typings leave out the field that has it.
import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Initialization } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import { isUnderField } from './fields-and-methods';
import { isMeantAsOverride } from './internal-names';
import { type Fault, namesOf } from './messages';

export function takesUnlistedName(member: Member): Fault | undefined {
  const { owner, kind, isStatic, origin } = member;
  if (
    isStatic ||
    origin === 'merged' ||
    classes.isPrivateName(member) ||
    classes.isAbstract(member)
  )
    return undefined;
  if (!analysis.nearestLibraryClass(owner) || classes.overriddenBy(member)) return undefined;
  const base = analysis.runtimeBaseOf(member);
  if (base?.kind !== 'field' || ast.isAmbient(base.node)) return undefined;
  if (kind !== 'field') {
    const fault = classes.isTypeOnly(member) ? undefined : isUnderField(member, base);
    return (
      fault && {
        ...fault,
        data: { ...fault.data, advice: 'Its typings leave that out. Rename this one.' },
      }
    );
  }
  const own = analysis.initializationsOf(member);
  // An assignment to such a name usually sets the package's field on purpose, and so may a new default.
  const isOverwritten =
    (origin === 'written' || !member.key.startsWith('_')) &&
    own.length > 0 &&
    !own.some((each) => analysis.usesPreviousValue(each, member)) &&
    analysis.initializationsOf(base).some((each) => each.isCertain && !isDefaultFor(each, member));
  return isOverwritten && !isMeantAsOverride(member)
    ? { messageId: 'overwritesUnlistedField', data: namesOf(member, base) }
    : undefined;
}

/** A primitive is a default that a subclass may replace, unless an object replaces a string or number. */
function isDefaultFor(initialization: Initialization, { value: own }: Member): boolean {
  const value = analysis.storedExpressionOf(initialization);
  if (!value) return true;
  const isTextOrNumber = ts.isStringLiteralLike(value) || ts.isNumericLiteral(value);
  return (
    ast.isConstant(value) &&
    !ast.makesObject(value) &&
    !(isTextOrNumber && own && ast.makesObject(own))
  );
}
