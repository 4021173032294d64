import type { Member } from '../hierarchy/model';
import { overriddenBy } from '../members/members';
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
