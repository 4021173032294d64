import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member, TypedCodebase } from '../../classes';
import { type Edit, removeMemberAndImports } from '../../eslint';

/** Removes an override, unless code in the file needs the type or visibility that it declares. */
export function removeOverride(member: Member, codebase: TypedCodebase): Edit[] | undefined {
  const base = classes.overriddenBy(member);
  if (!base) return undefined;
  const baseIsEquivalent =
    classes.visibilityOfMember(base) === classes.visibilityOfMember(member) &&
    classes.inheritedTypeFits(member, base);
  return ast.isJavaScript(member.node) || baseIsEquivalent || !isUsedInFile(member, codebase)
    ? removeMemberAndImports(member)
    : undefined;
}

/** Whether code outside a member's own declaration uses it through its class. */
function isUsedInFile(member: Member, codebase: TypedCodebase): boolean {
  return analysis
    .usesOfKeyIn(member.node.getSourceFile(), member.key, codebase)
    .some(
      (use) =>
        !member.declarations.some((declaration) => ast.contains(declaration, use.node)) &&
        analysis
          .receiversOfUse(use, codebase)
          .some(({ cls }) => classes.isOrExtends(cls, member.owner)),
    );
}
