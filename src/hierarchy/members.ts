import { cachedAlongChain } from '../syntax/cache';
import { extendsClauseOf } from '../syntax/classes';
import { chainOf, parentOf } from './ancestors';
import type { Shape } from './declared-members';
import { isPrivateName, slotOf } from './keys';
import { MemberTable } from './member-table';
import type { ClassModel, Member, MemberRef } from './model';

const LINKS_PER_STEP = 100;

const tableOf = cachedAlongChain<ClassModel, MemberTable>(parentOf, (cls, above) => {
  if (above && (above.depth + 1) % LINKS_PER_STEP === 0) resolveInChecker(cls);
  return new MemberTable(cls, above);
});

/** The checker recurses through a chain when first asked, so it is led down a long one in steps. */
function resolveInChecker({ declaration, codebase }: ClassModel): void {
  const clause = extendsClauseOf(declaration);
  if (clause) codebase.checker?.getTypeAtLocation(clause);
}

/** What a class declares, without the cost of `membersOf`. The list itself may outlast edits. */
export function shapesIn(cls: ClassModel): readonly Shape[] {
  return tableOf(cls).shapes;
}

export function membersOf(cls: ClassModel): readonly Member[] {
  return tableOf(cls).members;
}

export function ownMember(cls: ClassModel, ref: MemberRef): Member | undefined {
  return tableOf(cls).own(slotOf(ref));
}

/** The nearest declaration of a member, in the class or above it. */
export function findMember(cls: ClassModel | undefined, ref: MemberRef): Member | undefined {
  if (!cls) return undefined;
  return isPrivateName(ref) ? ownMember(cls, ref) : tableOf(cls).find(slotOf(ref));
}

/** The declaration that a member replaces. */
export function overriddenBy(member: Member): Member | undefined {
  return isPrivateName(member) ? undefined : findMember(parentOf(member.owner), member);
}

/** The topmost declaration of a member. */
export const firstDeclarationOf = cachedAlongChain<Member, Member>(
  overriddenBy,
  (member, first) => first ?? member,
);

/** The nearest declaration of every member that a class has or inherits. */
export function allMembersOf(cls: ClassModel | undefined): Member[] {
  const nearest = new Map<string, Member>();
  for (const link of chainOf(cls)) {
    for (const member of membersOf(link)) {
      const slot = slotOf(member);
      if (!nearest.has(slot) && (link === cls || !isPrivateName(member))) nearest.set(slot, member);
    }
  }
  return [...nearest.values()];
}
