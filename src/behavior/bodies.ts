import { parentOf } from '../hierarchy/ancestors';
import { effectiveMember } from '../hierarchy/member-traits';
import { findMember } from '../hierarchy/members';
import type { ClassModel, Member, MemberRef } from '../hierarchy/model';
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

/** The declaration whose code runs when a member is used on a class or its instances. */
export function runningMemberOn(cls: ClassModel | undefined, ref: MemberRef): Member | undefined {
  const member = findMember(cls, ref);
  return member && runningMember(member);
}

/** The next link of the chain whose code runs. */
export function runningParentOf(cls: ClassModel): ClassModel | undefined {
  return parentOf(cls);
}

export function bodyOf(member: Member, half: Half = 'method'): Body | undefined {
  const running = runningMember(member);
  return running && ownBodyOf(running, half);
}
