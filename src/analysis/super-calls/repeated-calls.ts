import ts from 'typescript';
import * as ast from '../../ast';
import type { Body } from '../effects/bodies';
import { alwaysRuns, canFollow, exitsWithout, isCaught } from '../flow/paths';
import type { CallSite } from './call-sites';

/** Comparing every pair would take minutes in a generated method. */
const MOST_CALLS_BETWEEN = 20;

/** The calls that can run after another one, or after themselves in a loop. */
export function repeatedCalls(
  runs: CallSite[],
  { code }: Body,
  isOncePerObject: boolean,
): CallSite[] {
  return runs.filter(({ node: later }, index) =>
    runs.slice(Math.max(0, index - MOST_CALLS_BETWEEN), index + 1).some(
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
  const [first = [], second = []] = [earlier, later].map((run) =>
    ts.isCallExpression(run) ? run.arguments.filter((each) => !ast.isThis(each)) : [],
  );
  const fn = ast.enclosingFunction(later);
  return earlier === later
    ? second.every((each) => ast.isConstant(each) || (!!fn && !!ast.parameterNamedBy(each, fn)))
    : ast.isSameList(first, second);
}

/** A condition inside the loop may well hold only once. */
function runsOnEveryIteration(run: ts.Node): boolean {
  const loop = ts.findAncestor(run, ast.isLoop);
  return !!loop && alwaysRuns(loop.statement, [run]);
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
