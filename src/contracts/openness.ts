import { constructorOf } from '../hierarchy/declared-members';
import { visibilityOfMember } from '../hierarchy/member-traits';
import type { ClassModel, Member } from '../hierarchy/model';
import { visibilityOf } from '../syntax/modifiers';
import { contractsFrom, finalContractsOf } from './contracts';

export function isExtensible(cls: ClassModel): boolean {
  const constructor = constructorOf(cls.declaration);
  return (
    finalContractsOf(cls).length === 0 && (!constructor || visibilityOf(constructor) !== 'private')
  );
}

/** Whether a subclass of `cls` may put its own method or accessor in the place of a member. */
export function isOverridable(member: Member, cls: ClassModel): boolean {
  return (
    member.kind !== 'field' &&
    visibilityOfMember(member) !== 'private' &&
    contractsFrom(cls, member, 'final').length === 0
  );
}
