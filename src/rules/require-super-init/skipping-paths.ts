import ts from 'typescript';
import type { Body } from '../../effects/bodies';
import { alwaysFails } from '../../effects/placeholders';
import type { CodePaths } from '../../flow/code-paths';
import { mayJumpOut, runsUnconditionally } from '../../flow/unconditional';
import { doneGuardsOf } from '../../super-calls/done-guards';
import type { SuperCalls } from '../../super-calls/super-calls';
import { runsLater, statementsOf } from '../../syntax/functions';
import { findAll } from '../../syntax/walk';
import { exemptPathsOf } from './exempt-paths';

/** A quick yes for the common case, which spares recording the file's code paths. */
export function plainlyCallsSuper({ body, calls }: SuperCalls): boolean {
  if (runsUnconditionally(body.fn.body, calls) || alwaysFails(body)) return true;
  const guard = calls.length > 0 ? doneGuardsOf(body).at(-1) : undefined;
  if (!guard) return false;
  const statements = statementsOf(body.fn);
  const rest = guard.wrapsBody
    ? [guard.statement.thenStatement]
    : statements.slice(statements.indexOf(guard.statement) + 1);
  const decisive = rest.find((each) => mayJumpOut(each) || runsUnconditionally(each, calls));
  return !!decisive && runsUnconditionally(decisive, calls);
}

/** Whether some path returns without running the parent's code, and is neither exempt nor chosen. */
export function skipsOnSomePath(
  superCalls: SuperCalls,
  paths: CodePaths,
  chosenIn: (superCalls: SuperCalls) => ts.Node[] = () => [],
  verdicts = new Map<SuperCalls, boolean>(),
): boolean {
  const known = verdicts.get(superCalls);
  if (known !== undefined) return known;
  const { body, calls, helpers } = superCalls;
  const { stops, bypasses } = exemptPathsOf(superCalls);
  const reliable = helpers.filter(
    (helper) => !skipsOnSomePath(helper.superCalls, paths, chosenIn, verdicts),
  );
  const chained = [...calls, ...reliable.map(({ at }) => at)];
  const skips = paths.returnsWithout(
    body.fn,
    [...chained, ...stops, ...chosenIn(superCalls), ...triesFinishedBy(chained, body)],
    bypasses,
  );
  verdicts.set(superCalls, skips);
  return skips;
}

/** ESLint lets `break` and `continue` jump past a `finally`, which they do not. */
function triesFinishedBy(calls: ts.Node[], { fn }: Body): ts.Node[] {
  return findAll(fn.body, ts.isTryStatement, runsLater).filter(
    ({ finallyBlock }) => finallyBlock && runsUnconditionally(finallyBlock, calls),
  );
}
