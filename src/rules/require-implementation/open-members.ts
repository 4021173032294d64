// The abstract members that a class inherits and that nothing has implemented.
import ts from 'typescript';
import { isAbstractClass } from '../../effects/abstract-classes';
import { findRuntimeMember, runtimeMemberOf } from '../../effects/bodies';
import { isOnlyFailure, isUnimplementedStub, openMembersAlong } from '../../effects/stubs';
import { isCaught } from '../../flow/paths';
import { ancestorsOf, hasKnownChainTo, isOrExtends } from '../../hierarchy/ancestors';
import type { ClassModel, Member } from '../../hierarchy/model';
import { isKnownByTypings, isOwnClass } from '../../hierarchy/origins';
import { isRealClass } from '../../hierarchy/typed-classes';
import { isAbstract, isOptionalMember, isTaggedAbstract } from '../../members/member-traits';
import { findMember, membersOf } from '../../members/members';
import { namedReceiver } from '../../members/receivers';
import { throughVariables } from '../../symbols/constants';
import { callOf } from '../../syntax/expressions';
import { statementsOf } from '../../syntax/functions';
import { isJavaScript } from '../../syntax/modifiers';
import { isClassItself } from '../../uses/class-uses';
import { descendantsOf } from '../../uses/descendants';
import { objectOfUse, usageOfUse, usesOfKey, usesOfKeyIn } from '../../uses/member-uses';
import { wordingOf } from '../../variables/same-code';

/** "Subclasses must implement `area`", where a mere "not implemented" may mean "not supported". */
const DEMANDS_IMPLEMENTATION = /\b(?:must|ha(?:s|ve) to|needs? to) (?:be )?(?:implement|overrid)/i;
const MOST_OVERSIGHTS = 2;

/** Each comes with what its declaration does, in the words of a message. */
export function openMembersOf(
  cls: ClassModel,
  inferFromStubs: boolean,
): { member: Member; fault: string }[] {
  return (inferFromStubs ? openOrStubsAlong : openAlong)(cls).flatMap((member) => {
    const fault = faultOf(member, cls);
    const isOwed =
      fault !== undefined &&
      hasKnownChainTo(cls, member.owner) &&
      (member.owner === cls || !isWaivedByPackage(member, cls)) &&
      (inferFromStubs || isDeclaredAbstract(member) || isNeededBy(member, cls));
    return isOwed ? { member, fault } : [];
  });
}

/** A static field holds no code that could fail, so its value is a placeholder. */
function isStaticValue({ kind, isStatic, fn }: Member): boolean {
  return kind === 'field' && isStatic && !fn;
}

/** A static block, or code anywhere else, may give the class or an ancestor its value. */
function isAssignedFor(member: Member, cls: ClassModel): boolean {
  return usesOfKey(cls.codebase, member.key).some((use) => {
    const object = usageOfUse(use).writes ? objectOfUse(use) : undefined;
    const holder = object && namedReceiver(object, cls.codebase);
    return !!holder?.isStatic && isOrExtends(cls, holder.cls);
  });
}

/** It throws at once, in the project's own code. That much costs little to see. */
function isPlainStub(member: Member): boolean {
  const [first] = member.fn && isOwnClass(member.owner) ? statementsOf(member.fn) : [];
  return !!first && ts.isThrowStatement(first) && isUnimplementedStub(member);
}

/** A stub without a tag may be optional, unless its error says otherwise or the class's file runs it. */
function isNeededBy(stub: Member, cls: ClassModel): boolean {
  const isDemanded = !!stub.fn && DEMANDS_IMPLEMENTATION.test(wordingOf(stub.fn.body));
  if (isDemanded && (stub.owner === cls || !isCommonlyLeftOut(stub))) return true;
  const { codebase } = cls;
  return usesOfKeyIn(cls.declaration.getSourceFile(), stub.key, codebase).some((use) => {
    const object = callOf(use.node) && !isCaught(use.node) ? objectOfUse(use) : undefined;
    const made = object && throughVariables(object, codebase);
    return !!made && ts.isNewExpression(made) && isClassItself(made.expression, cls);
  });
}

/** Whatever its error says, a method that many classes do without is only needed for some uses. */
function isCommonlyLeftOut(stub: Member): boolean {
  const lacking = descendantsOf(stub.owner).filter(
    (cls) => findMember(cls, stub)?.node === stub.node && descendantsOf(cls).length === 0,
  );
  return lacking.length > MOST_OVERSIGHTS;
}

function isDeclaredAbstract(member: Member): boolean {
  return isAbstract(member)
    ? member.kind === 'method' && !isOptionalMember(member)
    : isTaggedAbstract(member);
}

const openAlong = openMembersAlong((each) => isDeclaredAbstract(each) || isPlainStub(each));
const openOrStubsAlong = openMembersAlong(
  (each) => isDeclaredAbstract(each) || isUnimplementedStub(each),
);

function faultOf(member: Member, cls: ClassModel): string | undefined {
  // In TypeScript, tsc reports a missing `abstract` member.
  if (isAbstract(member) && !isJavaScript(cls.declaration)) return undefined;
  const running = findRuntimeMember(cls, member);
  if (isAbstract(member)) return !running || running === member ? 'has no code for it' : undefined;
  if (running !== runtimeMemberOf(member)) return undefined;
  if (!isStaticValue(member)) return isOnlyFailure(member) ? 'only throws' : undefined;
  return member.owner !== cls && isAssignedFor(member, cls) ? undefined : 'asks for a value';
}

/** A package may publish a class for use without some member. Its subclasses owe no more than it does. */
function isWaivedByPackage(member: Member, cls: ClassModel): boolean {
  const ancestors = ancestorsOf(cls);
  return ancestors
    .slice(0, ancestors.indexOf(member.owner))
    .some(
      (link) =>
        isKnownByTypings(link) &&
        isRealClass(link) &&
        !isAbstractClass(link) &&
        !membersOf(link).some(isTaggedAbstract),
    );
}
