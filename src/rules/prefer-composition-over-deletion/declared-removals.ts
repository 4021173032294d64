import type ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Contract, Member } from '../../classes';
import type { Finding } from '../../eslint';
import { listOf } from '../../util';

/** The working members that a class hides by a tag alone, without throwing or unsetting them. */
export function declaredRemovalsBy(cls: ClassModel): Finding<'declared'>[] {
  const findingAt = (node: ts.Node, hidden: Member[]): Finding<'declared'> => {
    const names = listOf(hidden.map(({ name }) => name));
    const data = { base: classes.parentOf(cls)?.name ?? '', subclass: cls.name, names };
    return { node, messageId: 'declared', data };
  };
  const works = (base: Member | undefined): base is Member =>
    !!base && analysis.hasWorkingBody(classes.effectiveMember(base), 'method');
  const byMember = classes.membersOf(cls).flatMap((member) => {
    const base = classes.overriddenBy(member);
    const isOnlyTagged =
      analysis.hideContractOf(member) && analysis.removalsBy(member).length === 0;
    return isOnlyTagged && works(base) ? findingAt(member.nameNode, [base]) : [];
  });
  if (analysis.listContractsOf(cls).length === 0) return byMember;
  const hidden = classes
    .allMembersOf(classes.parentOf(cls))
    .filter(
      (base) =>
        !classes.ownMember(cls, base) &&
        typeof analysis.hiddenByClass(cls).get(classes.memberId(base))?.cause === 'object' &&
        works(base),
    );
  return hidden.length > 0
    ? [...byMember, findingAt(ast.reportNodeOf(cls.declaration), hidden)]
    : byMember;
}

/** The tag or setting by which a member's own class says that it hides the member. */
export function declaredHidingOf(member: Member): Contract | undefined {
  const cause = analysis.hiddenByClass(member.owner).get(classes.memberId(member))?.cause;
  return analysis.hideContractOf(member) ?? (typeof cause === 'object' ? cause : undefined);
}
