import { isConcrete, suppliesMember } from '../../construction/concrete-classes';
import { configuredContractsOf } from '../../contracts/configured';
import { type Contract, describeContract } from '../../contracts/contract';
import { contractsFrom, contractsOnMember } from '../../contracts/lookup';
import { findRuntimeMember, runtimeMemberOf } from '../../effects/bodies';
import {
  isOnlyFailure,
  isUnimplementedStub,
  membersThatMayAsk,
  openMembersAlong,
} from '../../effects/stubs';
import { hasKnownChainTo, isOrExtends, parentOf } from '../../hierarchy/ancestors';
import type { ClassModel, Member } from '../../hierarchy/model';
import {
  isAbstract,
  isTaggedAbstract,
  ownerNameOf,
  visibilityOfMember,
} from '../../members/member-traits';
import { findMember } from '../../members/members';
import { namedReceiver } from '../../members/receivers';
import { cachedAlongChain } from '../../support/cache';
import { type MemberRef, slotOf } from '../../symbols/keys';
import { objectOfUse, usageOfUse, usesOfKey } from '../../uses/member-uses';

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

const taggedAlong = openMembersAlong(isTagged);
const taggedOrStubsAlong = openMembersAlong((each) => isTagged(each) || isUnimplementedStub(each));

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
  const open = (inferFromStubs ? taggedOrStubsAlong : taggedAlong)(cls).filter(
    (member) =>
      !declared.some((each) => slotOf(each) === slotOf(member)) &&
      (isStaticValue(member) || isOnlyFailure(member)) &&
      findRuntimeMember(cls, member) === runtimeMemberOf(member) &&
      hasKnownChainTo(cls, member.owner) &&
      !(isStaticValue(member) && member.owner !== cls && isAssignedFor(member, cls)),
  );
  // A class that adds an abstract member of its own is abstract, tagged or not.
  if (open.some(({ owner }) => owner === cls)) return [];
  const all = [
    ...declared,
    ...open.map((inherited) => ({
      key: inherited.key,
      isStatic: inherited.isStatic,
      inherited,
      reason: `\`${ownerNameOf(inherited)}\` leaves it abstract, and ${isStaticValue(inherited) ? 'asks for a value' : 'only throws'}`,
    })),
  ];
  return all.length > 0 && isConcrete(cls) ? all : [];
}
