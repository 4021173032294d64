import ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Contract, Member, MemberRef } from '../../classes';
import { cached, cachedAlongChain, remember } from '../../util';
import { bodyRolesOf, ownBodiesOf } from '../effects/bodies';
import { onlyReturnsConstant } from '../effects/body-kinds';
import { onlyThrows } from '../effects/throwing';
import { howDisabled, omittedBy, type Removal, removalsBy } from './removals';

type AccessKind = 'read' | 'write';

/** Why a member is off limits. */
export interface Hiding {
  /** The class that hides it. */
  by: ClassModel;
  cause: Contract | Removal['how'] | 'omitted';
  /** Set where only the getter or only the setter is hidden. */
  only?: AccessKind;
  /** The class may go on using it in its own body, since `super` has no such member. */
  isOwn?: boolean;
  /** Set where the member is taken away by its code or its type. */
  removal?: Removal;
}

const FROM_OBJECT = new Set([...Object.getOwnPropertyNames(Object.prototype), 'prototype']);

/** A redeclaration with nothing in it: `declare`, empty, a constant, a throw. */
export function isStub(member: Member): boolean {
  if (ast.hasModifier(member.node, ts.SyntaxKind.DeclareKeyword)) return true;
  if (member.value && !member.fn) return ast.isConstant(member.value);
  // In typings every field is bare, so only its type can mark it as a stub.
  if (classes.isBareField(member)) return howDisabled(member, 'method') === 'never';
  const bodies = ownBodiesOf(member);
  return (
    bodies.length > 0 && bodies.every((body) => onlyReturnsConstant(body.fn) || onlyThrows(body))
  );
}

/** The `@hide` on a member. `@hidden` mostly means "not in the docs", so it counts only on a stub. */
export function hideContractOf(member: Member): Contract | undefined {
  return classes
    .contractsOnMember(member)
    .find(
      ({ kind, tag }) =>
        kind === 'hide' && (tag !== 'hidden' || (!!classes.overriddenBy(member) && isStub(member))),
    );
}

/** What a member's own declaration hides, from anyone. */
export function reasonsHiddenByDeclaration(member: Member): Hiding[] {
  const by = member.owner;
  const declared = hideContractOf(member);
  if (declared) return [{ by, cause: declared, isOwn: isUnreachableBySuper(by, member) }];
  const kept = classes.contractsOnMember(member).filter(({ kind }) => kind === 'notInheritable');
  const only = { get: 'read', method: undefined, set: 'write' } as const;
  return [
    ...removalsBy(member).map((removal) => ({
      by,
      cause: removal.how,
      only: only[removal.role],
      removal,
    })),
    ...kept.map((cause) => ({ by, cause })),
  ];
}

/** The class declares the member first, or inherits a field, which is on the instance. */
function isUnreachableBySuper(cls: ClassModel, ref: MemberRef): boolean {
  const inherited = classes.findEffectiveMember(classes.parentOf(cls), ref);
  return !inherited || (!ref.isStatic && inherited.kind === 'field');
}

/** The `@hide a, b` and `@inheritOnly a, b` on a class. */
export function listContractsOf(cls: ClassModel): Contract[] {
  return classes
    .contractsOnClass(cls)
    .filter(({ kind, tag }) => kind === 'inheritOnly' || (kind === 'hide' && tag !== 'hidden'));
}

/** The members that a class hides without declaring them, by `memberId`. */
export const hiddenByClass = cached((cls: ClassModel): Map<string, Hiding & { key: string }> => {
  const hidden = new Map<string, Hiding & { key: string }>();
  const hide = (ref: MemberRef, cause: Hiding['cause']): void => {
    const isOwn = isUnreachableBySuper(cls, ref);
    hidden.set(classes.memberId(ref), { by: cls, cause, key: ref.key, isOwn });
  };
  for (const member of omittedBy(cls)) if (!classes.ownMember(cls, member)) hide(member, 'omitted');
  const lists = listContractsOf(cls);
  const keysOf = ({ names = [] }: Contract): string[] => names.map(classes.keyOfText);
  const kept = new Set(lists.filter(({ kind }) => kind === 'inheritOnly').flatMap(keysOf));
  for (const contract of lists) {
    for (const member of classes.allMembersOf(classes.parentOf(cls))) {
      const isHidden =
        contract.kind === 'hide'
          ? keysOf(contract).includes(member.key)
          : !kept.has(member.key) &&
            !FROM_OBJECT.has(member.key) &&
            !classes.ownMember(cls, member);
      if (isHidden) hide(member, contract);
    }
  }
  for (const contract of classes.configuredContractsOf(cls)) {
    if (contract.kind === 'hide') hide(contract.member, contract);
  }
  return hidden;
});

function hidingsIn(cls: ClassModel, ref: MemberRef, inherited: Hiding[]): Hiding[] {
  const byClass = hiddenByClass(cls).get(classes.memberId(ref));
  if (byClass) return [byClass];
  const member = classes.ownMember(cls, ref);
  if (!member) return inherited;
  const own = reasonsHiddenByDeclaration(member);
  const restores =
    !classes.isTypeOnly(member) &&
    (member.origin !== 'assigned' || !!member.fn) &&
    !bodyRolesOf(member).some((role) => howDisabled(member, role));
  return restores || own.length > 0 ? own : inherited;
}

const lookUps = cached<object, Map<string, (cls: ClassModel) => Hiding[]>>(() => new Map());

/** What hides a member from code that holds an instance of the class, or the class itself. */
export function reasonsHidden(cls: ClassModel, ref: MemberRef): Hiding[] {
  const lookUp = remember(lookUps(cls.codebase), classes.memberId(ref), () =>
    cachedAlongChain<ClassModel, Hiding[]>(classes.parentOf, (link, above = []) =>
      hidingsIn(link, ref, above),
    ),
  );
  return lookUp(cls).filter((hiding) => !isNotInheritable(hiding) || hiding.by !== cls);
}

export function isNotInheritable({ cause }: Hiding): boolean {
  return typeof cause === 'object' && cause.kind === 'notInheritable';
}
