import ts from 'typescript';
import { isConcrete, suppliesMember } from '../../construction/concrete-classes';
import { configuredContractsOf } from '../../contracts/configured';
import { type Contract, describeContract } from '../../contracts/contract';
import { contractsFrom, contractsOnMember } from '../../contracts/lookup';
import { isAbstractClass } from '../../effects/abstract-classes';
import { findRuntimeMember, runtimeMemberOf } from '../../effects/bodies';
import {
  isOnlyFailure,
  isUnimplementedStub,
  membersThatMayAsk,
  openMembersAlong,
} from '../../effects/stubs';
import { isCaught } from '../../flow/paths';
import { ancestorsOf, hasKnownChainTo, isOrExtends, parentOf } from '../../hierarchy/ancestors';
import type { ClassModel, Member } from '../../hierarchy/model';
import { isRealClass } from '../../hierarchy/typed-classes';
import {
  isAbstract,
  isTaggedAbstract,
  ownerNameOf,
  visibilityOfMember,
} from '../../members/member-traits';
import { findMember, membersOf } from '../../members/members';
import { namedReceiver } from '../../members/receivers';
import { isKnownByTypings, isOwnClass } from '../../members/shipped-classes';
import { cachedAlongChain } from '../../support/cache';
import { throughVariables } from '../../symbols/constants';
import { type MemberRef, slotOf } from '../../symbols/keys';
import { callOf } from '../../syntax/expressions';
import { statementsOf } from '../../syntax/functions';
import { isJavaScript } from '../../syntax/modifiers';
import { isClassItself } from '../../uses/class-uses';
import { objectOfUse, usageOfUse, usesOfKey } from '../../uses/member-uses';
import { wordingOf } from '../../variables/same-code';

/** "Subclasses must implement `area`", where a mere "not implemented" may mean "not supported". */
const DEMANDS_IMPLEMENTATION = /\b(?:must|ha(?:s|ve) to|needs? to) (?:be )?(?:implement|overrid)/i;

/** A member that a concrete class has to supply. */
export interface MissingMember extends MemberRef {
  /** The nearest declaration. A setting may name a member that has none. */
  inherited: Member | undefined;
  /** Who asks for it and how, for a message. */
  reason: string;
}

const mustOverrideAlong = cachedAlongChain<ClassModel, Map<string, [MemberRef, Contract]>>(
  parentOf,
  (cls, above = new Map()) => {
    const own = [
      ...membersThatMayAsk(cls)
        .filter((member) => visibilityOfMember(member) !== 'private')
        .flatMap((member) => contractsOnMember(member).map((each) => ({ ...each, member }))),
      ...configuredContractsOf(cls),
    ].filter(({ kind }) => kind === 'mustOverride');
    if (own.length === 0) return above;
    const all = new Map(above);
    for (const contract of own) all.set(slotOf(contract.member), [contract.member, contract]);
    return all;
  },
);

function isTagged(member: Member): boolean {
  return !isAbstract(member) && isTaggedAbstract(member);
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

/** A stub without a tag may be optional, unless its error says otherwise or it is bound to run. */
function isNeededBy(stub: Member, cls: ClassModel): boolean {
  if (stub.fn && DEMANDS_IMPLEMENTATION.test(wordingOf(stub.fn.body))) return true;
  const { codebase } = cls;
  return usesOfKey(codebase, stub.key).some((use) => {
    const object = callOf(use.node) && !isCaught(use.node) ? objectOfUse(use) : undefined;
    const made = object && throughVariables(object, codebase);
    return !!made && ts.isNewExpression(made) && isClassItself(made.expression, cls);
  });
}

function asksForCode(member: Member): boolean {
  return (isAbstract(member) && member.kind === 'method') || isTagged(member);
}

const openAlong = openMembersAlong((each) => asksForCode(each) || isPlainStub(each));
const openOrStubsAlong = openMembersAlong((each) => asksForCode(each) || isUnimplementedStub(each));

/** What a class lacks for as long as it inherits a member, in the words of a message. */
function faultOf(member: Member, cls: ClassModel): string | undefined {
  const running = findRuntimeMember(cls, member);
  if (isAbstract(member)) {
    // In TypeScript, tsc reports it.
    const isMissing = isJavaScript(cls.declaration) && (!running || running === member);
    return isMissing ? 'has no code for it' : undefined;
  }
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

export function missingMembersOf(cls: ClassModel, inferFromStubs: boolean): MissingMember[] {
  const parent = parentOf(cls);
  if (!parent) return [];
  const declared = [...mustOverrideAlong(parent).values()]
    .filter(
      ([ref]) => !suppliesMember(cls, ref) && contractsFrom(parent, ref, 'final').length === 0,
    )
    .map(([ref, contract]): MissingMember => ({
      key: ref.key,
      isStatic: ref.isStatic,
      inherited: findMember(parent, ref),
      reason: `\`${contract.ownerName}\` requires it of every concrete class (${describeContract(contract)})`,
    }));
  const open = (inferFromStubs ? openOrStubsAlong : openAlong)(cls).flatMap((member) => {
    const isDeclared = declared.some((each) => slotOf(each) === slotOf(member));
    const fault = isDeclared ? undefined : faultOf(member, cls);
    const isOwed =
      fault !== undefined &&
      hasKnownChainTo(cls, member.owner) &&
      (member.owner === cls || !isWaivedByPackage(member, cls)) &&
      (inferFromStubs || asksForCode(member) || isNeededBy(member, cls));
    const reason = `\`${ownerNameOf(member)}\` leaves it abstract, and ${fault ?? ''}`;
    return isOwed ? { key: member.key, isStatic: member.isStatic, inherited: member, reason } : [];
  });
  // A class that adds an abstract member of its own is abstract, tagged or not.
  if (open.some(({ inherited }) => inherited.owner === cls)) return [];
  const all = [...declared, ...open];
  return all.length > 0 && isConcrete(cls) ? all : [];
}
