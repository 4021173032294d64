// What a body reads, writes and calls, collected in one pass that all other analyses share.
import { isSuperProperty } from 'ts-api-utils';
import ts from 'typescript';
import * as ast from '../../ast';
import type { Access, Invocation, Usage } from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Codebase } from '../../classes';
import { immediateNodesOf, isCaught } from '../flow/paths';
import { bodiesOfClass, cachedByCode, type Code } from './bodies';

interface UseOfMember extends Usage {
  name: ts.Node;
  key: string;
  invocation?: Invocation;
  /** It is called, with the same object as `this`. */
  isCalled: boolean;
  /** It is in a nested function, and so runs later, if at all. */
  isDeferred: boolean;
}

/** `this.name`, `self.name` or `const { name } = this`. */
interface OwnUse extends UseOfMember {
  isOnParent: false;
  node: Access | ts.BindingElement;
}

/** `super.name`, or a method that is borrowed: `Parent.prototype.name.call(this)`. */
export interface SuperUse extends UseOfMember {
  isOnParent: true;
  /** The access, or a variable that holds it. */
  node: ts.Expression;
  access: Access;
}

/** A place where code uses a member of the object that it runs on. */
export type SelfUse = OwnUse | SuperUse;

/** A call, a `new`, a write, a `delete` or a `yield`. */
export interface Effect {
  node: ts.Expression;
  /** The member of `this` that is written or called, directly or further in. */
  member?: string;
  /** The method of `this` or `super` that it calls. */
  helper?: SelfUse;
  isDeferred: boolean;
}

/** Each list is in source order, an outer node before those inside it. */
export interface Summary {
  uses: SelfUse[];
  effects: Effect[];
  /** Each `await`, `for await` and `throw` outside nested functions. */
  interruptions: ts.Node[];
}

export function isEffect(node: ts.Node): node is ts.Expression {
  return (
    ts.isCallOrNewExpression(node) ||
    ts.isTaggedTemplateExpression(node) ||
    ts.isDeleteExpression(node) ||
    ts.isYieldExpression(node) ||
    ast.isAssignment(node) ||
    ast.isIncrement(node)
  );
}

/** A summary that needed no lookup depends only on its own file, and survives edits of others. */
const fileLocalSummaries = new WeakMap<ts.Node, Summary>();

export const summaryOf = cachedByCode(({ code, cls: { codebase } }: Code): Summary => {
  const lookups: ts.Node[] = [];
  const definitionOf: Codebase['definitionOf'] = (name) => {
    lookups.push(name);
    return codebase.definitionOf(name);
  };
  const { program, settings, checker } = codebase;
  const summary =
    fileLocalSummaries.get(code) ?? summarize(code, { program, settings, checker, definitionOf });
  if (lookups.length === 0) fileLocalSummaries.set(code, summary);
  return summary;
});

function summarize(code: ts.Node, codebase: Codebase): Summary {
  const summary: Summary = { uses: [], effects: [], interruptions: [] };
  const calls = new Map<ts.Node | undefined, Effect>();
  let endOfDeferred = 0;
  ast.walkBranches(code, (node) => {
    if (ast.isDeferredCode(node)) endOfDeferred = Math.max(endOfDeferred, node.end);
    const isDeferred = node.end <= endOfDeferred;
    if (isEffect(node)) {
      const effect = {
        node,
        member: memberOfThisIn(ast.targetOf(node), code, codebase),
        isDeferred,
      };
      summary.effects.push(effect);
      calls.set(node, effect);
    } else if (!isDeferred && (ast.isAwaiting(node) || ts.isThrowStatement(node))) {
      summary.interruptions.push(node);
    }
    const use = selfUseAt(node, code, codebase, isDeferred);
    const call = use?.isCalled ? calls.get(use.invocation?.call) : undefined;
    if (use) summary.uses.push(use);
    if (call) call.helper = use;
    return !ts.isClassLike(node);
  });
  return summary;
}

/** The member of `this` that an expression is, or lies in: `a` for `this.a.b`. */
export function memberOfThisIn(
  expression: ts.Expression,
  code: ts.Node,
  codebase: Codebase,
): string | undefined {
  const { root, names } = ast.accessPathOf(expression, code);
  return names[0] && ast.isThis(root, code) ? classes.keyOf(names[0], codebase) : undefined;
}

function selfUseAt(
  found: ts.Node,
  code: ts.Node,
  codebase: Codebase,
  isDeferred: boolean,
): SelfUse | undefined {
  // In a nested function, `this` may be another object.
  const isSelf = (object: ts.Expression | undefined): boolean =>
    ast.isThis(object, isDeferred ? code : undefined);
  const describe = (node: ts.Node, name: ts.Node): UseOfMember | undefined => {
    const [key, invocation] = [classes.keyOf(name, codebase), ast.invocationOf(node)];
    const isCalled = invocation?.form === 'direct' || isSelf(invocation?.thisArgument);
    return key === undefined
      ? undefined
      : { name, key, invocation, isCalled, isDeferred, ...ast.usageOf(node) };
  };
  const onParent = (node: ts.Expression, access: Access): SuperUse | undefined => {
    const use = describe(node, ast.nameNodeOf(access));
    return use && { ...use, isOnParent: true, node, access };
  };
  if (ts.isCallExpression(found)) {
    const borrowed = methodBorrowedBy(found, isSelf);
    const access = borrowed && classes.valueBehindVariables(borrowed, codebase);
    if (!access || !ast.isAccess(access) || isSelf(access.expression)) return undefined;
    return access === borrowed && ast.isSuper(access.expression)
      ? undefined
      : onParent(borrowed, access);
  }
  if (isSuperProperty(found)) {
    return ast.thisContainerOf(found) === ast.thisContainerOf(code)
      ? onParent(found, found)
      : undefined;
  }
  if (!ast.isAccess(found) && !ts.isBindingElement(found)) return undefined;
  if (!isSelf(ast.isAccess(found) ? found.expression : ast.destructuredObjectOf(found)))
    return undefined;
  const use = describe(
    found,
    ast.isAccess(found) ? ast.nameNodeOf(found) : (found.propertyName ?? found.name),
  );
  return use && { ...use, isOnParent: false, node: found };
}

/** `f` in `f.call(this)`, `f.apply(this)` and `f.bind(this)`, or a prototype's on any object. */
function methodBorrowedBy(
  call: ts.CallExpression,
  isSelf: (object: ts.Expression | undefined) => boolean,
): ts.Expression | undefined {
  const { callee, form, thisArgument } = ast.asInvocation(call);
  const method = form === 'direct' ? ast.objectOf(callee, 'bind') : callee;
  const isOnPrototype =
    !!method && ast.isAccess(method) && !!ast.objectOf(method.expression, 'prototype');
  return method && (isOnPrototype || isSelf(thisArgument ?? call.arguments[0]))
    ? method
    : undefined;
}

export function effectsOf(code: Code | undefined): Effect[] {
  return code ? summaryOf(code).effects : [];
}

export function throwsIn(code: Code): ts.ThrowStatement[] {
  return summaryOf(code).interruptions.filter(ts.isThrowStatement);
}

export function callsIn(code: Code | undefined): ts.CallExpression[] {
  return effectsOf(code)
    .map(({ node }) => node)
    .filter(ts.isCallExpression);
}

/** The uses on any path, also those in nested functions. */
export function selfUsesOf(code: Code | undefined): SelfUse[] {
  return code ? summaryOf(code).uses : [];
}

/** The uses in all of a class's own code, or only in its static or its instance code. */
export function selfUsesInClass(cls: ClassModel, isStatic?: boolean): SelfUse[] {
  return bodiesOfClass(cls)
    .filter((body) => isStatic === undefined || body.isStatic === isStatic)
    .flatMap(selfUsesOf);
}

/** No use of the parent can be written without one of these words. Most overrides have none. */
const MAY_USE_PARENT = /super|call|apply|bind/;

export function superUsesOf(code: Code | undefined): SuperUse[] {
  const text = code?.code.getSourceFile().text.slice(code.code.pos, code.code.end) ?? '';
  return MAY_USE_PARENT.test(text) ? selfUsesOf(code).filter((use) => use.isOnParent) : [];
}

export function superUsesOfKey(code: Code | undefined, key: string): SuperUse[] {
  return superUsesOf(code).filter((use) => use.key === key);
}

/** The uses on any path, outside nested functions. */
export function possibleUsesOf(code: Code): SelfUse[] {
  return selfUsesOf(code).filter(({ isDeferred }) => !isDeferred);
}

/** The uses that every run makes before it returns, in that order, with no `catch` around them. */
export const certainUsesOf = cachedByCode((code: Code): SelfUse[] =>
  possibleUsesOf(code).length > 0 ? usesAmong(immediateNodesOf(code.code), code) : [],
);

export function usesAmong(nodes: ts.Node[], code: Code): SelfUse[] {
  const byNode = new Map<ts.Node, SelfUse>(selfUsesOf(code).map((use) => [use.node, use]));
  return nodes.flatMap((node) => byNode.get(node) ?? []).filter(({ node }) => !isCaught(node));
}
