// What an inherited method does with one of its arguments.
import ts from 'typescript';
import { bodiesOfClass, type Body, bodyOf, runtimeMemberOf } from '../../effects/bodies';
import { followCalls } from '../../effects/helpers';
import { memberOfThisIn, selfUsesOf } from '../../effects/summary';
import { onlyThrows } from '../../effects/throwing';
import type { Member } from '../../hierarchy/model';
import { baseOf, isTypeOnly } from '../../members/member-traits';
import { ownMember } from '../../members/members';
import { unwrap, wrapped } from '../../syntax/expressions';
import { parameterName, parametersOf, referencesTo } from '../../syntax/functions';
import { ownSuperCallsOf } from './overrides';

/** A method that only hands an argument on uses it as far as its own base does. */
export function usesOfArgument(
  method: Member,
  position: number,
  follow = followCalls<ts.Node[]>(),
): ts.Node[] {
  const body = bodyOf(method);
  const parameter = body && parametersOf(body.fn)[position];
  if (!parameter || onlyThrows(body)) return [];
  const name = parameterName(parameter);
  if (name === undefined) return [parameter];
  const calls = ownSuperCallsOf(method, body);
  const next = baseOf(runtimeMemberOf(method) ?? method);
  const usesBehind = (reference: ts.Identifier): ts.Node[] => {
    if (ts.isExpressionStatement(reference.parent) || ts.isVoidExpression(reference.parent))
      return [];
    const handedOnAt = Math.max(
      ...calls.map(({ invocation }) => invocation.args.map(unwrap).indexOf(reference)),
      -1,
    );
    if (handedOnAt < 0) return [reference];
    return next ? usesOfArgument(next, handedOnAt, follow) : [];
  };
  return (
    follow(parameter, () => [...new Set(referencesTo(name, body.fn).flatMap(usesBehind))]) ?? []
  );
}

/**
 * `this.schema.parse(options)` in the base, where the class supplies a `schema` and never uses it.
 * That shows the argument to be meant for the base, although the override reads it too.
 */
export function feedsOwnMember(use: ts.Node, { cls, isStatic, fn }: Body): boolean {
  const call = wrapped(use).parent;
  const key = ts.isCallExpression(call)
    ? memberOfThisIn(call.expression, call, cls.codebase)
    : undefined;
  const supplied = key === undefined ? undefined : ownMember(cls, { key, isStatic });
  if (supplied?.origin !== 'written' || isTypeOnly(supplied) || supplied.fn === fn) return false;
  return bodiesOfClass(cls)
    .filter((body) => body.fn !== supplied.fn)
    .flatMap(selfUsesOf)
    .every((each) => each.key !== key);
}
