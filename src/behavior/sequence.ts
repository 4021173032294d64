import ts from 'typescript';
import { parentOf } from '../hierarchy/ancestors';
import { classNamedBy } from '../hierarchy/evaluate';
import { keyOf } from '../hierarchy/keys';
import { ownMember } from '../hierarchy/members';
import { callOf, isAccess, isAssignment, isThisAccess, nameNodeOf } from '../syntax/expressions';
import { defers, enclosingFunction, statementsOf, usageOf } from '../syntax/functions';
import { contains, findAll } from '../syntax/walk';
import { type Body, ownBodyOf } from './bodies';
import type { ChainTarget } from './chaining';
import type { CodePaths } from './code-paths';
import { isEffect } from './effects';
import { isCaught } from './excuses';
import { doneGuardsOf } from './guards';
import { parentConstructorCalls, superUsesIn } from './super-uses';
import { mayLeave, runsUnconditionally } from './unconditional';

/** Comparing every pair would take minutes in a generated method. */
const MOST_RUNS_BETWEEN = 20;

/** A place in a body's own flow, outside any callback, that runs the parent's code. */
export interface ParentRun {
  /** The call, or the assignment that runs a setter. */
  node: ts.Node;
  callee: ts.Node;
}

export function directRunsOf(body: Body, target: ChainTarget): ParentRun[] {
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
export function runsOf(body: Body, target: ChainTarget): ParentRun[] {
  const direct = directRunsOf(body, target);
  if (target === 'constructor') return direct;
  const byHelper = findAll(body.fn.body, isThisAccess, defers).flatMap((callee) => {
    const node = callOf(callee);
    const key = node && keyOf(nameNodeOf(callee), body.cls.codebase);
    const member = key && key !== target.key ? ownMember(body.cls, { ...body, key }) : undefined;
    const helper = member && ownBodyOf(member);
    if (!node || !helper) return [];
    const inner = directRunsOf(helper, target).map((run) => run.node);
    return inner.length > 0 && runsUnconditionally(helper.fn.body, inner) ? [{ node, callee }] : [];
  });
  return [...direct, ...byHelper].sort((one, other) => one.node.pos - other.node.pos);
}

/** The runs that can come after another one, or after themselves in a loop. */
export function repeatedRuns(runs: ParentRun[], paths: CodePaths): ParentRun[] {
  return runs.filter(({ node: later }, index) =>
    runs.slice(Math.max(0, index - MOST_RUNS_BETWEEN), index + 1).some(
      ({ node: earlier }) =>
        // A retry repeats a call that failed.
        !isCaught(earlier) &&
        (earlier === later ? loopsFreely(later) : goTogether(earlier, later)) &&
        paths.canFollow(earlier, later),
    ),
  );
}

/** A condition inside the loop may well hold only once. */
function loopsFreely(run: ts.Node): boolean {
  const loop = ts.findAncestor(run, (outer) => ts.isIterationStatement(outer, false));
  return !!loop && runsUnconditionally(loop.statement, [run]);
}

/** Two conditions may exclude each other, so one of two runs must have none of its own. */
function goTogether(earlier: ts.Node, later: ts.Node): boolean {
  if (earlier.pos >= later.pos) return false;
  const first = ts.findAncestor(earlier, ({ parent }) => contains(parent, later));
  const second = ts.findAncestor(later, ({ parent }) => parent === first?.parent);
  if (!first || !second) return false;
  if (runsUnconditionally(first, [earlier])) return true;
  const siblings: readonly ts.Node[] = ts.isBlock(first.parent) ? first.parent.statements : [];
  const between = siblings.slice(siblings.indexOf(first) + 1, siblings.indexOf(second));
  return runsUnconditionally(second, [later]) && !between.some(mayLeave);
}

/** The work in a body whose order beside the parent's can matter. */
export function workBeside(runs: ParentRun[], body: Body): ts.Node[] {
  const guards = doneGuardsOf(body).map(({ statement, wrapsBody }) =>
    wrapsBody ? statement.expression : statement,
  );
  const isWork = (node: ts.Node): node is ts.Node =>
    isAssignment(node) ? !isLocal(node.left, body) : isEffect(node) || ts.isAwaitExpression(node);
  const isOffTheWay = (node: ts.Node): boolean =>
    defers(node) ||
    ts.isThrowStatement(node) ||
    ts.isCatchClause(node) ||
    guards.some((guard) => guard === node);
  return findAll(body.fn.body, isWork, isOffTheWay).filter(
    (node) =>
      !isOffTheWay(node) &&
      !runs.some((run) => contains(run.node, node) || contains(node, run.node)),
  );
}

function isLocal(target: ts.Expression, { fn, cls }: Body): boolean {
  const definition = ts.isIdentifier(target) ? cls.codebase.definitionOf(target) : undefined;
  return !!definition && contains(fn, definition);
}

/** The statement of the body that makes a run, if it depends on nothing declared there. */
export function freeStandingStatementOf({ node }: ParentRun, body: Body): ts.Statement | undefined {
  const statement = statementsOf(body.fn).find((each) => contains(each, node));
  const usesLocal = findAll(node, ts.isIdentifier).some((name) => {
    const definition = body.cls.codebase.definitionOf(name);
    return !!definition && contains(body.fn.body, definition);
  });
  return statement && ts.isExpressionStatement(statement) && !usesLocal ? statement : undefined;
}
