// Which of the program's uses of a member can run a given override, and so be affected by it.

import ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member, Receiver, TypedCodebase } from '../../classes';
import { isInLibrary } from '../../program';
import { bodiesOfClass } from '../effects/bodies';
import { selfUsesInClass, superUsesOfKey } from '../effects/summary';
import { mentionsClass } from './class-uses';
import { descendantsOf } from './descendants';
import {
  isOnPrototype,
  type MemberUse,
  objectOfUse,
  receiversOfUse,
  usageOfUse,
  usesOfKey,
} from './member-uses';

/** Whether a use runs the override. `maybe` is for an untyped or structurally matching object. */
type Reach = 'maybe' | 'never' | 'surely';

/** The finding should be reported. `use` is an affected use, if one was found. */
export interface AffectedUse {
  use?: MemberUse;
}

/**
 * Undefined if the program uses a member, but no use that can run this declaration is affected.
 * With no visible use, as for a library's API or a framework's hook, the finding is kept. It reads
 * the whole program, so call it last. `isAffected` should use syntax only, to spare the checker.
 */
export function findAffectedUse(
  member: Member,
  isAffected: (use: MemberUse) => boolean | 'maybe',
): AffectedUse | undefined {
  const { codebase } = member.owner;
  if (!classes.isTyped(codebase)) return {};
  const inLibrary = usesInLibraryBases(member);
  const mayBeAffected = (use: MemberUse): boolean =>
    !!isAffected(use) && !isInReplacedMethod(use, member);
  const inProject = usesOfKey(codebase, member.key);
  let isUncertain = false;
  for (const use of inProject.filter(mayBeAffected)) {
    const reach = reachOf(use, member, codebase);
    if (reach === 'surely' && isAffected(use) === true) return { use };
    // Common names occur on many untyped objects, so the use's file must also mention the class.
    isUncertain ||=
      reach === 'surely' ||
      (reach === 'maybe' && mentionsClass(use.node.getSourceFile(), member.owner));
  }
  const use = inLibrary.filter(mayBeAffected).find((each) => isAffected(each) === true);
  if (use) return { use };
  isUncertain ||= inLibrary.some(mayBeAffected);
  const isUsed =
    inLibrary.length > 0 || inProject.some((each) => isOnRelatedClass(each, member, codebase));
  return isUsed && !isUncertain ? undefined : {};
}

/** Whether a use is on `this`, in an ancestor's method that the class replaces and never calls. */
function isInReplacedMethod(use: MemberUse, { owner, isStatic }: Member): boolean {
  const method = ast.isThis(objectOfUse(use)) ? ast.thisContainerOf(use.node) : undefined;
  const name = (method as ts.NamedDeclaration | undefined)?.name;
  const key =
    method && ((name && classes.keyOf(name, owner.codebase)) ?? ast.bindingNamesOf(method)[0]);
  if (!method || key === undefined) return false;
  const chain = [...classes.chainOf(owner)];
  const declaresMethod = (cls: ClassModel): boolean =>
    classes.isOnlyInTypings(cls)
      ? isInLibrary(method)
      : !!classes
          .ownMember(cls, { key, isStatic })
          ?.declarations.some((each) => ast.contains(each, method));
  const below = chain.slice(0, Math.max(chain.findIndex(declaresMethod), 0));
  return below.some(
    (cls) =>
      classes.ownMember(cls, { key, isStatic }) &&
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
    return object && classes.isUntyped(codebase.checker.getTypeAtLocation(object))
      ? 'maybe'
      : 'never';
  }
  const sameSide = receivers.filter(({ isStatic }) => isStatic === member.isStatic);
  const mayBeOwner = ({ cls }: Receiver): boolean =>
    classes.isOrExtends(member.owner, cls) || isImplementedBy(cls, member.owner, codebase);
  if (sameSide.some((each) => runsDeclaration(each, member) || mayBeOwner(each))) return 'surely';
  return sameSide.some(({ cls }) => hasShapeOf(cls, member.owner)) ? 'maybe' : 'never';
}

/** For a field, every value that the project assigns to it. Otherwise, the expression itself. */
function possibleValuesOf(object: ts.Expression, codebase: TypedCodebase): ts.Expression[] {
  const { access, key } = classes.memberAccessBehind(object, codebase) ?? {};
  const [holder, ...others] = access ? classes.receiversOf(access.expression, codebase) : [];
  const ref = key !== undefined && holder && { ...holder, key };
  const field = ref && classes.findMember(ref.cls, ref);
  const mayBeInjected = !field || ts.isParameter(field.node) || ast.isDecorated(field.node);
  if (mayBeInjected || others.length > 0 || !field.value || !ast.makesObject(field.value))
    return [object];
  const declared = descendantsOf(field.owner, codebase).map((cls) => classes.ownMember(cls, field));
  const assigned = usesOfKey(codebase, field.key)
    .filter((use) => usageOfUse(use).writes)
    .filter(
      (use) =>
        ast.contains(field.owner.declaration, use.node) || isOnRelatedClass(use, field, codebase),
    )
    .map(({ node }) => ast.outermostWrapper(node).parent);
  return [
    ...[field, ...declared].flatMap((each) => (each ? (each.value ?? object) : [])),
    ...assigned.map((write) => (ast.isAssignment(write) ? write.right : object)),
  ].filter((value) => !ast.isNullish(value));
}

/** The exact class of an object, where it is known: `super`, `new A()`, `A` or `A.prototype`. */
function exactReceiverOf(object: ts.Expression, codebase: TypedCodebase): Receiver | undefined {
  const value = classes.valueBehindVariables(object, codebase);
  if (ts.isNewExpression(value)) {
    const typed = classes.classAt(value.expression, codebase);
    const builtIn = typed && classes.isBuiltInClass(typed) ? typed : undefined;
    const cls = classes.classNamedBy(value.expression, codebase) ?? builtIn;
    return cls && { cls, isStatic: false };
  }
  return ast.isThis(ast.rootOf(value)) ? undefined : classes.namedReceiver(value, codebase);
}

/** `new this.constructor()` has no type, but is of the same class as `this`. */
function copyOfSelfIn(object: ts.Expression, codebase: TypedCodebase): Receiver | undefined {
  const value = classes.valueBehindVariables(object, codebase);
  const original = ts.isNewExpression(value) && ast.objectOf(value.expression, 'constructor');
  return original && ast.isThis(original) ? classes.thisAt(original, codebase) : undefined;
}

function runsDeclaration({ cls, isStatic }: Receiver, member: Member): boolean {
  const found = classes.findEffectiveMember(cls, { key: member.key, isStatic });
  return found?.node === member.node && classes.isOrExtends(cls, member.owner);
}

function isImplementedBy(
  { declaration }: ClassModel,
  cls: ClassModel,
  { checker }: TypedCodebase,
): boolean {
  return [...classes.chainOf(cls)]
    .filter((link) => classes.isTyped(link.codebase))
    .flatMap((link) => ast.implementsClausesOf(link.declaration))
    .some(({ expression }) =>
      classes.symbolOf(expression, checker)?.declarations?.some((each) => each === declaration),
    );
}

/** Whether a class has every member that an interface or an object type asks for. */
function hasShapeOf(shape: ClassModel, cls: ClassModel): boolean {
  return (
    !classes.isClassOrBuiltIn(shape) &&
    ts.isTypeElement(classes.membersOf(shape)[0]?.node ?? shape.declaration) &&
    classes
      .allMembersOf(shape)
      .every((each) => classes.isOptionalMember(each) || classes.findMember(cls, each))
  );
}

/** Whether a use is of the same member on any class of the hierarchy. Super calls do not count. */
function isOnRelatedClass(use: MemberUse, member: Member, codebase: TypedCodebase): boolean {
  if (isOnPrototype(use)) return false;
  const { node: first } = classes.firstDeclarationOf(member);
  return receiversOfUse(use, codebase).some(({ cls, isStatic }) => {
    const found = classes.findMember(cls, { key: member.key, isStatic });
    return (
      (!!found && classes.firstDeclarationOf(found).node === first) ||
      isImplementedBy(cls, member.owner, codebase)
    );
  });
}

/** What the JavaScript of a package's base does with the member on `this`. */
function usesInLibraryBases({ owner, key, isStatic }: Member): MemberUse[] {
  const library = classes.ancestorsOf(owner).find(classes.isOnlyInTypings);
  return [...classes.chainOf(library && classes.shippedClassOf(library))]
    .flatMap((link) => selfUsesInClass(link, isStatic))
    .filter((use) => !use.isOnParent)
    .filter((use) => use.key === key);
}
