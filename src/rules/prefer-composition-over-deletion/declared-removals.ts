import type ts from 'typescript';
import type { Contract } from '../../contracts/contract';
import { hiddenByClass, hideContractOf, listContractsOf } from '../../hiding/hidden-members';
import { isWorking, removalsBy } from '../../hiding/removals';
import { parentOf } from '../../hierarchy/ancestors';
import type { ClassModel, Member } from '../../hierarchy/model';
import type { Finding } from '../../linting/linted-file';
import { effectiveMember } from '../../members/member-traits';
import { allMembersOf, membersOf, overriddenBy, ownMember } from '../../members/members';
import { listOf } from '../../support/excerpt';
import { slotOf } from '../../symbols/keys';
import { headOf } from '../../syntax/classes';

/** The working members that a class hides by a tag alone, with no throw or blank to show for it. */
export function declaredRemovalsBy(cls: ClassModel): Finding<'declared'>[] {
  const findingAt = (node: ts.Node, hidden: Member[]): Finding<'declared'> => {
    const names = listOf(hidden.map(({ name }) => name));
    const data = { base: parentOf(cls)?.name ?? '', subclass: cls.name, names };
    return { node, messageId: 'declared', data };
  };
  const works = (base: Member | undefined): base is Member =>
    !!base && isWorking(effectiveMember(base), 'method');
  const byMember = membersOf(cls).flatMap((member) => {
    const base = overriddenBy(member);
    const isSilent = hideContractOf(member) && removalsBy(member).length === 0;
    return isSilent && works(base) ? findingAt(member.nameNode, [base]) : [];
  });
  if (listContractsOf(cls).length === 0) return byMember;
  const hidden = allMembersOf(parentOf(cls)).filter(
    (base) =>
      !ownMember(cls, base) &&
      typeof hiddenByClass(cls).get(slotOf(base))?.cause === 'object' &&
      works(base),
  );
  return hidden.length > 0 ? [...byMember, findingAt(headOf(cls.declaration), hidden)] : byMember;
}

/** The tag or setting by which a member's own class says that it hides the member. */
export function declaredHidingOf(member: Member): Contract | undefined {
  const cause = hiddenByClass(member.owner).get(slotOf(member))?.cause;
  return hideContractOf(member) ?? (typeof cause === 'object' ? cause : undefined);
}
