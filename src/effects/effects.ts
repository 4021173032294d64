import ts from 'typescript';
import { parentOf } from '../hierarchy/ancestors';
import { keyOf } from '../hierarchy/keys';
import {
  type Access,
  accessedName,
  isAccess,
  isAssignment,
  isIncrement,
  isPlainAssignment,
  isSuper,
  isThis,
  nameNodeOf,
  unwrap,
} from '../syntax/expressions';
import { isReference, parameterName, parametersOf, rebindsThis } from '../syntax/functions';
import { findAll, walk } from '../syntax/walk';
import { type Body, bodyOf, cachedByBody, runningMemberOn } from './bodies';

export const DEEPEST_HELPER = 8;

/** Something that a body does: a call, a write or a delete. */
export interface Effect {
  node: ts.Expression;
  /** The member of `this` that is written or called, directly or further in. */
  member?: string;
  /** The method of `this` or `super` that it calls. */
  helper?: { key: string; onSuper: boolean };
}

export function isEffect(node: ts.Node): node is ts.Expression {
  return (
    ts.isCallExpression(node) ||
    ts.isNewExpression(node) ||
    ts.isTaggedTemplateExpression(node) ||
    ts.isDeleteExpression(node) ||
    ts.isYieldExpression(node) ||
    isAssignment(node) ||
    isIncrement(node)
  );
}

export const effectsOf = cachedByBody(({ fn, cls }): Effect[] =>
  findAll(fn.body, isEffect, rebindsThis).map((node) => {
    const target = targetOf(node);
    const access = accessOnSelf(target);
    const key = access && keyOf(nameNodeOf(access), cls.codebase);
    if (!access || key === undefined) return { node };
    const onSuper = isSuper(access.expression);
    const helper = ts.isCallExpression(node) && access === target ? { key, onSuper } : undefined;
    return { node, helper, member: onSuper ? undefined : key };
  }),
);

/** What an effect writes, deletes or calls. */
export function targetOf(effect: ts.Expression): ts.Expression {
  if (isAssignment(effect)) return unwrap(effect.left);
  if (isIncrement(effect)) return unwrap(effect.operand);
  const hasTarget =
    ts.isCallExpression(effect) || ts.isNewExpression(effect) || ts.isDeleteExpression(effect);
  return hasTarget ? unwrap(effect.expression) : effect;
}

/** A target without its arguments and computed keys: `this.a.pipe.subscribe`, `this.map.[]`. */
export function pathOf(target: ts.Expression): string {
  const names: string[] = [];
  let node = unwrap(target);
  for (; isAccess(node) || ts.isCallExpression(node); node = unwrap(node.expression)) {
    if (isAccess(node)) names.unshift(accessedName(node) ?? '[]');
  }
  return [node.getText(), ...names].join('.');
}

/** `this.a` for `this.a.b.c`. */
function accessOnSelf(target: ts.Expression): Access | undefined {
  for (let node = target; isAccess(node); node = unwrap(node.expression)) {
    if (isThis(node.expression) || isSuper(node.expression)) return node;
  }
  return undefined;
}

/** The method that an effect calls, where the object is of the class `self`. */
export function helperBodyOf({ helper }: Effect, body: Body, self = body.cls): Body | undefined {
  const { cls, isStatic } = body;
  const member =
    helper && runningMemberOn(helper.onSuper ? parentOf(cls) : self, { ...helper, isStatic });
  return member && bodyOf(member);
}

/** A body, and the methods that it calls on an object of the class `self`, short of `except`. */
export function withHelpers(start: Body, self = start.cls, except = start): Body[] {
  const seen = new Set([start.fn, except.fn]);
  const queue = [{ body: start, depth: 0 }];
  for (const { body, depth } of queue) {
    for (const effect of depth < DEEPEST_HELPER ? effectsOf(body) : []) {
      const helper = helperBodyOf(effect, body, self);
      if (!helper || seen.has(helper.fn)) continue;
      seen.add(helper.fn);
      queue.push({ body: helper, depth: depth + 1 });
    }
  }
  return queue.map(({ body }) => body);
}

/** Equal for two effects that do the same. A plain write is known by its target alone. */
export function fingerprintOf({ node }: Effect, { fn }: Body): string {
  const parameters = parametersOf(fn).map(parameterName);
  const parts: (number | string)[] = [];
  walk(isPlainAssignment(node) ? node.left : node, (each) => {
    if (ts.isTypeNode(each) && !ts.isExpression(each)) return false;
    if (ts.isExpression(each) && unwrap(each) !== each) return true;
    if (ts.isQuestionDotToken(each)) return false;
    const position =
      ts.isIdentifier(each) && isReference(each) ? parameters.indexOf(each.text) : -1;
    if (position >= 0) parts.push(`parameter ${String(position)}`);
    else if (ts.isMemberName(each) || ts.isLiteralExpression(each)) parts.push(each.text);
    else parts.push(isIncrement(each) ? each.operator : each.kind);
    return true;
  });
  return parts.join(' ');
}
