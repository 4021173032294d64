// In JavaScript, a subclass that picks a name which its base already uses for something else.
import { isFalseLiteral, isSymbolFlagSet, isTypeFlagSet, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import { shorten } from '../../util';
import { type Fault, namesOf } from './messages';

/** The inherited field that a member fills with a value of an incompatible type. */
export function overwritesField(member: Member): Fault | undefined {
  const { node, value, owner, origin } = member;
  const { checker } = owner.codebase;
  if (!checker || !value || origin === 'attached') return undefined;
  const base = ast.isJavaScript(node) && hasEvidentType(value) ? classes.baseOf(member) : undefined;
  if (base?.kind !== 'field' || !classes.isTyped(base.owner.codebase) || !hasKnownType(base))
    return undefined;
  if (base.value && isMadeAlike(ast.unwrap(value), ast.unwrap(base.value))) return undefined;
  if (analysis.initializationsOf(member).some((each) => analysis.usesPreviousValue(each, member)))
    return undefined;
  const was =
    classes.inheritedTypeOf(owner, base) ??
    checker.getNonNullableType(checker.getTypeAtLocation(base.nameNode));
  const is = checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(ast.unwrap(value)));
  const isForeign = unionConstituents(was).every((part) => isOtherKind(is, part, checker));
  // Anything is assignable to the type of `{}`.
  const fits =
    checker.isTypeAssignableTo(is, was) &&
    !(base.value && ts.isObjectLiteralExpression(ast.unwrap(base.value)));
  if (!isForeign || fits) return undefined;
  const types = { was: shorten(checker.typeToString(was)), is: shorten(checker.typeToString(is)) };
  return { messageId: 'overwritesField', data: { ...namesOf(member, base), ...types } };
}

/** Two literals of one kind, or two `new`s of one class, are compatible without asking the checker. */
function isMadeAlike(one: ts.Expression, other: ts.Expression): boolean {
  if (!ts.isNewExpression(one)) return one.kind === other.kind;
  return ts.isNewExpression(other) && ast.isSameCode(one.expression, other.expression);
}

function hasEvidentType(given: ts.Expression): boolean {
  const value = ast.unwrap(given);
  // `false`, like `null`, often switches a feature off.
  if (ast.isNullish(value) || isFalseLiteral(value)) return false;
  return ast.isConstant(value) || ast.makesObject(value) || ts.isTemplateExpression(value);
}

/** A primitive without a type annotation may be a placeholder for anything. */
function hasKnownType({ node, value }: Member): boolean {
  return (
    ast.isAmbient(node) ||
    !ast.isJavaScript(node) ||
    !!ts.getJSDocType(node) ||
    (!!value && ast.makesObject(value))
  );
}

/** An object that has most of the old one's members is a replacement, made on purpose. */
function isOtherKind(is: ts.Type, was: ts.Type, checker: ts.TypeChecker): boolean {
  const isObject = (type: ts.Type): boolean =>
    isTypeFlagSet(type, ts.TypeFlags.Object | ts.TypeFlags.Intersection);
  if (classes.isUninformativeType(is) || classes.isUninformativeType(was)) return false;
  if (!isObject(is) || !isObject(was)) {
    return checker.getApparentType(is) !== checker.getApparentType(was);
  }
  const needed = was
    .getProperties()
    .filter((each) => !isSymbolFlagSet(each, ts.SymbolFlags.Optional) && !each.name.includes('#'));
  const offered = new Set(is.getProperties().map(({ name }) => name));
  const kept = needed.filter(({ name }) => offered.has(name));
  // Plain data is meant to be replaced by other plain data.
  return (classes.isInstance(is) || classes.isInstance(was)) && kept.length * 2 < needed.length;
}
