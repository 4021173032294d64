import { effectiveMember } from '../hierarchy/member-traits';
import type { ClassModel, Member } from '../hierarchy/model';
import { asFunction, type FunctionWithBody } from '../syntax/functions';

/** A function, with the class that is `this` in it. */
export interface Body {
  fn: FunctionWithBody;
  cls: ClassModel;
  isStatic: boolean;
}

/** The parts of a member that run: an accessor has two. */
export type Half = 'get' | 'method' | 'set';

export function halvesOf(member: Member): Half[] {
  if (member.kind !== 'accessor') return ['method'];
  return (['get', 'set'] as const).filter((half) => ownBodyOf(member, half));
}

/** The body written in this very declaration. */
export function ownBodyOf(member: Member, half: Half = 'method'): Body | undefined {
  const fn = asFunction({ get: member.getter, method: member.fn, set: member.setter }[half]);
  return fn && { fn, cls: member.owner, isStatic: member.isStatic };
}

/** The declaration whose code runs when a member is used. */
export function runningMember(member: Member): Member | undefined {
  return effectiveMember(member);
}

export function bodyOf(member: Member, half: Half = 'method'): Body | undefined {
  const running = runningMember(member);
  return running && ownBodyOf(running, half);
}
