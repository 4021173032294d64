import ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Codebase, Member } from '../../classes';
import { cached, cachedWithin } from '../../util';
import { bodiesOfClass, type Body, type BodyRole, bodyRolesOf, ownBodyOf } from '../effects/bodies';
import { followCalls } from '../effects/helpers';
import { callsIn, selfUsesOf, type SuperUse, superUsesOfKey } from '../effects/summary';
import { isTestedForPresence } from '../flow/conditions';
import { alwaysRuns } from '../flow/paths';
import { objectOfUse, usesOfKeyIn } from '../uses/member-uses';
import {
  aliasedCallsOf,
  isNeverCalled,
  isTakenAsBoolean,
  parentConstructorCalls,
} from './super-uses';

/** The inherited code that a body is meant to run: a member, or the parent's constructor. */
export type SuperTarget = 'constructor' | { key: string; role: BodyRole };

/** The places at which a body runs its parent's code. */
export interface SuperCalls {
  body: Body;
  calls: ts.Node[];
  /** Calls of methods of the same class that make the super call themselves. */
  helpers: { at: ts.Node; superCalls: SuperCalls }[];
}

export function superCallsOf(start: Body, target: SuperTarget): SuperCalls {
  if (target === 'constructor') {
    const calls = parentConstructorCalls(start).flatMap((call) => placesThatRun(call, start));
    return { body: start, calls, helpers: [] };
  }
  const follow = followCalls<SuperCalls>();
  const inBody = (body: Body): SuperCalls | undefined =>
    follow(
      body.fn,
      () => {
        const calls = directCallsOf(target, body).flatMap((call) => placesThatRun(call, body));
        const needsHelpers =
          !(calls.length > 0 && alwaysRuns(body.code, calls)) && othersUseSuper(target.key, start);
        return { body, calls, helpers: needsHelpers ? helpersOf(body) : [] };
      },
      // Past the depth limit, assume that the call is made, so as not to report on a guess.
      { body, calls: [body.code], helpers: [] },
    );
  // A method that is only passed as a callback, as to `then`, counts too.
  const helpersOf = (body: Body): SuperCalls['helpers'] =>
    selfUsesOf(body).flatMap(({ key, node, writes, isOnParent, invocation }) => {
      const member =
        writes || isOnParent ? undefined : classes.ownMember(body.cls, { ...body, key });
      const helper = ownBodyOf(member);
      const superCalls = helper && inBody(helper);
      if (!superCalls || !callsSuperSomewhere(superCalls)) return [];
      return placesThatRun(invocation?.call ?? node, body).map((at) => ({ at, superCalls }));
    });
  return inBody(start) ?? { body: start, calls: [], helpers: [] };
}

function directCallsOf({ key, role }: Exclude<SuperTarget, string>, body: Body): ts.Node[] {
  const runs = (use: SuperUse): boolean =>
    role === 'method'
      ? use.reads &&
        !isNeverCalled(use) &&
        !isTestedForPresence(use.node) &&
        !isTakenAsBoolean(use.node)
      : role === 'set'
        ? use.writes || !!use.invocation
        : use.reads;
  return [
    ...superUsesOfKey(body, key)
      .filter(runs)
      .map(({ invocation, node }) => invocation?.call ?? node),
    ...aliasedCallsOf(key, body),
    ...(role === 'method' ? callsGivenParentAndThis(body) : []),
  ];
}

/** `callParent(Base, this)`, which can run any of the parent's methods. */
function callsGivenParentAndThis(body: Body): ts.Node[] {
  const parent = classes.parentOf(body.cls);
  const namesParent = (argument: ts.Expression): boolean => {
    const name = ast.objectOf(argument, 'prototype') ?? ast.unwrap(argument);
    return (
      !!parent && ts.isIdentifier(name) && classes.classNamedBy(name, body.cls.codebase) === parent
    );
  };
  return callsIn(body).filter(
    ({ arguments: [first, second] }) => first && second && ast.isThis(second) && namesParent(first),
  );
}

/** The functions of a file that use a key on anything but `this`, also in a nested function. */
const functionsUsing = cached((source: ts.SourceFile) =>
  cachedWithin((codebase: Codebase, key: string) => {
    const functions = new Set<ts.Node>();
    for (const use of usesOfKeyIn(source, key, codebase)) {
      if (ast.isThis(objectOfUse(use))) continue;
      for (let node: ts.Node = use.node; !ts.isSourceFile(node); node = node.parent)
        if (ast.hasBody(node)) functions.add(node);
    }
    return functions;
  }),
);

/** Whether another member of the class uses the inherited member, and so may be a helper. */
export function othersUseSuper(key: string, { cls, fn }: Body): boolean {
  const users = functionsUsing(fn.getSourceFile())(cls.codebase, key);
  return (
    users.size > (users.has(fn) ? 1 : 0) &&
    bodiesOfClass(cls).some(
      (body) => body.fn !== fn && users.has(body.fn) && superUsesOfKey(body, key).length > 0,
    )
  );
}

/**
 * The places in a body that cause a node to run. For a node in a nested function, that is where the
 * function is called or passed on. One that is only stored, in a variable or on `this`, has none.
 */
function placesThatRun(start: ts.Node, body: Body): ts.Node[] {
  const places: ts.Node[] = [];
  const pending = new Set([start]);
  for (const node of pending) {
    const nested = ts.findAncestor(node.parent, ast.isDeferredCode);
    if (!nested || nested === body.fn) places.push(node);
    else for (const use of usesOfFunction(nested, body)) pending.add(use);
  }
  return places;
}

function usesOfFunction(nested: ts.Node, body: Body): ts.Node[] {
  const holder = ts.isFunctionDeclaration(nested) ? nested : ast.outermostWrapper(nested).parent;
  const [name] = ast.bindingNamesOf(nested).slice(-1);
  if (
    ast.isPlainAssignment(holder) &&
    ast.isThisAccess(ast.unwrap(holder.left)) &&
    ast.statementOf(holder)
  ) {
    return selfUsesOf(body)
      .filter(({ key, reads }) => key === name && reads)
      .map(({ node }) => node);
  }
  const isStored = ts.isFunctionDeclaration(holder) || ts.isVariableDeclaration(holder);
  if (isStored && name !== undefined) return ast.referencesTo(name, body.code);
  return ts.isExpressionStatement(holder) ? [] : [holder];
}

export function callsSuperSomewhere({ calls, helpers }: SuperCalls): boolean {
  return calls.length + helpers.length > 0;
}

/** The super calls of a method, or of each of a getter and a setter, that has any. */
export function superCallsOfMember(member: Member): SuperCalls[] {
  return bodyRolesOf(member)
    .flatMap((role) => {
      const body = ownBodyOf(member, role);
      return body ? superCallsOf(body, { key: member.key, role }) : [];
    })
    .filter(callsSuperSomewhere);
}

export function callsBase(member: Member): boolean {
  return superCallsOfMember(member).length > 0;
}
