import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Initialization } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import { packageOf } from '../../program';
import { isUnderField } from './fields-and-methods';
import { type Fault, namesOf } from './messages';

/** A member that overrides another package's internal member, apparently by accident. */
export function takesInternalName(member: Member): Fault | undefined {
  const { node, owner, origin, key } = member;
  const base = classes.overriddenBy(member);
  if (!base || classes.isAbstract(base) || classes.isTypeOnly(member)) return undefined;
  // A constructor that assigns a plain name more likely sets the inherited field.
  if (origin === 'assigned' && !key.startsWith('_')) return undefined;
  const tag = base.declarations
    .flatMap(ast.docTagsOn)
    .find(({ name }) => name === 'internal' || name === 'ignore');
  if (!tag) return undefined;
  const [theirs, ours] = [base.node, node].map((each) => packageOf(each, owner.codebase)?.name);
  if (theirs === undefined || theirs === ours || isMeantAsOverride(member)) return undefined;
  const marker = ast.isJavaScript(node) ? '@override' : 'override';
  const data = { ...namesOf(member, base), tag: tag.written, packageName: theirs, marker };
  return { messageId: 'internalName', data };
}

function isMeantAsOverride(member: Member): boolean {
  return (
    member.declarations.some((each) => ast.hasModifier(each, ts.SyntaxKind.OverrideKeyword)) ||
    ast.hasDocTag(member.declarations, 'override', 'inheritdoc') ||
    analysis.callsBase(member)
  );
}

/** A name that looks free, because a package's typings leave out the field that has it. */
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
    const advice = 'Its typings leave that out. Rename this one.';
    return fault && { ...fault, data: { ...fault.data, advice } };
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
