import ts from 'typescript';
import { configuredContractsOf } from '../contracts/configured';
import type { Contract } from '../contracts/contract';
import { contractsOnClass, contractsOnMember } from '../contracts/lookup';
import { halvesOf, ownBodiesOf } from '../effects/bodies';
import { onlyGivesConstant } from '../effects/body-kinds';
import { onlyThrows } from '../effects/throwing';
import { parentOf } from '../hierarchy/ancestors';
import type { ClassModel, Member } from '../hierarchy/model';
import { effectiveMember, isBareField, isTypeOnly } from '../members/member-traits';
import { allMembersOf, findMember, overriddenBy, ownMember } from '../members/members';
import { cached, cachedAlongChain, remember } from '../support/cache';
import { keyOfText, type MemberRef, slotOf } from '../symbols/keys';
import { isConstant } from '../syntax/expressions';
import { hasModifier } from '../syntax/modifiers';
import { disablingOf, omittedBy, type Removal, removalsBy } from './removals';

export type AccessKind = 'read' | 'write';

/** Why a member is off limits. */
export interface Hiding {
  /** The class that hides it. */
  by: ClassModel;
  cause: Contract | Removal['how'] | 'omitted';
  /** Set where one half of an accessor is hidden and the other is not. */
  only?: AccessKind;
  /** The class may go on using it in its own body, since `super` has no such member. */
  isOwn?: boolean;
  /** Set where the member is taken away by its code or its type. */
  removal?: Removal;
}

const FROM_OBJECT = new Set([...Object.getOwnPropertyNames(Object.prototype), 'prototype']);

/** A redeclaration with nothing in it: `declare`, empty, a constant, a throw. */
export function isStub(member: Member): boolean {
  if (hasModifier(member.node, ts.SyntaxKind.DeclareKeyword)) return true;
  if (member.value && !member.fn) return isConstant(member.value);
  // In typings every field is bare, so only its type can mark it as a stub.
  if (isBareField(member)) return disablingOf(member, 'method') === 'never';
  const bodies = ownBodiesOf(member);
  return (
    bodies.length > 0 && bodies.every((body) => onlyGivesConstant(body.fn) || onlyThrows(body))
  );
}

/** The `@hide` on a member. `@hidden` mostly means "not in the docs", so it counts only on a stub. */
export function hideContractOf(member: Member): Contract | undefined {
  return contractsOnMember(member).find(
    ({ kind, tag }) =>
      kind === 'hide' && (tag !== 'hidden' || (!!overriddenBy(member) && isStub(member))),
  );
}

/** What a member's own declaration hides, from anyone. */
export function ownHidingsOf(member: Member): Hiding[] {
  const by = member.owner;
  const declared = hideContractOf(member);
  if (declared) return [{ by, cause: declared, isOwn: isBeyondSuper(by, member) }];
  const kept = contractsOnMember(member).filter(({ kind }) => kind === 'notInheritable');
  const only = { get: 'read', method: undefined, set: 'write' } as const;
  return [
    ...removalsBy(member).map((removal) => ({
      by,
      cause: removal.how,
      only: only[removal.half],
      removal,
    })),
    ...kept.map((cause) => ({ by, cause })),
  ];
}

/** The class declares the member first, or inherits a field, which is on the instance. */
function isBeyondSuper(cls: ClassModel, ref: MemberRef): boolean {
  const inherited = findMember(parentOf(cls), ref);
  return !inherited || (!ref.isStatic && effectiveMember(inherited).kind === 'field');
}

/** The `@hide a, b` and `@inheritOnly a, b` on a class. */
export function listContractsOf(cls: ClassModel): Contract[] {
  return contractsOnClass(cls).filter(
    ({ kind, tag }) => kind === 'inheritOnly' || (kind === 'hide' && tag !== 'hidden'),
  );
}

/** The members that a class hides without declaring them, by slot. */
export const hiddenByClass = cached((cls: ClassModel): Map<string, Hiding & { key: string }> => {
  const hidden = new Map<string, Hiding & { key: string }>();
  const hide = (ref: MemberRef, cause: Hiding['cause']): void => {
    hidden.set(slotOf(ref), { by: cls, cause, key: ref.key, isOwn: isBeyondSuper(cls, ref) });
  };
  for (const member of omittedBy(cls)) if (!ownMember(cls, member)) hide(member, 'omitted');
  const lists = listContractsOf(cls);
  const keysOf = ({ names = [] }: Contract): string[] => names.map(keyOfText);
  const kept = new Set(lists.filter(({ kind }) => kind === 'inheritOnly').flatMap(keysOf));
  for (const contract of lists) {
    for (const member of allMembersOf(parentOf(cls))) {
      const isHidden =
        contract.kind === 'hide'
          ? keysOf(contract).includes(member.key)
          : !kept.has(member.key) && !FROM_OBJECT.has(member.key) && !ownMember(cls, member);
      if (isHidden) hide(member, contract);
    }
  }
  for (const contract of configuredContractsOf(cls)) {
    if (contract.kind === 'hide') hide(contract.member, contract);
  }
  return hidden;
});

function hidingsIn(cls: ClassModel, ref: MemberRef, inherited: Hiding[]): Hiding[] {
  const byClass = hiddenByClass(cls).get(slotOf(ref));
  if (byClass) return [byClass];
  const member = ownMember(cls, ref);
  if (!member) return inherited;
  const own = ownHidingsOf(member);
  const restores =
    !isTypeOnly(member) &&
    (member.origin !== 'assigned' || !!member.fn) &&
    !halvesOf(member).some((half) => disablingOf(member, half));
  return restores || own.length > 0 ? own : inherited;
}

const lookUps = cached<object, Map<string, (cls: ClassModel) => Hiding[]>>(() => new Map());

/** What hides a member from code that holds an instance of the class, or the class itself. */
export function hidingsOf(cls: ClassModel, ref: MemberRef): Hiding[] {
  const lookUp = remember(lookUps(cls.codebase), slotOf(ref), () =>
    cachedAlongChain<ClassModel, Hiding[]>(parentOf, (link, above = []) =>
      hidingsIn(link, ref, above),
    ),
  );
  return lookUp(cls).filter((hiding) => !isNotInheritable(hiding) || hiding.by !== cls);
}

export function isNotInheritable({ cause }: Hiding): boolean {
  return typeof cause === 'object' && cause.kind === 'notInheritable';
}
