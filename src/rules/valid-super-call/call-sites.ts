import type ts from 'typescript';
import { type Body, ownBodyOf } from '../../effects/bodies';
import { runsUnconditionally } from '../../flow/unconditional';
import { parentOf } from '../../hierarchy/ancestors';
import { classNamedBy } from '../../hierarchy/evaluate';
import { keyOf } from '../../hierarchy/keys';
import { ownMember } from '../../hierarchy/members';
import type { SuperTarget } from '../../super-calls/super-calls';
import { parentConstructorCalls, superUsesIn } from '../../super-calls/super-uses';
import { callOf, isAccess, isThisAccess, nameNodeOf } from '../../syntax/expressions';
import { enclosingFunction, runsLater, usageOf } from '../../syntax/functions';
import { findAll } from '../../syntax/walk';

/** A place in a body's own flow, outside any callback, that runs the parent's code. */
export interface CallSite {
  /** The call, or the assignment that runs a setter. */
  node: ts.Node;
  callee: ts.Node;
}

export function directCallSitesOf(body: Body, target: SuperTarget): CallSite[] {
  const runs =
    target === 'constructor'
      ? parentConstructorCalls(body)
          .filter((call) => namesParent(call, body))
          .map((node) => ({ node, callee: node.expression }))
      : superUsesIn(body).flatMap(({ node, key, invocation }) => {
          const run =
            target.half === 'set' && usageOf(node).writes ? node.parent : invocation?.call;
          return key === target.key && run ? [{ node: run, callee: node }] : [];
        });
  return runs.filter(({ node }) => enclosingFunction(node) === body.fn);
}

/** A constructor function may also borrow methods and other constructors with `call`. */
function namesParent({ expression }: ts.CallExpression, { cls }: Body): boolean {
  if (!isAccess(expression)) return true;
  return classNamedBy(expression.expression, cls.codebase) === parentOf(cls);
}

/** The direct runs, and the calls of the class's own methods that always make one. */
export function callSitesOf(body: Body, target: SuperTarget): CallSite[] {
  const direct = directCallSitesOf(body, target);
  if (target === 'constructor') return direct;
  const byHelper = findAll(body.fn.body, isThisAccess, runsLater).flatMap((callee) => {
    const node = callOf(callee);
    const key = node && keyOf(nameNodeOf(callee), body.cls.codebase);
    const member = key && key !== target.key ? ownMember(body.cls, { ...body, key }) : undefined;
    const helper = member && ownBodyOf(member);
    if (!node || !helper) return [];
    const inner = directCallSitesOf(helper, target).map((run) => run.node);
    return inner.length > 0 && runsUnconditionally(helper.fn.body, inner) ? [{ node, callee }] : [];
  });
  return [...direct, ...byHelper].sort((one, other) => one.node.pos - other.node.pos);
}
