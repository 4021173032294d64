import ts from 'typescript';
import { cached, cachedAlongChain } from '../../util';
import { parentOf } from '../hierarchy/ancestors';
import type { ClassModel, Member } from '../hierarchy/model';
import { ownerNameOf } from '../members/member-traits';
import { findMember, overriddenBy } from '../members/members';
import type { MemberRef } from '../symbols/keys';
import { configuredContractsAlong, contractSettingsFor, sourceOfEntry } from './configured';
import type { Contract } from './contract';
import type { ContractKind } from './known-tags';
import { contractsWrittenOn } from './tags-and-decorators';

/** The contracts from a member's own tags and decorators, without inherited ones. */
export const contractsOnMember = cached((member: Member): Contract[] =>
  member.declarations.flatMap((declaration) =>
    contractsWrittenOn(declaration, member.owner, ownerNameOf(member)),
  ),
);

/** The contracts on a class itself, from tags, decorators and settings. */
export const contractsOnClass = cached((cls: ClassModel): Contract[] => {
  const { declaration, name } = cls;
  const configured = contractSettingsFor(cls)
    .filter((entry) => entry.final === true)
    .map((entry): Contract => ({
      kind: 'final',
      owner: cls,
      ownerName: name,
      source: sourceOfEntry(entry),
    }));
  // On an interface, `@sealed` is about `implements`.
  const isClass = ts.isClassLike(declaration) || ts.isFunctionLike(declaration);
  return [...(isClass ? contractsWrittenOn(declaration, cls, name) : []), ...configured];
});

const taggedAlong = cachedAlongChain<Member, Contract[]>(overriddenBy, (member, above = []) => {
  const own = contractsOnMember(member);
  const isRestated = (contract: Contract): boolean =>
    own.some(
      ({ kind, tag, order, declaration }) =>
        kind === contract.kind &&
        tag === contract.tag &&
        order === contract.order &&
        declaration?.kind === contract.declaration?.kind,
    );
  return own.length > 0 ? [...own, ...above.filter((contract) => !isRestated(contract))] : above;
});

/** The contracts of one kind that apply to a member in a class, from the class itself upwards. */
export function contractsFrom(
  cls: ClassModel | undefined,
  ref: MemberRef,
  kind: ContractKind,
): Contract[] {
  if (!cls) return [];
  const member = findMember(cls, ref);
  const configured = configuredContractsAlong(cls).filter(
    (each) => each.member.key === ref.key && each.member.isStatic === ref.isStatic,
  );
  return [...(member ? taggedAlong(member) : []), ...configured].filter(
    (each) => each.kind === kind,
  );
}

/** The contracts that a member's ancestors put on it, nearest first. */
export function inheritedContracts(member: Member, kind: ContractKind): Contract[] {
  return overriddenBy(member) ? contractsFrom(parentOf(member.owner), member, kind) : [];
}
