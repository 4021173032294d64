import ts from 'typescript';
import type { Body } from '../../effects/bodies';
import { isEffect } from '../../effects/summary';
import { isHarmless } from '../../effects/work';
import { doneGuardsOf } from '../../super-calls/done-state';
import { runsLater, statementsOf } from '../../syntax/functions';
import { contains, findAll } from '../../syntax/walk';
import { isDeclaredIn } from '../../variables/declared-names';
import type { CallSite } from './call-sites';

/** The work in a body whose order beside the parent's can matter. */
export function workBeside(runs: CallSite[], body: Body): ts.Node[] {
  const guards = doneGuardsOf(body).map(({ statement, wrapsBody }) =>
    wrapsBody ? statement.expression : statement,
  );
  const isWork = (node: ts.Node): node is ts.Node =>
    isEffect(node) ? !isHarmless({ node, isDeferred: false }, body) : ts.isAwaitExpression(node);
  const isOffTheWay = (node: ts.Node): boolean =>
    runsLater(node) ||
    ts.isThrowStatement(node) ||
    ts.isCatchClause(node) ||
    guards.some((guard) => guard === node);
  return findAll(body.fn.body, isWork, isOffTheWay).filter(
    (node) =>
      !isOffTheWay(node) &&
      !runs.some((run) => contains(run.node, node) || contains(node, run.node)),
  );
}

/** The statement of the body that makes a run, if it depends on nothing declared there. */
export function freeStandingStatementOf({ node }: CallSite, body: Body): ts.Statement | undefined {
  const statement = statementsOf(body.fn).find((each) => contains(each, node));
  const usesLocal = findAll(node, ts.isIdentifier).some((name) => isDeclaredIn(body.code, name));
  return statement && ts.isExpressionStatement(statement) && !usesLocal ? statement : undefined;
}
