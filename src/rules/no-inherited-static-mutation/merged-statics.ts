import ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import { type Finding, insertAt } from '../../eslint';

/** `static defaults = Object.assign(Base.defaults, …)`, which looks like a copy and is none. */
export function mergeIntoBaseBy(member: Member): Finding<'copyFirst' | 'mergesIntoBase'>[] {
  const { isStatic, key, name, owner } = member;
  const call = isStatic ? ast.unwrap(member.value) : undefined;
  if (!call || !ts.isCallExpression(call) || ast.staticCallName(call) !== 'Object.assign')
    return [];
  const [node] = call.arguments;
  const target = node && classes.memberAccessBehind(node, owner.codebase);
  // Through `super` or `this`, it is a change like any other.
  const named =
    target?.key === key && classes.classNamedBy(target.access.expression, owner.codebase);
  if (!node || !named || !classes.ancestorsOf(owner).includes(named)) return [];
  // A getter may make a new object each time.
  const base = classes.findMember(named, member);
  if (base?.kind !== 'field' || ast.isAmbient(base.node)) return [];
  const suggest = [{ messageId: 'copyFirst' as const, fix: [insertAt(node.getStart(), '{}, ')] }];
  const data = { name, base: classes.ownerNameOf(base), subclass: owner.name };
  return [{ node, messageId: 'mergesIntoBase', data, suggest }];
}
