import { contractsFrom } from '../contracts/lookup';
import { bodyKindOf } from '../effects/body-kinds';
import type { Member } from '../hierarchy/model';
import { visibilityOfMember } from '../members/member-traits';
import { firstDeclarationOf } from '../members/members';
import { hasDocTag } from '../syntax/doc-tags';
import { lifecyclePhaseOf } from './lifecycle-names';

/** Whether a method is there for a base class or a framework to call, and subclasses to override. */
export function isHook(member: Member): boolean {
  if (member.kind !== 'method' || visibilityOfMember(member) === 'private') return false;
  return (
    !!lifecyclePhaseOf(member.key) ||
    visibilityOfMember(member) === 'protected' ||
    hasDocTag(member.declarations, 'protected') ||
    contractsFrom(member.owner, member, 'callSuper').length > 0 ||
    bodyKindOf(firstDeclarationOf(member)) === 'empty'
  );
}
