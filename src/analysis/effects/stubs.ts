import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member } from '../../classes';
import { cachedAlongChain } from '../../util';
import { bodyOf, bodyRolesOf, runtimeMemberOf } from './bodies';
import { bodyKindOf } from './body-kinds';
import { saysNotImplemented } from './throwing';

/** Whether a member overrides nothing, and only fails with "not implemented" or the like. */
export function isUnimplementedStub(member: Member): boolean {
  const running = classes.overriddenBy(member) ? undefined : runtimeMemberOf(member);
  const bodies = running ? bodyRolesOf(running).flatMap((role) => bodyOf(running, role) ?? []) : [];
  return bodies.some(saysNotImplemented) && memberOnlyFails(member);
}

export function memberOnlyFails(member: Member): boolean {
  const running = runtimeMemberOf(member);
  const roles = running ? bodyRolesOf(running) : [];
  return roles.length > 0 && roles.every((role) => bodyKindOf(member, role) === 'fails');
}

/** Skips built-in classes, which have hundreds of members and require nothing of a subclass. */
export function nonBuiltInMembers(cls: ClassModel): readonly Member[] {
  return classes.isBuiltInClass(cls) ? [] : classes.membersOf(cls);
}

/** The members in a chain for which `isOpen` holds, and that no subclass in it implements. */
export function unimplementedMembersBy(
  isOpen: (member: Member) => boolean,
): (cls: ClassModel) => Member[] {
  return cachedAlongChain<ClassModel, Member[]>(classes.parentOf, (cls, above = []) => {
    const stillOpen = above.filter((member) => {
      const nearest = classes.findMember(cls, member);
      return (
        nearest?.owner !== cls || (classes.isTypeOnly(nearest) && !ast.isAmbient(nearest.node))
      );
    });
    return [...stillOpen, ...nonBuiltInMembers(cls).filter(isOpen)];
  });
}
