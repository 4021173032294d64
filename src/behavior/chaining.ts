import ts from 'typescript';
import { keyOf } from '../hierarchy/keys';
import { membersOf, ownMember } from '../hierarchy/members';
import type { ClassModel } from '../hierarchy/model';
import { append, cached } from '../syntax/cache';
import { callOf, isThisAccess, nameNodeOf, wrapped } from '../syntax/expressions';
import { defers, rebindsThis, referencesTo, statementsOf, usageOf } from '../syntax/functions';
import { ownNameOf } from '../syntax/classes';
import { findAll } from '../syntax/walk';
import { type Body, type Half, ownBodiesOf, ownBodyOf } from './bodies';
import type { CodePaths } from './code-paths';
import { excusesOf } from './excuses';
import { doneGuardsOf, presenceTestOf } from './guards';
import { parentConstructorCalls, superUsesIn } from './super-uses';
import { onlyThrows } from './throwing';
import { mayLeave, runsUnconditionally } from './unconditional';

const DEEPEST_HELPER = 20;

/** The inherited code that a body is meant to run: a member, or the parent's constructor. */
export type ChainTarget = 'constructor' | { key: string; half: Half };

/** The places at which a body runs its parent's code. */
export interface Chaining {
  body: Body;
  calls: ts.Node[];
  /** Conditions that ask whether the parent has the method at all. */
  presenceTests: ts.Expression[];
  /** Calls of methods of the same class that chain in their turn. */
  helpers: { at: ts.Node; chaining: Chaining }[];
}

export function chainingOf(body: Body, target: ChainTarget): Chaining {
  return chainingThrough(body, target, new Map(), 0);
}

function chainingThrough(
  body: Body,
  target: ChainTarget,
  known: Map<ts.Node, Chaining | undefined>,
  depth: number,
): Chaining {
  const chaining: Chaining = { body, calls: [], presenceTests: [], helpers: [] };
  known.set(body.fn, undefined);
  if (target === 'constructor') {
    chaining.calls = parentConstructorCalls(body).flatMap((call) => placesThatRun(call, body));
    return chaining;
  }
  for (const { node, key, invocation } of superUsesIn(body)) {
    if (key !== target.key) continue;
    const test = target.half === 'method' ? presenceTestOf(node) : undefined;
    const { reads, writes } = usageOf(node);
    if (test) chaining.presenceTests.push(test);
    else if (target.half === 'set' ? writes || !!invocation : reads) {
      chaining.calls.push(...placesThatRun(invocation?.call ?? node, body));
    }
  }
  if (runsUnconditionally(body.fn.body, chaining.calls)) return chaining;
  if (depth === 0 && !othersReachFor(target.key, body)) return chaining;
  // What lies deeper may well chain, and a doubt is no reason for a report.
  if (depth >= DEEPEST_HELPER) return { ...chaining, calls: [body.fn.body] };
  for (const access of findAll(body.fn.body, isThisAccess, rebindsThis)) {
    const key = keyOf(nameNodeOf(access), body.cls.codebase);
    const member = key === undefined ? undefined : ownMember(body.cls, { ...body, key });
    const helper = member && !usageOf(access).writes ? ownBodyOf(member) : undefined;
    if (!helper) continue;
    if (!known.has(helper.fn))
      known.set(helper.fn, chainingThrough(helper, target, known, depth + 1));
    const inner = known.get(helper.fn);
    if (!inner || !chainsSomewhere(inner)) continue;
    for (const at of placesThatRun(callOf(access) ?? access, body)) {
      chaining.helpers.push({ at, chaining: inner });
    }
  }
  return chaining;
}

const superUsesByKey = cached((cls: ClassModel): Map<string, ts.Node[]> => {
  const byKey = new Map<string, ts.Node[]>();
  for (const body of membersOf(cls).flatMap(ownBodiesOf)) {
    for (const { key } of superUsesIn(body)) append(byKey, key, body.fn);
  }
  return byKey;
});

/** Whether another member of the class uses the inherited member, and so may be a helper. */
function othersReachFor(key: string, { cls, fn }: Body): boolean {
  return (
    superUsesByKey(cls)
      .get(key)
      ?.some((each) => each !== fn) ?? false
  );
}

/**
 * Where a body sets a node going. For a node in a nested function that is where the function is
 * handed over or called, so one that is only stored in a variable runs nowhere.
 */
function placesThatRun(start: ts.Node, { fn }: Body): ts.Node[] {
  const places: ts.Node[] = [];
  const pending = new Set([start]);
  for (const node of pending) {
    const nested = ts.findAncestor(node.parent, defers);
    if (!nested || nested === fn) {
      places.push(node);
      continue;
    }
    const { parent } = wrapped(nested);
    const holder = ts.isFunctionDeclaration(nested) ? nested : parent;
    const isStored = ts.isFunctionDeclaration(holder) || ts.isVariableDeclaration(holder);
    const name = isStored ? ownNameOf(holder)?.text : undefined;
    if (name !== undefined) for (const use of referencesTo(name, fn.body)) pending.add(use);
    else if (!ts.isExpressionStatement(parent)) pending.add(parent);
  }
  return places;
}

export function chainsSomewhere({ calls, helpers }: Chaining): boolean {
  return calls.length > 0 || helpers.length > 0;
}

/** A quick yes for the common case, which spares recording the file's code paths. */
export function plainlyChains({ body, calls }: Chaining): boolean {
  if (runsUnconditionally(body.fn.body, calls) || onlyThrows(body)) return true;
  const guard = calls.length > 0 ? doneGuardsOf(body).at(-1) : undefined;
  if (!guard) return false;
  const statements = statementsOf(body.fn);
  const rest = guard.wrapsBody
    ? [guard.statement.thenStatement]
    : statements.slice(statements.indexOf(guard.statement) + 1);
  const decisive = rest.find((each) => mayLeave(each) || runsUnconditionally(each, calls));
  return !!decisive && runsUnconditionally(decisive, calls);
}

/** Whether some path returns without running the parent's code, and has no excuse. */
export function skipsOnSomePath(
  chaining: Chaining,
  paths: CodePaths,
  verdicts = new Map<Chaining, boolean>(),
): boolean {
  const known = verdicts.get(chaining);
  if (known !== undefined) return known;
  const { body, calls, helpers } = chaining;
  const { stops, bypasses } = excusesOf(body, chaining.presenceTests);
  const reliable = helpers.filter((helper) => !skipsOnSomePath(helper.chaining, paths, verdicts));
  const chained = [...calls, ...reliable.map(({ at }) => at)];
  const skips = paths.returnsWithout(
    body.fn,
    [...chained, ...stops, ...triesFinishedBy(chained, body)],
    bypasses,
  );
  verdicts.set(chaining, skips);
  return skips;
}

/** ESLint lets `break` and `continue` jump past a `finally`, which they do not. */
function triesFinishedBy(calls: ts.Node[], { fn }: Body): ts.Node[] {
  return findAll(fn.body, ts.isTryStatement, defers).filter(
    ({ finallyBlock }) => finallyBlock && runsUnconditionally(finallyBlock, calls),
  );
}
