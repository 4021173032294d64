import { isConcrete, suppliesMember } from '../../construction/concrete-classes';
import { configuredContractsOf } from '../../contracts/configured';
import { type Contract, describeContract } from '../../contracts/contract';
import { contractsFrom, contractsOnMember } from '../../contracts/lookup';
import { nonBuiltInMembers } from '../../effects/stubs';
import { parentOf } from '../../hierarchy/ancestors';
import type { ClassModel, Member } from '../../hierarchy/model';
import { ownerNameOf, visibilityOfMember } from '../../members/member-traits';
import { findMember } from '../../members/members';
import { cachedAlongChain } from '../../support/cache';
import { type MemberRef, slotOf } from '../../symbols/keys';
import { openMembersOf } from './open-members';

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
      ...nonBuiltInMembers(cls)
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
  const open = openMembersOf(cls, inferFromStubs).filter(
    ({ member }) => !declared.some((each) => slotOf(each) === slotOf(member)),
  );
  // A class that adds an abstract member of its own is abstract, tagged or not.
  if (open.some(({ member }) => member.owner === cls)) return [];
  const all = [
    ...declared,
    ...open.map(({ member, fault }) => ({
      key: member.key,
      isStatic: member.isStatic,
      inherited: member,
      reason: `\`${ownerNameOf(member)}\` leaves it abstract, and ${fault}`,
    })),
  ];
  return all.length > 0 && isConcrete(cls) ? all : [];
}
