import ts from 'typescript';
import { parentOf } from '../hierarchy/ancestors';
import { keyOf } from '../hierarchy/keys';
import type { ClassModel } from '../hierarchy/model';
import {
  type Access,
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
import { type Body, bodyOf, runningMemberOn } from './bodies';

const DEEPEST_HELPER = 8;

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

export function effectsOf({ fn, cls }: Body): Effect[] {
  return findAll(fn.body, isEffect, rebindsThis).map((node) => {
    const target = unwrap(targetOf(node));
    const access = accessOnSelf(target);
    const key = access && keyOf(nameNodeOf(access), cls.codebase);
    if (!access || key === undefined) return { node };
    const onSuper = isSuper(access.expression);
    const helper = ts.isCallExpression(node) && access === target ? { key, onSuper } : undefined;
    return { node, helper, member: onSuper ? undefined : key };
  });
}

function targetOf(effect: ts.Expression): ts.Expression {
  if (isAssignment(effect)) return effect.left;
  if (isIncrement(effect)) return effect.operand;
  return ts.isCallExpression(effect) || ts.isDeleteExpression(effect) ? effect.expression : effect;
}

/** `this.a` for `this.a.b.c`. */
function accessOnSelf(target: ts.Expression): Access | undefined {
  for (let node = target; isAccess(node); node = unwrap(node.expression)) {
    if (isThis(node.expression) || isSuper(node.expression)) return node;
  }
  return undefined;
}

function helperBodyOf({ helper }: Effect, { cls, isStatic }: Body): Body | undefined {
  const member =
    helper && runningMemberOn(helper.onSuper ? parentOf(cls) : cls, { ...helper, isStatic });
  return member && bodyOf(member);
}

/** A body's effects, with those of the methods that it calls on itself. */
function* effectsThroughHelpers(
  start: Body,
  except = start,
): Generator<{ effect: Effect; body: Body }> {
  const seen = new Set([start.fn, except.fn]);
  const queue = [{ body: start, depth: 0 }];
  for (const { body, depth } of queue) {
    for (const effect of effectsOf(body)) {
      yield { effect, body };
      const helper = depth < DEEPEST_HELPER ? helperBodyOf(effect, body) : undefined;
      if (!helper || seen.has(helper.fn)) continue;
      seen.add(helper.fn);
      queue.push({ body: helper, depth: depth + 1 });
    }
  }
}

/** Equal for two effects that do the same. A plain write is known by its target alone. */
function fingerprintOf({ node }: Effect, { fn }: Body): string {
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

export interface LostEffect {
  node: ts.Node;
  /** The class in whose code it stands. */
  cls: ClassModel;
}

/** The first thing that `base` does and `override` does not do itself. */
export function firstLostEffect(base: Body, override: Body): LostEffect | undefined {
  const repeated = new Set(
    // A call of the base on some other path is no repeat of its work.
    Array.from(effectsThroughHelpers(override, base))
      .filter(({ effect, body }) => helperBodyOf(effect, body)?.fn !== base.fn)
      .map(({ effect, body }) => fingerprintOf(effect, body)),
  );
  const visited = new Set<ts.Node>();
  const lostIn = (body: Body, depth: number): LostEffect | undefined => {
    if (visited.has(body.fn)) return undefined;
    visited.add(body.fn);
    const effects = effectsOf(body);
    const onSelfFirst = [
      ...effects.filter(({ member }) => member),
      ...effects.filter(({ member }) => !member),
    ];
    for (const effect of onSelfFirst) {
      if (repeated.has(fingerprintOf(effect, body))) continue;
      const helper = depth < DEEPEST_HELPER ? helperBodyOf(effect, body) : undefined;
      const lost = { node: effect.node, cls: body.cls };
      if (!helper) return lost;
      const inner = lostIn(helper, depth + 1);
      if (effect.helper?.onSuper) {
        if (inner) return inner;
        // An empty method of `this` is a hook, which a subclass may have filled in.
      } else if (inner || effectsOf(helper).length === 0) return lost;
    }
    return undefined;
  };
  return lostIn(base, 0);
}

/** Whether both bodies write or call one member of `this`, so that running both may do it twice. */
export function touchSameMember(one: Body, other: Body): boolean {
  const membersOf = (body: Body): string[] =>
    Array.from(effectsThroughHelpers(body)).flatMap(({ effect }) => effect.member ?? []);
  const touched = new Set(membersOf(one));
  return membersOf(other).some((member) => touched.has(member));
}
