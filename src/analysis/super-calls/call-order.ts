import ts from 'typescript';
import * as ast from '../../ast';
import type { Body } from '../effects/bodies';
import { isEffect } from '../effects/summary';
import { isHarmless } from '../effects/work';
import { canFollow } from '../flow/paths';
import { type CallSite, callSitesOf, directCallSitesOf } from './call-sites';
import { doneGuardsOf } from './done-state';
import type { SuperTarget } from './super-calls';

/** The side effects in a body whose order relative to the super call can matter. */
export function workAroundCall(runs: CallSite[], body: Body): ts.Node[] {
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
        !runs.some((run) => ast.contains(run.node, node) || ast.contains(node, run.node)),
    );
}

/** The super calls that do not come first, or last, each with work that runs on their wrong side. */
export function callsOutOfOrder(
  body: Body,
  target: SuperTarget,
  order: 'first' | 'last',
): { run: CallSite; intruder: ts.Node }[] {
  const work = workAroundCall(callSitesOf(body, target), body);
  return directCallSitesOf(body, target).flatMap((run) => {
    const intruder = work.find((each) =>
      order === 'first'
        ? canFollow(body.code, each, run.node)
        : canFollow(body.code, run.node, each),
    );
    return intruder ? { run, intruder } : [];
  });
}
