import { isConfiguredHook } from '../contracts/configured';
import { contractsFrom } from '../contracts/lookup';
import { bodyKindOf } from '../effects/body-kinds';
import type { Member } from '../hierarchy/model';
import { isOptionalMember, visibilityOfMember } from '../members/member-traits';
import { firstDeclarationOf } from '../members/members';
import { wordsOf } from '../support/spelling';
import { hasDocTag } from '../syntax/doc-tags';
import { lifecyclePhaseOf } from './lifecycle-names';

/** Whether a method is there for a base class or a framework to call, and subclasses to override. */
export function isHook(member: Member): boolean {
  if (member.kind !== 'method' || visibilityOfMember(member) === 'private') return false;
  return (
    !!lifecyclePhaseOf(member.key) ||
    isNamedForEvent(member) ||
    isConfiguredHook(member) ||
    visibilityOfMember(member) === 'protected' ||
    hasDocTag(member.declarations, 'protected') ||
    contractsFrom(member.owner, member, 'callSuper').length > 0 ||
    isDeclaredEmpty(member)
  );
}

/** `onResize`, `beforeSave` or `adoptedCallback`. */
export function isNamedForEvent({ key }: Member): boolean {
  return /^(?:on|before|after|will|did|ng|component) | callback$/.test(wordsOf(key).join(' '));
}

/** Whether a method is empty, or optional and without a body, where it is first declared. */
export function isDeclaredEmpty(member: Member): boolean {
  const first = firstDeclarationOf(member);
  const kind = bodyKindOf(first);
  return kind === 'empty' || (kind === 'unknown' && isOptionalMember(first));
}
