import ts from 'typescript';
import * as ast from '../../ast';
import type { Body } from '../effects/bodies';
import { isEffect } from '../effects/summary';
import { isHarmless } from '../effects/work';
import { alwaysRuns, canFollow, exitsWithout, isCaught } from '../flow/paths';
import { type CallSite, callSitesOf, directCallSitesOf } from './call-sites';
import { doneGuardsOf } from './done-state';
import type { SuperTarget } from './super-calls';

/** The side effects in a body whose order relative to the super call can matter. */
export function workAroundCall(sites: CallSite[], body: Body): ts.Node[] {
  const guards = doneGuardsOf(body).map(({ statement, wrapsBody }) =>
    wrapsBody ? statement.expression : statement,
  );
  const isWork = (node: ts.Node): node is ts.Node =>
    isEffect(node) ? !isHarmless({ node, isDeferred: false }, body) : ts.isAwaitExpression(node);
  const isExempt = (node: ts.Node): boolean =>
    ast.isDeferredCode(node) ||
    ts.isThrowStatement(node) ||
    ts.isCatchClause(node) ||
    guards.some((guard) => guard === node);
  return ast
    .findAll(body.fn.body, isWork, isExempt)
    .filter(
      (node) =>
        !isExempt(node) &&
        !sites.some((site) => ast.contains(site.node, node) || ast.contains(node, site.node)),
    );
}

/** The super calls that do not come first, or last, each with work that runs on their wrong side. */
export function callsOutOfOrder(
  body: Body,
  target: SuperTarget,
  order: 'first' | 'last',
): { site: CallSite; intruder: ts.Node }[] {
  const work = workAroundCall(callSitesOf(body, target), body);
  return directCallSitesOf(body, target).flatMap((site) => {
    const intruder = work.find((each) =>
      order === 'first'
        ? canFollow(body.code, each, site.node)
        : canFollow(body.code, site.node, each),
    );
    return intruder ? { site, intruder } : [];
  });
}

/** Comparing every pair would take minutes in a generated method. */
const MAX_CALLS_BETWEEN = 20;

/** The calls that can run after another one, or after themselves in a loop. */
export function repeatedCalls(
  sites: CallSite[],
  { code }: Body,
  isOncePerObject: boolean,
): CallSite[] {
  return sites.filter(({ node: later }, index) =>
    sites.slice(Math.max(0, index - MAX_CALLS_BETWEEN), index + 1).some(
      ({ node: earlier }) =>
        // A retry repeats a call that failed.
        !isCaught(earlier) &&
        (earlier === later ? runsOnEveryIteration(later) : runOnSamePath(earlier, later)) &&
        (isOncePerObject || haveSameArguments(earlier, later)) &&
        canFollow(code, earlier, later),
    ),
  );
}

/** `destroy(child)` and `destroy(id)` are about two things, as is a call on each item of a loop. */
function haveSameArguments(earlier: ts.Node, later: ts.Node): boolean {
  const [first = [], second = []] = [earlier, later].map((site) =>
    ts.isCallExpression(site) ? site.arguments.filter((each) => !ast.isThis(each)) : [],
  );
  const fn = ast.enclosingFunction(later);
  return earlier === later
    ? second.every((each) => ast.isConstant(each) || (!!fn && !!ast.parameterNamedBy(each, fn)))
    : ast.isSameList(first, second);
}

/** A condition inside the loop may well hold only once. */
function runsOnEveryIteration(site: ts.Node): boolean {
  const loop = ts.findAncestor(site, ast.isLoop);
  return !!loop && alwaysRuns(loop.statement, [site]);
}

/** Two conditions may exclude each other, so one of the two calls must be unconditional. */
function runOnSamePath(earlier: ts.Node, later: ts.Node): boolean {
  if (earlier.pos >= later.pos) return false;
  const first = ts.findAncestor(earlier, ({ parent }) => ast.contains(parent, later));
  const second = ts.findAncestor(later, ({ parent }) => parent === first?.parent);
  if (!first || !second) return false;
  if (alwaysRuns(first, [earlier])) return true;
  const siblings: readonly ts.Node[] = ts.isBlock(first.parent) ? first.parent.statements : [];
  const between = siblings.slice(siblings.indexOf(first) + 1, siblings.indexOf(second));
  return (
    alwaysRuns(second, [later]) &&
    !between.some((each) =>
      (['jump', 'return'] as const).some((exit) => exitsWithout(each, []).has(exit)),
    )
  );
}
