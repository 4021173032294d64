// Answers "can it hurt?": which of the program's uses of a member can run a given override.

import ts from 'typescript';
import { bodiesOfClass } from '../effects/bodies';
import { selfUsesOf, superUsesOfKey } from '../effects/summary';
import { ancestorsOf, chainOf, isOrExtends } from '../hierarchy/ancestors';
import { classNamedBy } from '../hierarchy/evaluate';
import type { ClassModel, Member, Receiver } from '../hierarchy/model';
import { isBuiltInClass, isKnownByTypings } from '../hierarchy/origins';
import { isRealClass } from '../hierarchy/typed-classes';
import { isInLibrary } from '../libraries/installation';
import { effectiveMember, isOptionalMember } from '../members/member-traits';
import { allMembersOf, findMember, firstDeclarationOf, membersOf, ownMember } from '../members/members';
import { classAt, namedReceiver, receiversOf, thisAt } from '../members/receivers';
import { shippedClassOf } from '../members/shipped-classes';
import { isTyped, type TypedCodebase } from '../symbols/codebase';
import { memberAccessBehind, throughVariables } from '../symbols/constants';
import { keyOf } from '../symbols/keys';
import { symbolOf } from '../symbols/symbols';
import { isUntyped } from '../symbols/type-kinds';
import { bindingNamesOf, implementsClausesOf } from '../syntax/classes';
import { isAssignment, isNullish, makesObject, objectOf, rootOf, wrapped } from '../syntax/expressions';
import { thisContainerOf } from '../syntax/functions';
import { isDecorated } from '../syntax/modifiers';
import { contains } from '../syntax/walk';
import { isThis } from '../variables/aliases';
import { mentionsClass } from './class-uses';
import { descendantsOf } from './descendants';
import { isOnPrototype, type MemberUse, objectOfUse, receiversOfUse, usageOfUse, usesOfKey } from './member-uses';

/** An untyped object, or one that only has the right shape, `maybe` is of the class. */
type Reach = 'maybe' | 'never' | 'surely';

/** A finding stands. Where a use shows the harm, it is given. */
export interface Harm {
  use?: MemberUse;
}

/**
 * Undefined where the program uses a member, and no use that can run this declaration is hurt.
 * With no use in sight, as in a library's API or a framework's hook, the finding stands. It reads
 * the whole program, so ask it last. `isHurt` goes by syntax, and spares the checker.
 */
export function harmTo(
  member: Member,
  isHurt: (use: MemberUse) => boolean | 'maybe',
): Harm | undefined {
  const { codebase } = member.owner;
  if (!isTyped(codebase)) return {};
  const inLibrary = usesInLibraryBases(member);
  const mayHurt = (use: MemberUse): boolean => !!isHurt(use) && !isInReplacedMethod(use, member);
  const inProject = usesOfKey(codebase, member.key);
  let isInDoubt = false;
  for (const use of inProject.filter(mayHurt)) {
    const reach = reachOf(use, member, codebase);
    if (reach === 'surely' && isHurt(use) === true) return { use };
    // Common names are used on countless untyped objects, so such a use needs the class in its file.
    isInDoubt ||=
      reach === 'surely' ||
      (reach === 'maybe' && mentionsClass(use.node.getSourceFile(), member.owner));
  }
  const use = inLibrary.filter(mayHurt).find((each) => isHurt(each) === true);
  if (use) return { use };
  isInDoubt ||= inLibrary.some(mayHurt);
  const isUsed =
    inLibrary.length > 0 || inProject.some((each) => isOnRelatedClass(each, member, codebase));
  return isUsed && !isInDoubt ? undefined : {};
}

/** Whether a use is on `this`, in an ancestor's method that the class replaces and never calls. */
function isInReplacedMethod(use: MemberUse, { owner, isStatic }: Member): boolean {
  const method = isThis(objectOfUse(use)) ? thisContainerOf(use.node) : undefined;
  const name = (method as ts.NamedDeclaration | undefined)?.name;
  const key = method && ((name && keyOf(name, owner.codebase)) ?? bindingNamesOf(method)[0]);
  if (!method || key === undefined) return false;
  const chain = [...chainOf(owner)];
  const isHome = (cls: ClassModel): boolean =>
    isKnownByTypings(cls)
      ? isInLibrary(method)
      : !!ownMember(cls, { key, isStatic })?.declarations.some((each) => contains(each, method));
  const below = chain.slice(0, Math.max(chain.findIndex(isHome), 0));
  return below.some(
    (cls) =>
      ownMember(cls, { key, isStatic }) &&
      bodiesOfClass(cls).every((body) => superUsesOfKey(body, key).length === 0),
  );
}

function reachOf(use: MemberUse, member: Member, codebase: TypedCodebase): Reach {
  const object = objectOfUse(use);
  const exact = object
    ? possibleValuesOf(object, codebase).map((each) => exactReceiverOf(each, codebase))
    : [];
  if (exact.length > 0 && exact.every((each) => !!each))
    return exact.some((each) => runsDeclaration(each, member)) ? 'surely' : 'never';
  const copy = object && copyOfSelfIn(object, codebase);
  const receivers = copy ? [copy] : receiversOfUse(use, codebase);
  if (receivers.length === 0) {
    return object && isUntyped(codebase.checker.getTypeAtLocation(object)) ? 'maybe' : 'never';
  }
  const sameSide = receivers.filter(({ isStatic }) => isStatic === member.isStatic);
  const mayBeOwner = ({ cls }: Receiver): boolean =>
    isOrExtends(member.owner, cls) || isImplementedBy(cls, member.owner, codebase);
  if (sameSide.some((each) => runsDeclaration(each, member) || mayBeOwner(each))) return 'surely';
  return sameSide.some(({ cls }) => hasShapeOf(cls, member.owner)) ? 'maybe' : 'never';
}

/** For a field, all that the project puts in it. For anything else, the expression itself. */
function possibleValuesOf(object: ts.Expression, codebase: TypedCodebase): ts.Expression[] {
  const { access, key } = memberAccessBehind(object, codebase) ?? {};
  const [holder, ...others] = access ? receiversOf(access.expression, codebase) : [];
  const ref = key !== undefined && holder && { ...holder, key };
  const field = ref && (ownMember(ref.cls, ref) ?? findMember(ref.cls, ref));
  const mayBeInjected = !field || ts.isParameter(field.node) || isDecorated(field.node);
  if (mayBeInjected || others.length > 0 || !field.value || !makesObject(field.value))
    return [object];
  const declared = descendantsOf(field.owner, codebase).map((cls) => ownMember(cls, field));
  const assigned = usesOfKey(codebase, field.key)
    .filter((use) => usageOfUse(use).writes)
    .filter(
      (use) =>
        contains(field.owner.declaration, use.node) || isOnRelatedClass(use, field, codebase),
    )
    .map(({ node }) => wrapped(node).parent);
  return [
    ...[field, ...declared].flatMap((each) => (each ? (each.value ?? object) : [])),
    ...assigned.map((write) => (isAssignment(write) ? write.right : object)),
  ].filter((value) => !isNullish(value));
}

/** The class of an object that can be of no subclass: `super`, `new A()`, `A` or `A.prototype`. */
function exactReceiverOf(object: ts.Expression, codebase: TypedCodebase): Receiver | undefined {
  const value = throughVariables(object, codebase);
  if (ts.isNewExpression(value)) {
    const typed = classAt(value.expression, codebase);
    const builtIn = typed && isBuiltInClass(typed) ? typed : undefined;
    const cls = classNamedBy(value.expression, codebase) ?? builtIn;
    return cls && { cls, isStatic: false };
  }
  return isThis(rootOf(value)) ? undefined : namedReceiver(value, codebase);
}

/** `new this.constructor()` has no type, but is of the same class as `this`. */
function copyOfSelfIn(object: ts.Expression, codebase: TypedCodebase): Receiver | undefined {
  const value = throughVariables(object, codebase);
  const original = ts.isNewExpression(value) && objectOf(value.expression, 'constructor');
  return original && isThis(original) ? thisAt(original, codebase) : undefined;
}

function runsDeclaration({ cls, isStatic }: Receiver, member: Member): boolean {
  const found = findMember(cls, { key: member.key, isStatic });
  return !!found && effectiveMember(found).node === member.node && isOrExtends(cls, member.owner);
}

function isImplementedBy(
  { declaration }: ClassModel,
  cls: ClassModel,
  { checker }: TypedCodebase,
): boolean {
  return [...chainOf(cls)]
    .filter((link) => isTyped(link.codebase))
    .flatMap((link) => implementsClausesOf(link.declaration))
    .some(({ expression }) =>
      symbolOf(expression, checker)?.declarations?.some((each) => each === declaration),
    );
}

/** Whether a class has every member that an interface or an object type asks for. */
function hasShapeOf(shape: ClassModel, cls: ClassModel): boolean {
  return (
    !isRealClass(shape) &&
    ts.isTypeElement(membersOf(shape)[0]?.node ?? shape.declaration) &&
    allMembersOf(shape).every((each) => isOptionalMember(each) || findMember(cls, each))
  );
}

/** Whether a use is of the same member on any class of the family. A super call only relays one. */
function isOnRelatedClass(use: MemberUse, member: Member, codebase: TypedCodebase): boolean {
  if (isOnPrototype(use)) return false;
  const { node: first } = firstDeclarationOf(member);
  return receiversOfUse(use, codebase).some(({ cls, isStatic }) => {
    const found = findMember(cls, { key: member.key, isStatic });
    return (
      (!!found && firstDeclarationOf(found).node === first) ||
      isImplementedBy(cls, member.owner, codebase)
    );
  });
}

/** What the JavaScript of a package's base does with the member on `this`. */
function usesInLibraryBases({ owner, key, isStatic }: Member): MemberUse[] {
  const library = ancestorsOf(owner).find(isKnownByTypings);
  return [...chainOf(library && shippedClassOf(library))]
    .flatMap(bodiesOfClass)
    .filter((body) => body.isStatic === isStatic)
    .flatMap(selfUsesOf)
    .filter((use) => !use.isOnParent)
    .filter((use) => use.key === key);
}
