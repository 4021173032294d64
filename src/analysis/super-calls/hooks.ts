import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import { wordsOf } from '../../util';
import { bodyKindOf } from '../effects/body-kinds';
import { lifecyclePhaseOf } from './lifecycle-names';

/** Whether a method is meant to be overridden, and called by a base class or a framework. */
export function isHook(member: Member): boolean {
  if (member.kind !== 'method' || classes.isPrivate(member)) return false;
  return (
    !!lifecyclePhaseOf(member.key) ||
    isNamedForEvent(member) ||
    classes.isConfiguredHook(member) ||
    classes.visibilityOfMember(member) === 'protected' ||
    ast.hasDocTag(member.declarations, 'protected') ||
    classes.contractsFrom(member.owner, member, 'callSuper').length > 0 ||
    isDeclaredEmpty(member)
  );
}

/** `onResize`, `beforeSave` or `adoptedCallback`. */
export function isNamedForEvent({ key }: Member): boolean {
  return /^(?:on|before|after|will|did|ng|component) | callback$/.test(wordsOf(key).join(' '));
}

/** Whether a method is empty, or optional and without a body, where it is first declared. */
export function isDeclaredEmpty(member: Member): boolean {
  const first = classes.firstDeclarationOf(member);
  const kind = bodyKindOf(first);
  return kind === 'empty' || (kind === 'unknown' && classes.isOptionalMember(first));
}
