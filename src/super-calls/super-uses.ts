import ts from 'typescript';
import type { Body } from '../effects/bodies';
import { selfTestFor } from '../effects/self-uses';
import { isDiscarded, withAwait } from '../flow/discarded';
import { ancestorsOf } from '../hierarchy/ancestors';
import { constructorWritesOf } from '../hierarchy/declared-members';
import { classNamedBy } from '../hierarchy/evaluate';
import { parentExpressionOf } from '../hierarchy/heritage';
import { keyOf } from '../hierarchy/keys';
import { throughVariables } from '../hierarchy/variables';
import { cached } from '../syntax/cache';
import {
  type Access,
  accessedName,
  isAccess,
  isSuper,
  isThis,
  isThisAccess,
  nameNodeOf,
  objectOf,
  staticCallName,
  unwrap,
  wrapped,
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
  const text = fn.getSourceFile().text.slice(fn.body.pos, fn.end);
  if (!/\b(?:super|call|apply|bind)\b/.test(text)) return [];
  // Code without `super` keeps `this` in a variable, so its nested functions count too.
  const stopsAt = ts.isClassElement(fn) || ts.isArrowFunction(fn) ? rebindsThis : ts.isClassLike;
  return findAll(fn.body, isAccess, stopsAt).flatMap((found) => {
    const node = isSuper(found.expression) ? found : borrowedMethod(found, fn);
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
function borrowedMethod(access: Access, fn: FunctionWithBody): ts.Expression | undefined {
  const { parent } = access;
  if (ts.isCallExpression(parent) && staticCallName(parent) === 'Reflect.apply') {
    return parent.arguments[0] === access ? access : undefined;
  }
  if (!['apply', 'bind', 'call'].includes(accessedName(access) ?? '')) return undefined;
  const method = unwrap(access.expression);
  const isOnThis = ts.isCallExpression(parent) && selfTestFor(fn.body)(parent.arguments[0]);
  return isOnThis || (isAccess(method) && objectOf(method.expression, 'prototype'))
    ? method
    : undefined;
}

/**
 * Calls of the inherited method that its name gives away: `Parent.init()` in a static method, and
 * `baseInit.call(this)` where the variable's value is out of sight.
 */
export function aliasedCallsOf(key: string, { fn, cls, isStatic }: Body): ts.CallExpression[] {
  return findAll(fn.body, ts.isCallExpression, rebindsThis).filter((call) => {
    const holder = isStatic ? objectOf(call.expression, key) : undefined;
    const named = holder && classNamedBy(holder, cls.codebase);
    if (named) return ancestorsOf(cls).includes(named);
    const alias = objectOf(call.expression, 'call') ?? objectOf(call.expression, 'apply');
    return (
      !!alias &&
      ts.isIdentifier(alias) &&
      alias.text.toLowerCase().endsWith(key.toLowerCase()) &&
      selfTestFor(fn.body)(call.arguments[0]) &&
      !isAccess(throughVariables(alias, cls.codebase))
    );
  });
}

/** `super.init;` or `await super.init`: a method that is named and then thrown away. */
export function isNeverCalled({ node, invocation }: SuperUse): boolean {
  const { parent } = wrapped(withAwait(node));
  return !invocation && (isDiscarded(withAwait(node)) || ts.isReturnStatement(parent));
}

const superCallsIn = cached((constructor: FunctionWithBody): ts.CallExpression[] =>
  findAll(constructor.body, ts.isCallExpression, rebindsThis).filter(({ expression }) =>
    isSuper(expression),
  ),
);

/** The calls by which a constructor runs its parent: `super(…)`, or `Parent.call(this, …)`. */
export function parentConstructorCalls({ fn, cls }: Body): ts.CallExpression[] {
  if (ts.isConstructorDeclaration(fn)) return superCallsIn(fn);
  const calls = findAll(fn.body, ts.isCallExpression, rebindsThis);
  const isSelf = selfTestFor(fn.body);
  const borrows = ({ expression, arguments: [first] }: ts.CallExpression): boolean =>
    !!(objectOf(expression, 'call') ?? objectOf(expression, 'apply')) && isSelf(first);
  // Before `call` existed, code stored the parent on the object: `this.base = Parent; this.base()`.
  const parent = parentExpressionOf(cls)?.getText();
  const storedAs = constructorWritesOf(fn)
    .filter(({ value }) => value?.getText() === parent)
    .map(({ name }) => name.getText());
  return calls.filter((call) => {
    return (
      borrows(call) ||
      (isThisAccess(call.expression) && storedAs.includes(accessedName(call.expression) ?? '')) ||
      ['Reflect.apply', 'Reflect.construct'].includes(staticCallName(call) ?? '')
    );
  });
}
