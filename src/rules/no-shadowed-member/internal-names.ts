import ts from 'typescript';
import type { Member } from '../../hierarchy/model';
import { packageOf } from '../../libraries/packages';
import { isAbstract, isTypeOnly } from '../../members/member-traits';
import { overriddenBy } from '../../members/members';
import { callsBase } from '../../super-calls/super-calls';
import { docTagsOn, hasDocTag } from '../../syntax/doc-tags';
import { hasModifier } from '../../syntax/modifiers';

export interface InternalCollision {
  base: Member;
  tag: string;
  packageName: string;
}

/** The member of another package's internals that a member replaces with no sign of meaning to. */
export function internalCollisionOf(member: Member): InternalCollision | undefined {
  const { node, owner, origin, key } = member;
  const base = overriddenBy(member);
  if (!base || isAbstract(base) || isTypeOnly(member)) return undefined;
  // A constructor that assigns a plain name more likely sets the inherited field.
  if (origin === 'assigned' && !key.startsWith('_')) return undefined;
  const tag = base.declarations
    .flatMap(docTagsOn)
    .find(({ name }) => name === 'internal' || name === 'ignore');
  if (!tag) return undefined;
  const [theirs, ours] = [base.node, node].map((each) => packageOf(each, owner.codebase)?.name);
  if (theirs === undefined || theirs === ours) return undefined;
  return isMeantAsOverride(member) ? undefined : { base, tag: tag.written, packageName: theirs };
}

export function isMeantAsOverride(member: Member): boolean {
  return (
    member.declarations.some((each) => hasModifier(each, ts.SyntaxKind.OverrideKeyword)) ||
    hasDocTag(member.declarations, 'override', 'inheritdoc') ||
    callsBase(member)
  );
}
