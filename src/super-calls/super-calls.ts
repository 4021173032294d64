import ts from 'typescript';
import { type Body, type Half, ownBodiesOf, ownBodyOf } from '../effects/bodies';
import { presenceTestOf } from '../flow/conditions';
import { runsUnconditionally } from '../flow/unconditional';
import { keyOf } from '../hierarchy/keys';
import { membersOf, ownMember } from '../hierarchy/members';
import type { ClassModel } from '../hierarchy/model';
import { append, cached } from '../syntax/cache';
import { ownNameOf } from '../syntax/classes';
import {
  callOf,
  isSuper,
  isThisAccess,
  nameNodeOf,
  rootOf,
  shortCircuits,
  wrapped,
} from '../syntax/expressions';
import { rebindsThis, referencesTo, runsLater, usageOf } from '../syntax/functions';
import { findAll } from '../syntax/walk';
import { aliasedCallsOf, isNeverCalled, parentConstructorCalls, superUsesIn } from './super-uses';

const DEEPEST_HELPER = 20;

/** The inherited code that a body is meant to run: a member, or the parent's constructor. */
export type SuperTarget = 'constructor' | { key: string; half: Half };

/** The places at which a body runs its parent's code. */
export interface SuperCalls {
  body: Body;
  calls: ts.Node[];
  /** Calls among the arguments of an optional call, which may never get to them. */
  optionalCalls: ts.Node[];
  /** Conditions that ask whether the parent has the method at all. */
  presenceTests: ts.Expression[];
  /** Calls of methods of the same class that chain in their turn. */
  helpers: { at: ts.Node; superCalls: SuperCalls }[];
}

export function superCallsOf(body: Body, target: SuperTarget): SuperCalls {
  return superCallsThrough(body, target, new Map(), 0);
}

function superCallsThrough(
  body: Body,
  target: SuperTarget,
  known: Map<ts.Node, SuperCalls | undefined>,
  depth: number,
): SuperCalls {
  const superCalls: SuperCalls = {
    body,
    calls: [],
    optionalCalls: [],
    presenceTests: [],
    helpers: [],
  };
  known.set(body.fn, undefined);
  if (target === 'constructor') {
    superCalls.calls = parentConstructorCalls(body).flatMap((call) => placesThatRun(call, body));
    return superCalls;
  }
  for (const use of superUsesIn(body)) {
    const { node, key, invocation } = use;
    if (key !== target.key || (target.half === 'method' && isNeverCalled(use))) continue;
    const test = target.half === 'method' ? presenceTestOf(node) : undefined;
    const { reads, writes } = usageOf(node);
    if (test) superCalls.presenceTests.push(test);
    else if (target.half === 'set' ? writes || !!invocation : reads) {
      for (const place of placesThatRun(invocation?.call ?? node, body)) {
        const isOptional = place !== invocation?.call && mayBeChainedAway(place);
        (isOptional ? superCalls.optionalCalls : superCalls.calls).push(place);
      }
    }
  }
  if (runsUnconditionally(body.fn.body, superCalls.calls)) return superCalls;
  superCalls.calls.push(
    ...aliasedCallsOf(target.key, body).flatMap((call) => placesThatRun(call, body)),
  );
  if (depth === 0 && !othersReachFor(target.key, body)) return superCalls;
  // What lies deeper may well chain, and a doubt is no reason for a report.
  if (depth >= DEEPEST_HELPER) return { ...superCalls, calls: [body.fn.body] };
  for (const access of findAll(body.fn.body, isThisAccess, rebindsThis)) {
    const key = keyOf(nameNodeOf(access), body.cls.codebase);
    const member = key === undefined ? undefined : ownMember(body.cls, { ...body, key });
    const helper = member && !usageOf(access).writes ? ownBodyOf(member) : undefined;
    if (!helper) continue;
    if (!known.has(helper.fn))
      known.set(helper.fn, superCallsThrough(helper, target, known, depth + 1));
    const inner = known.get(helper.fn);
    if (!inner || !callsSuperSomewhere(inner)) continue;
    for (const at of placesThatRun(callOf(access) ?? access, body)) {
      superCalls.helpers.push({ at, superCalls: inner });
    }
  }
  return superCalls;
}

const superUsesByKey = cached((cls: ClassModel): Map<string, ts.Node[]> => {
  const byKey = new Map<string, ts.Node[]>();
  for (const body of membersOf(cls).flatMap(ownBodiesOf)) {
    for (const { key } of superUsesIn(body)) append(byKey, key, body.fn);
  }
  return byKey;
});

/** Whether another member of the class uses the inherited member, and so may be a helper. */
export function othersReachFor(key: string, { cls, fn }: Body): boolean {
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
    const nested = ts.findAncestor(node.parent, runsLater);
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

/** `a?.then(callback)`, with no fallback and no test of `a` around it. */
function mayBeChainedAway(place: ts.Node): boolean {
  if (!ts.isCallChain(place) || isSuper(rootOf(place.expression))) return false;
  const [object = ''] = place.expression.getText().split('?.');
  return !ts.findAncestor(place.parent, (outer) =>
    runsLater(outer)
      ? 'quit'
      : shortCircuits(outer) ||
        (ts.isIfStatement(outer) && outer.expression.getText().includes(object)),
  );
}

export function callsSuperSomewhere({ calls, optionalCalls, helpers }: SuperCalls): boolean {
  return calls.length + optionalCalls.length + helpers.length > 0;
}
