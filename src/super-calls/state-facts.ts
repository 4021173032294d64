// What a condition or a write says of an object's state, in a form that can be compared.
import ts from 'typescript';
import { type Body, bodyOf, runningMemberOn } from '../effects/bodies';
import { effectsOf, pathOf, targetOf } from '../effects/effects';
import { subjectOf } from '../flow/conditions';
import type { Codebase } from '../hierarchy/model';
import { throughVariables } from '../hierarchy/variables';
import {
  isAccess,
  isAssignment,
  isNegation,
  isNullish,
  isPlainAssignment,
  isThis,
  isThisAccess,
  rootOf,
  shortCircuits,
  unwrap,
} from '../syntax/expressions';
import { returnedExpressions } from '../syntax/functions';

/** That some state is set or unset, or that it equals a value or does not. */
export interface Fact {
  path: string;
  value?: string;
  holds: boolean;
  /** The expression that is tested, or the write. */
  node: ts.Expression;
}

export function agrees(one: Fact, other: Fact): boolean {
  if (one.path !== other.path) return false;
  // Being one value is not being another.
  return one.value === other.value
    ? one.holds === other.holds
    : one.value !== undefined && other.value !== undefined && one.holds && !other.holds;
}

/** What is known of `this` when a condition comes out as `outcome`. */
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
  const equality = equalityIn(condition);
  const { subject, whenSet } = subjectOf(condition);
  if (equality) return { tested: throughVariables(equality.left, codebase), ...equality };
  const held = throughVariables(subject, codebase);
  const inner = subjectOf(held);
  return { tested: inner.subject, isPositive: whenSet === inner.whenSet };
}

/** `this.state === State.Closed`: a comparison with a value that is more than set or unset. */
function equalityIn(
  condition: ts.Expression,
): { left: ts.Expression; value: string; isPositive: boolean } | undefined {
  const node = unwrap(condition);
  if (isNegation(node)) {
    const inner = equalityIn(node.operand);
    return inner && { ...inner, isPositive: !inner.isPositive };
  }
  const operator = ts.isBinaryExpression(node) ? node.operatorToken.getText() : '';
  if (!ts.isBinaryExpression(node) || !/^[=!]==?$/.test(operator)) return undefined;
  const [left, right] = isThis(rootOf(node.right))
    ? [node.right, node.left]
    : [node.left, node.right];
  const value = namedValueOf(right);
  return value === undefined || ts.isTypeOfExpression(left)
    ? undefined
    : { left, value, isPositive: operator.startsWith('=') };
}

function namedValueOf(given: ts.Expression): string | undefined {
  const value = unwrap(given);
  if (ts.isLiteralExpression(value)) return value.text;
  const root = rootOf(value);
  return ts.isIdentifier(root) && /^\p{Lu}/u.test(root.text) ? value.getText() : undefined;
}

/** `this.store.isDisposed`. A getter or a method that only hands a field out stands for the field. */
function statePathOf(tested: ts.Expression, { cls, isStatic }: Body): string | undefined {
  const { codebase } = cls;
  const definition = ts.isIdentifier(tested) ? codebase.definitionOf(tested) : undefined;
  if (definition && ts.isBindingElement(definition)) {
    const { parent: holder } = definition.parent;
    const name = (definition.propertyName ?? definition.name).getText();
    return ts.isVariableDeclaration(holder) && isThis(holder.initializer)
      ? `this.${name}`
      : undefined;
  }
  const isQuery = ts.isCallExpression(tested) && tested.arguments.length === 0;
  const access = isQuery ? unwrap(tested.expression) : tested;
  if (!isAccess(access) || !isThis(throughVariables(rootOf(access), codebase))) return undefined;
  const path = pathOf(access).replace(/^[^.]*/, 'this');
  const member = runningMemberOn(cls, { key: path.slice('this.'.length), isStatic });
  const reader = member && bodyOf(member, isQuery ? 'method' : 'get');
  const [field, ...others] = reader ? returnedExpressions(reader.fn).map(unwrap) : [];
  const isHandedOut = !!field && others.length === 0 && isThisAccess(field);
  return isHandedOut ? pathOf(field) : path;
}

/** What a body makes true of `this`. */
export function writtenFactsOf(body: Body): Fact[] {
  return effectsOf(body).flatMap(({ node, member }): Fact[] => {
    if (member === undefined) return [];
    const path = pathOf(targetOf(node));
    if (ts.isDeleteExpression(node)) return [{ path, holds: false, node }];
    if (!isAssignment(node) || (!isPlainAssignment(node) && !shortCircuits(node))) return [];
    const value = namedValueOf(node.right);
    const isUnset = isNullish(node.right) || /^(?:false|0|''|"")$/.test(node.right.getText());
    const facts: Fact[] = [{ path, holds: !isUnset, node }];
    return value === undefined ? facts : [...facts, { path, value, holds: true, node }];
  });
}
