// What an inherited method does with one of its arguments.
import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import { ownSuperCallsOf } from './overrides';

/** A method that only passes an argument on uses it as far as its own base does. */
export function usesOfArgument(
  method: Member,
  position: number,
  follow = analysis.followCalls<ts.Node[]>(),
): ts.Node[] {
  const body = analysis.bodyOf(method);
  const parameter = body && ast.parametersOf(body.fn)[position];
  if (!parameter || analysis.onlyThrows(body)) return [];
  const name = ast.parameterName(parameter);
  if (name === undefined) return [parameter];
  const calls = ownSuperCallsOf(method, body);
  const next = classes.baseOf(analysis.runtimeMemberOf(method) ?? method);
  const usesBehind = (reference: ts.Identifier): ts.Node[] => {
    if (ts.isExpressionStatement(reference.parent) || ts.isVoidExpression(reference.parent))
      return [];
    const passedOnAt = Math.max(
      ...calls.map(({ invocation }) => invocation.args.map(ast.unwrap).indexOf(reference)),
      -1,
    );
    if (passedOnAt < 0) return [reference];
    return next ? usesOfArgument(next, passedOnAt, follow) : [];
  };
  return (
    follow(parameter, () => [...new Set(ast.referencesTo(name, body.fn).flatMap(usesBehind))]) ?? []
  );
}

/**
 * `this.schema.parse(options)` in the base, where the class supplies a `schema` and never uses it.
 * That shows the argument to be meant for the base, although the override reads it too.
 */
export function feedsOwnMember(use: ts.Node, { cls, isStatic, fn }: Body): boolean {
  const call = ast.outermostWrapper(use).parent;
  const key = ts.isCallExpression(call)
    ? analysis.memberOfThisIn(call.expression, call, cls.codebase)
    : undefined;
  const supplied = key === undefined ? undefined : classes.ownMember(cls, { key, isStatic });
  if (supplied?.origin !== 'written' || classes.isTypeOnly(supplied) || supplied.fn === fn)
    return false;
  return analysis
    .bodiesOfClass(cls)
    .filter((body) => body.fn !== supplied.fn)
    .flatMap(analysis.selfUsesOf)
    .every((each) => each.key !== key);
}
