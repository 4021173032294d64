import ts from 'typescript';
import { type Body, bodyOf, findRuntimeMember } from '../../effects/bodies';
import { type SuperUse, superUsesOf } from '../../effects/summary';
import { isOrExtends, parentOf } from '../../hierarchy/ancestors';
import type { Member } from '../../hierarchy/model';
import { citeUse } from '../../linting/describe-uses';
import { effectiveMember, ownerNameOf } from '../../members/member-traits';
import { findMember } from '../../members/members';
import { namedReceiver } from '../../members/receivers';
import { remarksOn } from '../../super-calls/forgotten-calls';
import type { Invocation } from '../../syntax/invocations';
import type { Harm } from '../../uses/reaching-uses';

export type OwnSuperCall = SuperUse & { invocation: Invocation };

/** The calls by which an override runs the method that it replaces. */
export function ownSuperCallsOf({ key }: Member, body: Body): OwnSuperCall[] {
  return superUsesOf(body).filter((use): use is OwnSuperCall => use.key === key && use.isCalled);
}

/** A method that replaces an inherited one, with the words that its messages share. */
export interface Override {
  member: Member;
  base: Member;
  body: Body;
  data: { name: string; call: string; base: string };
}

/** For a message: the use that is hurt, if one is in sight. */
export function evidenceOf(harm: Harm | undefined, action: string): string {
  return harm?.use ? `: ${citeUse(harm.use, action)}` : '';
}

/** Whether a comment on the statement that holds a call shows that it was thought about. */
export function isExplained(call: ts.Node): boolean {
  const statement = ts.findAncestor(call, ({ parent }) => ts.isBlock(parent));
  return !!statement && remarksOn(statement).length > 0;
}

/** `Item.prototype.assign.call(this)` may go around the parent, to a method with other parameters. */
export function aimedAt(
  override: Override,
  { access }: OwnSuperCall,
): Override & { callee?: Body } {
  const { member, data } = override;
  const named = namedReceiver(access.expression, member.owner.codebase)?.cls;
  const cls = named && isOrExtends(member.owner, named) ? named : parentOf(member.owner);
  const base = effectiveMember(findMember(cls, member) ?? override.base);
  const callee = bodyOf(findRuntimeMember(cls, member));
  return { ...override, base, data: { ...data, base: ownerNameOf(base) }, callee };
}
