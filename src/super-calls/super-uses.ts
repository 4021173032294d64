import ts from 'typescript';
import type { Body } from '../effects/bodies';
import { keyOf } from '../hierarchy/keys';
import { throughVariables } from '../hierarchy/variables';
import { cached } from '../syntax/cache';
import {
  type Access,
  accessedName,
  isAccess,
  isSuper,
  isThis,
  nameNodeOf,
  objectOf,
  staticCallName,
  unwrap,
} from '../syntax/expressions';
import {
  type FunctionWithBody,
  type Invocation,
  invocationOf,
  rebindsThis,
} from '../syntax/functions';
import { findAll } from '../syntax/walk';

/** A place where a body reaches for an inherited member past its own class. */
export interface SuperUse {
  /** `super.m`, `Parent.prototype.m`, or a variable that holds one of them. */
  node: ts.Expression;
  access: Access;
  key: string;
  invocation?: Invocation;
}

const candidatesIn = cached((fn: FunctionWithBody): { found: Access; node: ts.Expression }[] => {
  // Code without `super` keeps `this` in a variable, so its nested functions count too.
  const stopsAt = ts.isClassElement(fn) || ts.isArrowFunction(fn) ? rebindsThis : ts.isClassLike;
  return findAll(fn.body, isAccess, stopsAt).flatMap((found) => {
    const node = isSuper(found.expression) ? found : borrowedMethod(found);
    return node ? { found, node } : [];
  });
});

export function superUsesIn({ fn, cls: { codebase } }: Body): SuperUse[] {
  return candidatesIn(fn).flatMap(({ found, node }): SuperUse[] => {
    const access = throughVariables(node, codebase);
    if (!isAccess(access) || isThis(access.expression)) return [];
    if (node !== found && isSuper(access.expression) && access === node) return [];
    const key = keyOf(nameNodeOf(access), codebase);
    return key === undefined ? [] : [{ node, access, key, invocation: invocationOf(node) }];
  });
}

/** `f` in `f.call(this)`, `f.apply(this)` and `f.bind(this)`, or `A.prototype.f` on its own. */
function borrowedMethod(access: Access): ts.Expression | undefined {
  const { parent } = access;
  if (ts.isCallExpression(parent) && staticCallName(parent) === 'Reflect.apply') {
    return parent.arguments[0] === access ? access : undefined;
  }
  if (!['apply', 'bind', 'call'].includes(accessedName(access) ?? '')) return undefined;
  const method = unwrap(access.expression);
  const isOnThis = ts.isCallExpression(parent) && isThis(parent.arguments[0]);
  return isOnThis || (isAccess(method) && objectOf(method.expression, 'prototype'))
    ? method
    : undefined;
}

/** The calls by which a constructor runs its parent: `super(…)`, or `Parent.call(this, …)`. */
export function parentConstructorCalls({ fn }: Body): ts.CallExpression[] {
  const calls = findAll(fn.body, ts.isCallExpression, rebindsThis);
  if (ts.isConstructorDeclaration(fn)) return calls.filter(({ expression }) => isSuper(expression));
  return calls.filter((call) => {
    const isBorrowed = objectOf(call.expression, 'call') ?? objectOf(call.expression, 'apply');
    return (
      (!!isBorrowed && isThis(call.arguments[0])) ||
      ['Reflect.apply', 'Reflect.construct'].includes(staticCallName(call) ?? '')
    );
  });
}
