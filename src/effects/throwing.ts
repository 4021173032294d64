// Whether a body does nothing but fail, and whether a call ever comes back.
import ts from 'typescript';
import { alwaysRuns } from '../flow/paths';
import { isValueUsed, statementsAfter } from '../flow/value-uses';
import type { Member } from '../hierarchy/model';
import { isTaggedAbstract, visibilityOfMember } from '../members/member-traits';
import { findMember } from '../members/members';
import { namedReceiver } from '../members/receivers';
import { cached } from '../support/cache';
import { functionBehind } from '../symbols/constants';
import { keyOf } from '../symbols/keys';
import { symbolOf } from '../symbols/symbols';
import {
  isAccess,
  isName,
  isNamed,
  isSuper,
  nameNodeOf,
  statementOf,
  staticCallName,
  targetOf,
  unwrap,
  withoutAwait,
} from '../syntax/expressions';
import {
  executorParametersOf,
  type FunctionWithBody,
  hasBody,
  isAsync,
  isReference,
  parameterName,
  parameterNamedBy,
  runsLater,
} from '../syntax/functions';
import { findAll, walkBranches } from '../syntax/walk';
import { isThis, isThisAccess } from '../variables/aliases';
import { wordingOf } from '../variables/same-code';
import { type Body, bodyIn, ownBodyOf } from './bodies';
import { type Follow, followCalls } from './helpers';
import { logLevelOf } from './logging';
import { isEffect } from './summary';

const ASKS_FOR_IMPLEMENTATION = /implement|abstract|overrid|overwrit|sub-?class/i;
/** A plain `assert` returns when its condition holds. */
const NAMED_FOR_THROWING =
  /throw|fail|raise|error|support|implement|forbid|den[yi]|reject|assert(?!$)|unreachable|panic|illegal/i;

/**
 * The last calls of a function that does no other work: it can only fail if each of them does.
 * Undefined where it works. This much takes no lookup, and ends at the first work.
 */
export const lastCallsOf = cached((fn: FunctionWithBody): ts.Expression[] | undefined => {
  const endings: ts.Node[] = [];
  let work: ts.Node | undefined;
  walkBranches(fn.body, (node) => {
    if (work ?? (runsLater(node) || isLogging(node))) return false;
    if (!ts.isThrowStatement(node) && (!isEffect(node) || onlyPrepares(node))) return true;
    if (ts.isThrowStatement(node) || (ts.isCallOrNewExpression(node) && isLastInBlock(node)))
      endings.push(node);
    else work = node;
    return false;
  });
  return work || endings.length === 0 ? undefined : endings.filter(ts.isExpression);
});

/** Whether every path ends in a `throw` or in a call that fails, with no word to the parent. */
export function failsBy(fn: FunctionWithBody, fails: (call: ts.Expression) => boolean): boolean {
  const calls = lastCallsOf(fn);
  return (
    !!calls?.every(fails) &&
    alwaysRuns(fn.body, calls) &&
    !findAll(fn.body, ts.isExpression).some(isSuper)
  );
}

function isLogging(node: ts.Node): boolean {
  return !!logLevelOf(node) || !!staticCallName(node)?.startsWith('console.');
}

/** A test, or a part of the error's message. What a method of `this` stores may be a real result. */
function onlyPrepares(effect: ts.Expression): boolean {
  if (!ts.isCallOrNewExpression(effect) || !isValueUsed(effect)) return false;
  const holder = ts.findAncestor(effect, ts.isStatement);
  return !(holder && ts.isVariableStatement(holder) && isThisAccess(targetOf(effect)));
}

/** A `return` may follow, to satisfy the compiler. */
function isLastInBlock(call: ts.Expression): boolean {
  return statementsAfter(call).every(ts.isReturnStatement);
}

/** Whether a function does nothing but throw, itself or through a helper that never returns. */
export function onlyThrows(body: Body, follow?: Follow<boolean>): boolean {
  return failsBy(body.fn, (call) => neverReturns(call, body, follow));
}

/** Whether a function does nothing but throw, reject or hand an error to its callback. */
export function onlyFails(body: Body): boolean {
  const fails = (call: ts.Expression): boolean =>
    isRejection(call) || handsErrorToCallback(call, body) || neverReturns(call, body);
  return failsBy(body.fn, fails);
}

/** `Promise.reject(…)`, or a new promise that does nothing but reject. */
export function isRejection(given: ts.Expression): boolean {
  const value = withoutAwait(given);
  const [, reject] = executorParametersOf(value);
  if (!reject || !hasBody(reject.parent)) return staticCallName(value) === 'Promise.reject';
  return failsBy(reject.parent, (call) => isNamed(targetOf(call), parameterName(reject)));
}

/** `callback(new Error('Not implemented'))`, also by way of a scheduler such as `process.nextTick`. */
function handsErrorToCallback(call: ts.Expression, body: Body): boolean {
  return (
    findAll(call, ts.isIdentifier).some(
      (name) => isReference(name) && parameterNamedBy(name, body.fn),
    ) &&
    findAll(call, isThisAccess).length === 0 &&
    /error|\bERR_/i.test(wordingOf(body.code)) &&
    asksForImplementation(body)
  );
}

/** Whether an expression in `caller` is a call that never comes back. */
export function neverReturns(
  call: ts.Expression,
  caller: Body,
  follow = followCalls<boolean>(),
): boolean {
  if (!ts.isCallExpression(call)) return false;
  const callee = unwrap(call.expression);
  const { codebase } = caller.cls;
  const throwsAtOnce = (helper: Body): boolean =>
    !helper.fn.asteriskToken &&
    (!isAsync(helper.fn) || !statementOf(call)) &&
    !!follow(helper.fn, () => onlyThrows(helper, follow));

  if (isAccess(callee) && isSuper(callee.expression)) return false;
  const method = methodCalled(callee, caller);
  if (method) {
    if (method.declarations.every(isDeclaredNever)) return true;
    const helper = ownBodyOf(method);
    return !!helper && throwsAtOnce(helper) && !awaitsOverride(method, helper);
  }
  const definition = isName(callee) && codebase.definitionOf(callee);
  if (!definition) return false;
  const overloads = codebase.checker && symbolOf(callee, codebase.checker)?.declarations;
  if ((overloads ?? [definition]).every(isDeclaredNever)) return true;
  const fn = functionBehind(callee, codebase);
  return !!fn && (isDeclaredNever(fn) || throwsAtOnce(bodyIn(caller, fn)));
}

function methodCalled(callee: ts.Expression, caller: Body): Member | undefined {
  if (!isAccess(callee)) return undefined;
  const { codebase } = caller.cls;
  const receiver = isThis(callee.expression) ? caller : namedReceiver(callee.expression, codebase);
  const key = receiver && keyOf(nameNodeOf(callee), codebase);
  return receiver && key !== undefined
    ? findMember(receiver.cls, { key, isStatic: receiver.isStatic })
    : undefined;
}

export function isDeclaredNever(declaration: ts.Node): boolean {
  const { type } = declaration as { type?: ts.TypeNode };
  const annotation =
    type ?? (hasBody(declaration) ? ts.getJSDocReturnType(declaration) : undefined);
  if (ts.isFunctionLike(declaration)) return annotation?.kind === ts.SyntaxKind.NeverKeyword;
  return !!annotation && ts.isFunctionTypeNode(annotation) && isDeclaredNever(annotation);
}

/** A template method's step throws only until a subclass supplies it. */
function awaitsOverride(method: Member, body: Body): boolean {
  if (visibilityOfMember(method) === 'private' || NAMED_FOR_THROWING.test(method.name))
    return false;
  return isTaggedAbstract(method) || asksForImplementation(body);
}

/** Whether a body's strings or names speak of being implemented, as "not implemented" stubs do. */
export function asksForImplementation({ code }: Body): boolean {
  return ASKS_FOR_IMPLEMENTATION.test(wordingOf(code));
}
