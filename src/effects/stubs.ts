import { parentOf } from '../hierarchy/ancestors';
import type { ClassModel, Member } from '../hierarchy/model';
import { isBuiltInClass } from '../hierarchy/origins';
import { isTypeOnly } from '../members/member-traits';
import { findMember, membersOf, overriddenBy } from '../members/members';
import { cachedAlongChain } from '../support/cache';
import { isAmbient } from '../syntax/modifiers';
import { bodyOf, halvesOf, runtimeMemberOf } from './bodies';
import { bodyKindOf } from './body-kinds';
import { asksForImplementation } from './throwing';

/** Whether a member is the first of its name, and only fails with "not implemented" or the like. */
export function isUnimplementedStub(member: Member): boolean {
  const running = overriddenBy(member) ? undefined : runtimeMemberOf(member);
  const bodies = running ? halvesOf(running).flatMap((half) => bodyOf(running, half) ?? []) : [];
  return bodies.some(asksForImplementation) && isOnlyFailure(member);
}

export function isOnlyFailure(member: Member): boolean {
  const running = runtimeMemberOf(member);
  const halves = running ? halvesOf(running) : [];
  return halves.length > 0 && halves.every((half) => bodyKindOf(member, half) === 'fails');
}

/** The platform's classes have hundreds of members, and ask nothing of a subclass. */
export function nonBuiltInMembers(cls: ClassModel): readonly Member[] {
  return isBuiltInClass(cls) ? [] : membersOf(cls);
}

/** The members that a chain leaves open, and that no later class has implemented. */
export function openMembersAlong(
  isOpen: (member: Member) => boolean,
): (cls: ClassModel) => Member[] {
  return cachedAlongChain<ClassModel, Member[]>(parentOf, (cls, above = []) => {
    const stillOpen = above.filter((member) => {
      const nearest = findMember(cls, member);
      return nearest?.owner !== cls || (isTypeOnly(nearest) && !isAmbient(nearest.node));
    });
    return [...stillOpen, ...nonBuiltInMembers(cls).filter(isOpen)];
  });
}
