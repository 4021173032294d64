import type ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import { type Body, ownBodyOf } from '../effects/bodies';
import { possibleUsesOf, superUsesOfKey } from '../effects/summary';
import { alwaysRuns } from '../flow/paths';
import { othersUseSuper, type SuperTarget } from './super-calls';
import { parentConstructorCalls } from './super-uses';

/** A place in a body, outside any nested function, that runs the parent's code. */
export interface CallSite {
  /** The call, or the assignment that runs a setter. */
  node: ts.Node;
  callee: ts.Node;
}

export function directCallSitesOf(body: Body, target: SuperTarget): CallSite[] {
  const sites =
    target === 'constructor'
      ? parentConstructorCalls(body)
          .filter((call) => namesParent(call, body))
          .map((node) => ({ node, callee: node.expression }))
      : superUsesOfKey(body, target.key).flatMap(({ node, invocation, writes }) => {
          const site =
            target.role === 'set' && writes ? ast.outermostWrapper(node).parent : invocation?.call;
          return site ? [{ node: site, callee: node }] : [];
        });
  return sites.filter(({ node }) => ast.enclosingFunction(node) === body.fn);
}

/** A constructor function may also borrow methods and other constructors with `call`. */
function namesParent(call: ts.CallExpression, { cls }: Body): boolean {
  const { callee } = ast.asInvocation(call);
  return (
    ast.isSuper(callee) || classes.classNamedBy(callee, cls.codebase) === classes.parentOf(cls)
  );
}

/** The direct super calls, and the calls of the class's own methods that always make one. */
export function callSitesOf(body: Body, target: SuperTarget): CallSite[] {
  const direct = directCallSitesOf(body, target);
  if (target === 'constructor' || !othersUseSuper(target.key, body)) return direct;
  const byHelper = possibleUsesOf(body).flatMap((use) => {
    const member =
      use.isCalled &&
      !use.isOnParent &&
      use.key !== target.key &&
      classes.ownMember(body.cls, { ...body, ...use });
    const helper = member && ownBodyOf(member);
    const inner = helper ? directCallSitesOf(helper, target).map(({ node }) => node) : [];
    const isSure = helper && inner.length > 0 && alwaysRuns(helper.code, inner);
    return isSure && use.invocation ? { node: use.invocation.call, callee: use.node } : [];
  });
  return [...direct, ...byHelper].sort((one, other) => one.node.pos - other.node.pos);
}
