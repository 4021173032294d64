import { chainOf } from '../hierarchy/ancestors';
import type { ClassModel, Member } from '../hierarchy/model';
import { findMember } from '../members/members';

const MEMBER_LINK =
  /^(?:([\p{ID_Continue}$]+)(?:\.prototype\.|[.#])|#)?([\p{ID_Continue}$]+)(?:\(\))?$/u;

/** The member name in `draw`, `#draw`, `Deck.draw` or `Deck#draw`, if that is about `cls`. */
export function memberNameOfLink(link: string, cls: ClassModel): string | undefined {
  const [, holder = 'this', name] = MEMBER_LINK.exec(link) ?? [];
  const isOurs = holder === 'this' || [...chainOf(cls)].some((each) => each.name === holder);
  return isOurs ? name : undefined;
}

export function linkedMemberOf(link: string, cls: ClassModel): Member | undefined {
  const key = memberNameOfLink(link, cls);
  if (key === undefined) return undefined;
  return findMember(cls, { key, isStatic: false }) ?? findMember(cls, { key, isStatic: true });
}
