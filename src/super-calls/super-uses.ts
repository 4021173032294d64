import ts from 'typescript';
import type { Body } from '../effects/bodies';
import { callsIn, type SuperUse } from '../effects/summary';
import { isDiscarded, withAwait } from '../flow/value-uses';
import { ancestorsOf } from '../hierarchy/ancestors';
import { classNamedBy } from '../hierarchy/evaluate';
import { parentExpressionOf } from '../hierarchy/heritage';
import { constructorWritesOf } from '../members/declared-members';
import { findMember } from '../members/members';
import { namedReceiver } from '../members/receivers';
import { throughVariables } from '../symbols/constants';
import {
  accessedName,
  isAccess,
  isSuper,
  objectOf,
  staticCallName,
  wrapped,
} from '../syntax/expressions';
import { asInvocation } from '../syntax/invocations';
import { isThis, isThisAccess } from '../variables/aliases';
import { dottedPathOf, isSameCode, textOfName } from '../variables/same-code';

/**
 * Calls of the inherited method that its name gives away: `Parent.init()` in a static method,
 * `baseInit.call(this)` where the variable's value is out of sight, and `this.baseInit()` where that
 * member holds it.
 */
export function aliasedCallsOf(key: string, body: Body): ts.CallExpression[] {
  const { cls, code, isStatic } = body;
  return callsIn(body).filter((call) => {
    const holder = isStatic ? objectOf(call.expression, key) : undefined;
    const named = holder && classNamedBy(holder, cls.codebase);
    if (named) return ancestorsOf(cls).includes(named);
    const { callee: alias, thisArgument } = asInvocation(call);
    if (isThisAccess(alias)) return holdsInherited(accessedName(alias), key, body);
    return (
      ts.isIdentifier(alias) &&
      alias.text.toLowerCase().endsWith(key.toLowerCase()) &&
      isThis(thisArgument, code) &&
      !isAccess(throughVariables(alias, cls.codebase))
    );
  });
}

/** `Sub.prototype.baseInit = Parent.prototype.init`, or the field `baseInit = super.init`. */
function holdsInherited(name: string | undefined, key: string, { cls, isStatic }: Body): boolean {
  const value = name === undefined ? undefined : findMember(cls, { key: name, isStatic })?.value;
  const method = value && throughVariables(value, cls.codebase);
  const bound = method && ts.isCallExpression(method) && objectOf(method.expression, 'bind');
  const holder = objectOf(bound || method, key);
  const named = holder && namedReceiver(holder, cls.codebase);
  return !!named && ancestorsOf(cls).includes(named.cls);
}

/** `super.init;` or `await super.init`: a method that is named and then thrown away. */
export function isNeverCalled({ node, invocation }: SuperUse): boolean {
  const { parent } = wrapped(withAwait(node));
  return !invocation && (isDiscarded(withAwait(node)) || ts.isReturnStatement(parent));
}

/** The calls by which a constructor runs its parent: `super(…)`, or `Parent.call(this, …)`. */
export function parentConstructorCalls(body: Body | undefined): ts.CallExpression[] {
  if (!body) return [];
  const { fn, cls, code } = body;
  if (ts.isConstructorDeclaration(fn))
    return callsIn(body).filter(({ expression }) => isSuper(expression));
  // Before `call` existed, code stored the parent on the object: `this.base = Parent; this.base()`.
  const storedAs = constructorWritesOf(fn)
    .filter(({ value }) => isSameCode(value, parentExpressionOf(cls)))
    .map(({ name }) => `this.${textOfName(name)}`);
  return callsIn(body).filter(
    (call) =>
      isThis(asInvocation(call).thisArgument, code) ||
      storedAs.includes(dottedPathOf(call.expression)) ||
      staticCallName(call) === 'Reflect.construct',
  );
}
