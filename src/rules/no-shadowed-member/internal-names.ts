import ts from 'typescript';
import type { Member } from '../../hierarchy/model';
import { packageOf } from '../../libraries/packages';
import { isAbstract, isTypeOnly } from '../../members/member-traits';
import { overriddenBy } from '../../members/members';
import { callsBase } from '../../super-calls/super-calls';
import { docTagsOn, hasDocTag } from '../../syntax/doc-tags';
import { hasModifier, isJavaScript } from '../../syntax/modifiers';
import { type Fault, namesOf } from './messages';

/** The member of another package's internals that a member replaces with no sign of meaning to. */
export function takesInternalName(member: Member): Fault | undefined {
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
  if (theirs === undefined || theirs === ours || isMeantAsOverride(member)) return undefined;
  const marker = isJavaScript(node) ? '@override' : 'override';
  const data = { ...namesOf(member, base), tag: tag.written, packageName: theirs, marker };
  return { messageId: 'internalName', data };
}

export function isMeantAsOverride(member: Member): boolean {
  return (
    member.declarations.some((each) => hasModifier(each, ts.SyntaxKind.OverrideKeyword)) ||
    hasDocTag(member.declarations, 'override', 'inheritdoc') ||
    callsBase(member)
  );
}
