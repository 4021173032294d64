// What a condition or a write implies about an object's state, in a form that can be compared.
import ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Codebase } from '../../classes';
import { type Body, bodyOf, findRuntimeMember } from '../effects/bodies';
import { helperBodyOf } from '../effects/helpers';
import { type Effect, effectsOf } from '../effects/summary';
import { subjectOf } from '../flow/conditions';

/** That some state is set or unset, or that it equals a value or does not. */
export interface Fact {
  path: string;
  value?: string;
  holds: boolean;
  /** The expression that is tested, or the write. */
  node: ts.Expression;
}

export function factsAgree(one: Fact, other: Fact): boolean {
  if (one.path !== other.path) return false;
  // Equal to one value implies unequal to any other.
  return one.value === other.value
    ? one.holds === other.holds
    : one.value !== undefined && other.value !== undefined && one.holds && !other.holds;
}

/** What is known of `this` when a condition evaluates to `outcome`. */
export function factOf(condition: ts.Expression, outcome: boolean, body: Body): Fact | undefined {
  const { tested, value, isPositive } = testIn(condition, body.cls.codebase);
  const path = statePathOf(tested, body);
  if (path === undefined) return undefined;
  return { path, value, holds: outcome === isPositive, node: tested };
}

interface Test {
  tested: ts.Expression;
  value?: string;
  isPositive: boolean;
}

function testIn(condition: ts.Expression, codebase: Codebase): Test {
  const comparison = comparisonWithValue(condition, codebase);
  if (comparison) return comparison;
  const { subject, whenSet } = subjectOf(condition);
  const inner = subjectOf(classes.valueBehindVariables(subject, codebase));
  return { tested: inner.subject, isPositive: whenSet === inner.whenSet };
}

/** `this.state === State.Closed`: a comparison with a specific value, not a test for presence. */
function comparisonWithValue(condition: ts.Expression, codebase: Codebase): Test | undefined {
  const node = ast.unwrap(condition);
  if (ast.isNegation(node)) {
    const inner = comparisonWithValue(node.operand, codebase);
    return inner && { ...inner, isPositive: !inner.isPositive };
  }
  const equality = ast.equalityIn(node);
  if (!equality) return undefined;
  const { left, right, isEqual } = equality;
  const [tested, other] = ast.isThis(ast.accessPathOf(right).root) ? [right, left] : [left, right];
  const value = fixedValueOf(other);
  return value === undefined || ts.isTypeOfExpression(tested)
    ? undefined
    : { tested: classes.valueBehindVariables(tested, codebase), value, isPositive: isEqual };
}

/** A literal, or a name from outside the method, such as an enum's member. */
function fixedValueOf(given: ts.Expression): string | undefined {
  const value = ast.unwrap(given);
  if (ts.isLiteralExpression(value)) return value.text;
  const { root } = ast.accessPathOf(value);
  const isOuterName =
    ts.isIdentifier(root) &&
    !ast.isUndefined(root) &&
    !ast.isDeclaredIn(ast.thisContainerOf(root) ?? root, root);
  return isOuterName ? ast.dottedPathOf(value) : undefined;
}

/** What the getter or method behind `this.isDone` or `this.isDone()` returns, if that is all it does. */
export function queryResultOf(
  tested: ts.Expression,
  { cls, isStatic }: Body,
): ts.Expression | undefined {
  const isQuery = ts.isCallExpression(tested) && tested.arguments.length === 0;
  const { root, names } = ast.accessPathOf(isQuery ? tested.expression : tested);
  const ref = { key: names.map(ast.textOfName).join('.'), isStatic };
  const member = ast.isThis(root) ? findRuntimeMember(cls, ref) : undefined;
  return ast.onlyResultOf(bodyOf(member, isQuery ? 'method' : 'get')?.fn);
}

/** `this.store.isDisposed`. A getter or a method that only returns a field counts as the field. */
function statePathOf(tested: ts.Expression, body: Body): string | undefined {
  const isQuery = ts.isCallExpression(tested) && tested.arguments.length === 0;
  const { root, names } = ast.accessPathOf(isQuery ? tested.expression : tested);
  if (!ast.isThis(root) || names.length === 0) return undefined;
  const field = queryResultOf(tested, body);
  return ast.dottedPathOf(field && ast.isThisAccess(field) ? field : tested);
}

/** What a body makes true of `this`. */
export function writtenFactsOf(body: Body): Fact[] {
  return effectsOf(body).flatMap((effect): Fact[] => {
    const { node, member } = effect;
    if (member === undefined) return [];
    if (effect.helper) return factsOfSetter(effect, body);
    const path = ast.dottedPathOf(ast.targetOf(node));
    if (ts.isDeleteExpression(node)) return [{ path, holds: false, node }];
    if (!ast.isAssignment(node) || (!ast.isPlainAssignment(node) && !ast.shortCircuits(node)))
      return [];
    const value = fixedValueOf(node.right);
    const facts: Fact[] = [{ path, holds: ast.truthOf(node.right) !== false, node }];
    return value === undefined ? facts : [...facts, { path, value, holds: true, node }];
  });
}

/** `this.setPhase('ending')`, where that method assigns its parameter to a field. */
function factsOfSetter(call: Effect, body: Body): Fact[] {
  const [argument] = call.helper?.invocation?.args ?? [];
  const value = argument && fixedValueOf(argument);
  const setter = value === undefined ? undefined : helperBodyOf(call, body);
  const [parameter] = setter ? ast.parametersOf(setter.fn) : [];
  return effectsOf(parameter && setter).flatMap(({ node }) =>
    ast.isPlainAssignment(node) &&
    parameter &&
    ast.isNamed(ast.unwrap(node.right), ast.parameterName(parameter))
      ? { path: ast.dottedPathOf(node.left), value, holds: true, node: call.node }
      : [],
  );
}
