import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import { packageOf } from '../../program';
import { type Fault, namesOf } from './messages';

/** A member that overrides another package's internal member, apparently by accident. */
export function takesInternalName(member: Member): Fault | undefined {
  const { node, owner, origin, key } = member;
  const base = classes.overriddenBy(member);
  if (!base || classes.isAbstract(base) || classes.isTypeOnly(member)) return undefined;
  // A constructor that assigns a plain name more likely sets the inherited field.
  if (origin === 'assigned' && !key.startsWith('_')) return undefined;
  const tag = base.declarations
    .flatMap(ast.docTagsOn)
    .find(({ name }) => name === 'internal' || name === 'ignore');
  if (!tag) return undefined;
  const [theirs, ours] = [base.node, node].map((each) => packageOf(each, owner.codebase)?.name);
  if (theirs === undefined || theirs === ours || isMeantAsOverride(member)) return undefined;
  const marker = ast.isJavaScript(node) ? '@override' : 'override';
  const data = { ...namesOf(member, base), tag: tag.written, packageName: theirs, marker };
  return { messageId: 'internalName', data };
}

export function isMeantAsOverride(member: Member): boolean {
  return (
    member.declarations.some((each) => ast.hasModifier(each, ts.SyntaxKind.OverrideKeyword)) ||
    ast.hasDocTag(member.declarations, 'override', 'inheritdoc') ||
    analysis.callsBase(member)
  );
}
