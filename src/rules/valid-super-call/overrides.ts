import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body, SuperUse } from '../../analysis';
import type { Invocation } from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';

export type OwnSuperCall = SuperUse & { invocation: Invocation };

/** The calls by which an override runs the method that it replaces. */
export function ownSuperCallsOf({ key }: Member, body: Body): OwnSuperCall[] {
  return analysis.superUsesOfKey(body, key).filter((use): use is OwnSuperCall => use.isCalled);
}

/** A method that replaces an inherited one, with the data that its messages share. */
export interface Override {
  member: Member;
  base: Member;
  body: Body;
  data: { name: string; call: string; base: string };
}

/** Whether a comment on the statement that holds a call shows that it is intended. */
export function isExplained(call: ts.Node): boolean {
  const statement = ts.findAncestor(call, ({ parent }) => ts.isBlock(parent));
  return !!statement && analysis.explanatoryCommentsOn(statement).length > 0;
}

/** `Item.prototype.assign.call(this)` may skip the parent, to a method with other parameters. */
export function withCalledAncestor(
  override: Override,
  { access }: OwnSuperCall,
): Override & { callee?: Body } {
  const { member, data } = override;
  const named = classes.namedReceiver(access.expression, member.owner.codebase)?.cls;
  const cls =
    named && classes.isOrExtends(member.owner, named) ? named : classes.parentOf(member.owner);
  const base = classes.effectiveMember(classes.findMember(cls, member) ?? override.base);
  // A lookup such as `Object.getPrototypeOf(…)` may reach any ancestor.
  const callee = named && analysis.bodyOf(analysis.findRuntimeMember(cls, member));
  return { ...override, base, data: { ...data, base: classes.ownerNameOf(base) }, callee };
}
