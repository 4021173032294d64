import * as ast from '../../ast';
import type { ClassModel, Member } from '../hierarchy/model';
import { isPrivate, isTypeOnly } from '../members/member-traits';
import { overriddenBy } from '../members/members';
import { bindsItself } from '../members/self-binding';
import type { Contract } from './contract';
import { contractsFrom, contractsOnClass, inheritedContracts } from './lookup';

export function isExtensible(cls: ClassModel): boolean {
  const constructor = ast.constructorOf(cls.declaration);
  return (
    finalContractsOf(cls).length === 0 &&
    (!constructor || ast.visibilityOf(constructor) !== 'private')
  );
}

/** Whether `@final` is on a member, or on its class. */
export function isFinal(member: Member): boolean {
  const { owner } = member;
  return finalContractsOf(owner).length > 0 || contractsFrom(owner, member, 'final').length > 0;
}

/** Whether a subclass of `cls` may put its own method or accessor in the place of a member. */
export function isOverridable(member: Member, cls: ClassModel): boolean {
  return (
    member.kind !== 'field' &&
    !isPrivate(member) &&
    contractsFrom(cls, member, 'final').length === 0
  );
}

/** The `@final` contracts that a member breaks by overriding. */
export function finalContractsBrokenBy(member: Member): Contract[] {
  const contracts = inheritedContracts(member, 'final');
  return contracts.length > 0 && redeclares(member) ? contracts : [];
}

/** Whether a member takes the place of the inherited one, and does not just type, bind or set it. */
export function redeclares(member: Member): boolean {
  const { value, nameNode, origin, owner } = member;
  if (isTypeOnly(member) || bindsItself(value, nameNode, owner.codebase)) return false;
  // Assigning to a class field writes it. Only where the base declares it that way is it a redeclaration.
  const base = overriddenBy(member);
  return origin === 'written' || base?.kind !== 'field' || !!base.fn || base.origin !== 'written';
}

export function finalContractsOf(cls: ClassModel): Contract[] {
  return contractsOnClass(cls).filter(({ kind }) => kind === 'final');
}
