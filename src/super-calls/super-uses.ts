import ts from 'typescript';
import type { Body } from '../effects/bodies';
import { callsIn, type SuperUse } from '../effects/summary';
import { isDiscarded, withAwait } from '../flow/value-uses';
import { ancestorsOf } from '../hierarchy/ancestors';
import { classNamedBy } from '../hierarchy/evaluate';
import { parentExpressionOf } from '../hierarchy/heritage';
import { constructorWritesOf } from '../members/declared-members';
import { throughVariables } from '../symbols/constants';
import { isAccess, isSuper, objectOf, staticCallName, wrapped } from '../syntax/expressions';
import { asInvocation } from '../syntax/invocations';
import { isThis } from '../variables/aliases';
import { dottedPathOf, isSameCode, textOfName } from '../variables/same-code';

/**
 * Calls of the inherited method that its name gives away: `Parent.init()` in a static method, and
 * `baseInit.call(this)` where the variable's value is out of sight.
 */
export function aliasedCallsOf(key: string, body: Body): ts.CallExpression[] {
  const { cls, code, isStatic } = body;
  return callsIn(body).filter((call) => {
    const holder = isStatic ? objectOf(call.expression, key) : undefined;
    const named = holder && classNamedBy(holder, cls.codebase);
    if (named) return ancestorsOf(cls).includes(named);
    const { callee: alias, thisArgument } = asInvocation(call);
    return (
      ts.isIdentifier(alias) &&
      alias.text.toLowerCase().endsWith(key.toLowerCase()) &&
      isThis(thisArgument, code) &&
      !isAccess(throughVariables(alias, cls.codebase))
    );
  });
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
