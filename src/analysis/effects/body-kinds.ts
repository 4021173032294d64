import { isSuperProperty } from 'ts-api-utils';
import ts from 'typescript';
import * as ast from '../../ast';
import type { FunctionWithBody } from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import { cachedAlongChain } from '../../util';
import { type Body, bodyOf, type BodyRole, runtimeBaseOf, runtimeMemberOf } from './bodies';
import { logLevelOf, mayLog } from './logging';
import { onlyFails, saysNotImplemented } from './throwing';

/** What a member's body does, and so what skipping it loses. A `placeholder` only warns. */
type BodyKind = 'abstract' | 'empty' | 'fails' | 'placeholder' | 'unknown' | 'works';

/** The expressions that make up a body, or undefined where it has any other kind of statement. */
function expressionsOf({ body }: FunctionWithBody): ts.Expression[] | undefined {
  if (!ts.isBlock(body)) return [ast.withoutAwait(body)];
  const steps: ts.Expression[] = [];
  for (const statement of body.statements) {
    if (ts.isEmptyStatement(statement)) continue;
    if (!ts.isExpressionStatement(statement) && !ts.isReturnStatement(statement)) return undefined;
    const { expression } = statement;
    // `void unused;` and `'use strict';` do nothing.
    const operand =
      expression && ts.isVoidExpression(expression) ? expression.expression : expression;
    const isMarker = operand && ts.isExpressionStatement(statement) && ts.isToken(operand);
    if (expression && !isMarker) steps.push(ast.withoutAwait(expression));
  }
  return steps;
}

export function isEmptyPromise(expression: ts.Expression): boolean {
  return (
    ts.isCallExpression(expression) &&
    ast.staticCallName(expression) === 'Promise.resolve' &&
    expression.arguments.every(ast.isNullish)
  );
}

function isNothing(value: ts.Expression): boolean {
  return ast.isNullish(value) || isEmptyPromise(value);
}

export function isEmpty(fn: FunctionWithBody): boolean {
  return expressionsOf(fn)?.every(isNothing) ?? false;
}

export function onlyReturnsConstant(fn: FunctionWithBody): boolean {
  return isEmpty(fn) || !!expressionsOf(fn)?.every(ast.isConstant);
}

/** A body with a comment and no code was left empty on purpose. */
export function isOnlyComment({ body }: FunctionWithBody): boolean {
  const isBlank = ts.isBlock(body) && body.statements.length === 0;
  return isBlank && ast.commentsWithin(body).some((comment) => !ast.isDirective(comment));
}

/** Whether an expression is `super.m(…)` for the member's own name. */
export function callsOwnSuper(expression: ts.Expression, { key, owner }: Member): boolean {
  if (!ts.isCallExpression(expression)) return false;
  const callee = ast.unwrap(expression.expression);
  return isSuperProperty(callee) && classes.keyOfAccess(callee, owner.codebase) === key;
}

/** A method that only calls its parent has the same kind of body as the parent. */
function delegateOf(member: Member): Member | undefined {
  const running = runtimeMemberOf(member);
  const steps = running?.fn && expressionsOf(running.fn);
  const onlyChains = steps?.length === 1 && steps.every((step) => callsOwnSuper(step, member));
  return running && onlyChains ? classes.baseOf(running) : undefined;
}

function ownBodyKind(member: Member, role: BodyRole): BodyKind {
  if (classes.isAbstract(member)) return 'abstract';
  if (classes.isBuiltInMember(member)) {
    return member.kind === 'field' ? 'unknown' : 'works';
  }
  const body = bodyOf(member, role);
  if (!body) return 'unknown';
  if (isEmpty(body.fn)) return 'empty';
  if (onlyFails(body)) return 'fails';
  if (onlyWarns(body)) return 'placeholder';
  return classes.isTaggedAbstract(member) && !ast.mentionsThis(body.code) ? 'abstract' : 'works';
}

/** Whether a body only logs: warnings, or that it is to be implemented. */
function onlyWarns(body: Body): boolean {
  const steps = expressionsOf(body.fn)?.filter((step) => !isNothing(step));
  if (steps?.every((step) => logLevelOf(step) === 'warning')) return true;
  return !!steps?.every(mayLog) && saysNotImplemented(body);
}

const kindOfMethod = cachedAlongChain<Member, BodyKind>(
  delegateOf,
  (member, delegated) => delegated ?? ownBodyKind(member, 'method'),
);

export function bodyKindOf(member: Member, role: BodyRole = 'method'): BodyKind {
  return role === 'method' ? kindOfMethod(member) : ownBodyKind(member, role);
}

/** The body that `super` runs in an override, if that does more than fail, warn or nothing. */
export function workingBaseBodyOf(member: Member): Body | undefined {
  const running = runtimeBaseOf(member);
  return running && bodyKindOf(running) === 'works' ? bodyOf(running) : undefined;
}
