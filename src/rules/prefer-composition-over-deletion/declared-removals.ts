import type { Contract } from '../../contracts/contract';
import { hiddenByClass, hideContractOf, listContractsOf } from '../../hiding/hidden-members';
import { isWorking, removalsBy } from '../../hiding/removals';
import { parentOf } from '../../hierarchy/ancestors';
import type { ClassModel, Member } from '../../hierarchy/model';
import { effectiveMember } from '../../members/member-traits';
import { allMembersOf, membersOf, overriddenBy, ownMember } from '../../members/members';
import { slotOf } from '../../symbols/keys';

export interface DeclaredRemoval {
  /** The redeclaration that carries the tag. Without one, the tag is on the class. */
  member?: Member;
  hidden: Member[];
}

/** The working members that a class hides by a tag alone, with no throw or blank to show for it. */
export function declaredRemovalsBy(cls: ClassModel): DeclaredRemoval[] {
  const works = (base: Member | undefined): base is Member =>
    !!base && isWorking(effectiveMember(base), 'method');
  const byMember = membersOf(cls).flatMap((member) => {
    const base = overriddenBy(member);
    const isSilent = hideContractOf(member) && removalsBy(member).length === 0;
    return isSilent && works(base) ? [{ member, hidden: [base] }] : [];
  });
  if (listContractsOf(cls).length === 0) return byMember;
  const hidden = allMembersOf(parentOf(cls)).filter(
    (base) =>
      !ownMember(cls, base) &&
      typeof hiddenByClass(cls).get(slotOf(base))?.cause === 'object' &&
      works(base),
  );
  return hidden.length > 0 ? [...byMember, { hidden }] : byMember;
}

/** The tag or setting by which a member's own class says that it hides the member. */
export function declaredHidingOf(member: Member): Contract | undefined {
  const cause = hiddenByClass(member.owner).get(slotOf(member))?.cause;
  return hideContractOf(member) ?? (typeof cause === 'object' ? cause : undefined);
}
