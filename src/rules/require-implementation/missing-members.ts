import ts from 'typescript';
import { configuredContractsOf } from '../../contracts/configured';
import { type Contract, describeContract } from '../../contracts/contract';
import { contractsFrom, contractsOnMember } from '../../contracts/lookup';
import { bodyOf, findRuntimeMember, halvesOf, runtimeMemberOf } from '../../effects/bodies';
import { bodyKindOf } from '../../effects/body-kinds';
import { asksForImplementation } from '../../effects/throwing';
import { chainOf, extendsParameter, hasKnownChainTo, parentOf } from '../../hierarchy/ancestors';
import { parentExpressionOf } from '../../hierarchy/heritage';
import type { ClassModel, Member } from '../../hierarchy/model';
import { applicationOf } from '../../hierarchy/scopes';
import {
  isAbstract,
  isAbstractClass,
  isTaggedAbstract,
  isTypeOnly,
  ownerNameOf,
  visibilityOfMember,
} from '../../members/member-traits';
import { findMember, membersOf, overriddenBy } from '../../members/members';
import { cachedAlongChain } from '../../support/cache';
import { isBuiltIn } from '../../symbols/codebase';
import { type MemberRef, slotOf } from '../../symbols/keys';
import { enclosingFunction } from '../../syntax/functions';
import { isAmbient } from '../../syntax/modifiers';
import { contains } from '../../syntax/walk';

/** A member that a concrete class has to supply. */
export interface MissingMember extends MemberRef {
  /** The nearest declaration. A setting may name a member that has none. */
  inherited: Member | undefined;
  /** Who asks for it and how, for a message. */
  reason: string;
}

/** The platform's classes have hundreds of members, and ask nothing of a subclass. */
function membersThatMayAsk(cls: ClassModel): readonly Member[] {
  return isBuiltIn(cls.declaration, cls.codebase) ? [] : membersOf(cls);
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

/** The members that a chain leaves open, and that no later class has implemented. */
function openMembersAlong(
  candidatesOf: (cls: ClassModel) => Member[],
): (cls: ClassModel) => Member[] {
  return cachedAlongChain<ClassModel, Member[]>(parentOf, (cls, above = []) => {
    const own = candidatesOf(cls);
    const stillOpen = above.filter((member) => {
      const nearest = findMember(cls, member);
      return nearest?.owner !== cls || (isTypeOnly(nearest) && !isAmbient(nearest.node));
    });
    return [...stillOpen, ...own];
  });
}

function isTagged(member: Member): boolean {
  return !isAbstract(member) && isTaggedAbstract(member);
}

function isUntaggedStub(member: Member): boolean {
  const running = overriddenBy(member) ? undefined : runtimeMemberOf(member);
  const bodies = running ? halvesOf(running).flatMap((half) => bodyOf(running, half) ?? []) : [];
  return bodies.some(asksForImplementation) && isOnlyFailure(member);
}

function isOnlyFailure(member: Member): boolean {
  const running = runtimeMemberOf(member);
  const halves = running ? halvesOf(running) : [];
  return halves.length > 0 && halves.every((half) => bodyKindOf(member, half) === 'fails');
}

const taggedAlong = openMembersAlong((cls) => membersThatMayAsk(cls).filter(isTagged));
const taggedOrStubsAlong = openMembersAlong((cls) =>
  membersThatMayAsk(cls).filter((member) => isTagged(member) || isUntaggedStub(member)),
);

export function missingMembersOf(cls: ClassModel, inferFromStubs: boolean): MissingMember[] {
  const parent = parentOf(cls);
  if (!parent) return [];
  const declared = [...mustOverrideAlong(parent).values()]
    .filter(([ref]) => !supplies(cls, ref) && contractsFrom(parent, ref, 'final').length === 0)
    .map(([ref, contract]): MissingMember => ({
      key: ref.key,
      isStatic: ref.isStatic,
      inherited: findMember(parent, ref),
      reason: `\`${contract.ownerName}\` requires it of every concrete class (${describeContract(contract)})`,
    }));
  const open = (inferFromStubs ? taggedOrStubsAlong : taggedAlong)(cls).filter(
    (member) =>
      !declared.some((each) => slotOf(each) === slotOf(member)) &&
      isOnlyFailure(member) &&
      findRuntimeMember(cls, member) === runtimeMemberOf(member) &&
      hasKnownChainTo(cls, member.owner),
  );
  // A class that adds an abstract member of its own is abstract, tagged or not.
  if (open.some(({ owner }) => owner === cls)) return [];
  const all = [
    ...declared,
    ...open.map((inherited) => ({
      key: inherited.key,
      isStatic: inherited.isStatic,
      inherited,
      reason: `\`${ownerNameOf(inherited)}\` leaves it abstract, and only throws`,
    })),
  ];
  return all.length > 0 && isConcrete(cls) ? all : [];
}

/** A mixin in the class's own `extends` clause supplies a member on its behalf. */
function supplies(cls: ClassModel, ref: MemberRef): boolean {
  const member = findMember(cls, ref);
  if (!member || isTypeOnly(member)) return false;
  const [application, clause] = [applicationOf(member.owner), parentExpressionOf(cls)];
  const isMixedIn = !!application && !!clause && contains(clause, application);
  const isImposing = contractsOnMember(member).some(({ kind }) => kind === 'mustOverride');
  return member.owner === cls || (isMixedIn && !isImposing);
}

/** A mixin's class is a part of other classes, and so is a class written in an `extends` clause. */
function isConcrete(cls: ClassModel): boolean {
  const { declaration } = cls;
  const isPart =
    (!!enclosingFunction(declaration) && [...chainOf(cls)].some(extendsParameter)) ||
    !!ts.findAncestor(declaration.parent, (outer) =>
      ts.isClassLike(outer) ? 'quit' : ts.isHeritageClause(outer),
    );
  return !isPart && !isAbstractClass(cls) && !isAmbient(declaration);
}
