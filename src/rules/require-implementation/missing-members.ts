import * as analysis from '../../analysis';
import * as classes from '../../classes';
import type { ClassModel, Contract, Member, MemberRef } from '../../classes';
import { cachedAlongChain } from '../../util';
import { unimplementedMembersOf } from './unimplemented-members';

/** A member that a concrete class has to supply. */
export interface MissingMember extends MemberRef {
  /** The nearest declaration. A setting may name a member that has none. */
  inherited: Member | undefined;
  /** Which class requires it and how, for a message. */
  reason: string;
}

const mustOverrideAlong = cachedAlongChain<ClassModel, Map<string, [MemberRef, Contract]>>(
  classes.parentOf,
  (cls, above = new Map()) => {
    const own = [
      ...analysis
        .nonBuiltInMembers(cls)
        .filter((member) => !classes.isPrivate(member))
        .flatMap((member) =>
          classes.contractsOnMember(member).map((each) => ({ ...each, member })),
        ),
      ...classes.configuredContractsOf(cls),
    ].filter(({ kind }) => kind === 'mustOverride');
    if (own.length === 0) return above;
    const all = new Map(above);
    for (const contract of own)
      all.set(classes.memberId(contract.member), [contract.member, contract]);
    return all;
  },
);

export function missingMembersOf(cls: ClassModel, inferFromStubs: boolean): MissingMember[] {
  const parent = classes.parentOf(cls);
  if (!parent) return [];
  const declared = [...mustOverrideAlong(parent).values()]
    .filter(
      ([ref]) =>
        !analysis.suppliesMember(cls, ref) &&
        classes.contractsFrom(parent, ref, 'final').length === 0,
    )
    .map(([ref, contract]): MissingMember => ({
      key: ref.key,
      isStatic: ref.isStatic,
      inherited: classes.findMember(parent, ref),
      reason: `\`${contract.ownerName}\` requires it of every concrete class (${classes.describeContract(contract)})`,
    }));
  const open = unimplementedMembersOf(cls, inferFromStubs).filter(
    ({ member }) => !declared.some((each) => classes.memberId(each) === classes.memberId(member)),
  );
  // A class that adds an abstract member of its own is abstract, tagged or not.
  if (open.some(({ member }) => member.owner === cls)) return [];
  const all = [
    ...declared,
    ...open.map(({ member, fault }) => ({
      key: member.key,
      isStatic: member.isStatic,
      inherited: member,
      reason: `\`${classes.ownerNameOf(member)}\` leaves it abstract, and ${fault}`,
    })),
  ];
  return all.length > 0 && analysis.isConcrete(cls) ? all : [];
}
