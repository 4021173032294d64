import type { Edit } from '../../fixes/edits';
import { removeMemberAndImports } from '../../fixes/unused-declarations';
import { isOrExtends } from '../../hierarchy/ancestors';
import type { Member } from '../../hierarchy/model';
import { visibilityOfMember } from '../../members/member-traits';
import { overriddenBy } from '../../members/members';
import { inheritedTypeFits } from '../../members/signatures';
import type { TypedCodebase } from '../../symbols/codebase';
import { isJavaScript } from '../../syntax/modifiers';
import { contains } from '../../syntax/walk';
import { receiversOfUse, usesOfKeyIn } from '../../uses/member-uses';

/** Removes an override, unless code in the file needs the type or visibility that it declares. */
export function removeOverride(member: Member, codebase: TypedCodebase): Edit[] | undefined {
  const base = overriddenBy(member);
  if (!base) return undefined;
  const baseServes =
    visibilityOfMember(base) === visibilityOfMember(member) && inheritedTypeFits(member, base);
  return isJavaScript(member.node) || baseServes || !isUsedInFile(member, codebase)
    ? removeMemberAndImports(member)
    : undefined;
}

/** Whether code outside a member's own declaration uses it through its class. */
function isUsedInFile(member: Member, codebase: TypedCodebase): boolean {
  return usesOfKeyIn(member.node.getSourceFile(), member.key, codebase).some(
    (use) =>
      !member.declarations.some((declaration) => contains(declaration, use.node)) &&
      receiversOfUse(use, codebase).some(({ cls }) => isOrExtends(cls, member.owner)),
  );
}
