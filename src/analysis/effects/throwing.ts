// Whether a body does nothing but fail, and whether a call ever returns.
import { isSuperProperty } from 'ts-api-utils';
import ts from 'typescript';
import * as ast from '../../ast';
import type { FunctionWithBody } from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import { cached } from '../../util';
import { alwaysRuns } from '../flow/paths';
import { isValueUsed, statementsAfter } from '../flow/value-uses';
import { type Body, bodyIn, ownBodyOf } from './bodies';
import { type CallFollower, followCalls } from './helpers';
import { logLevelOf } from './logging';
import { isEffect } from './summary';

const ASKS_FOR_IMPLEMENTATION = /implement|abstract|overrid|overwrit|sub-?class/i;
/** A plain `assert` returns when its condition holds. */
const NAMED_FOR_THROWING =
  /throw|fail|raise|error|support|implement|forbid|den[yi]|reject|assert(?!$)|unreachable|panic|illegal/i;

/**
 * The final calls of a function with no other side effect: it always fails only if they all do.
 * Undefined for any other function. It needs no lookup, so it serves as a quick first test.
 */
export const lastCallsOf = cached((fn: FunctionWithBody): ts.Expression[] | undefined => {
  if (!mayEndInCallOrThrow(fn.body)) return undefined;
  const endings: ts.Node[] = [];
  let work: ts.Node | undefined;
  ast.walkBranches(fn.body, (node) => {
    if (work ?? (ast.isDeferredCode(node) || isLogging(node))) return false;
    if (!ts.isThrowStatement(node) && (!isEffect(node) || onlyComputesValue(node))) return true;
    if (ts.isThrowStatement(node) || (ts.isCallOrNewExpression(node) && isLastInBlock(node)))
      endings.push(node);
    else work = node;
    return false;
  });
  return work || endings.length === 0 ? undefined : endings.filter(ts.isExpression);
});

/** Rules out most functions by their statements alone, which is far cheaper than a walk. */
function mayEndInCallOrThrow(node: ts.Node | undefined): boolean {
  if (!node) return false;
  if (ts.isBlock(node)) {
    const calls = node.statements.filter(ts.isExpressionStatement).slice(0, -1);
    const isWork = ({ expression }: ts.ExpressionStatement): boolean =>
      isEffect(expression) && !isLogging(expression);
    return !calls.some(isWork) && node.statements.some(mayEndInCallOrThrow);
  }
  if (ts.isIfStatement(node) && !ast.truthOf(node.expression))
    return mayEndInCallOrThrow(node.elseStatement);
  if (ts.isReturnStatement(node) || ts.isExpressionStatement(node))
    return mayEndInCallOrThrow(node.expression);
  if (!ts.isExpression(node)) return !ts.isVariableStatement(node);
  const value = ast.withoutAwait(node);
  return (
    ts.isCallOrNewExpression(value) ||
    ts.isConditionalExpression(value) ||
    ts.isVoidExpression(value)
  );
}

/** Whether every path ends in a `throw` or in a call that `fails`, without using `super`. */
export function everyPathFails(
  fn: FunctionWithBody,
  fails: (call: ts.Expression) => boolean,
): boolean {
  const calls = lastCallsOf(fn);
  return (
    !!calls?.every(fails) &&
    alwaysRuns(fn.body, calls) &&
    !ast.findAll(fn.body, ts.isExpression).some(ast.isSuper)
  );
}

function isLogging(node: ts.Node): boolean {
  return !!logLevelOf(node) || !!ast.staticCallName(node)?.startsWith('console.');
}

/** A test, or a part of the error's message. What a method of `this` stores may be a real result. */
function onlyComputesValue(effect: ts.Expression): boolean {
  if (!ts.isCallOrNewExpression(effect) || !isValueUsed(effect)) return false;
  const holder = ts.findAncestor(effect, ts.isStatement);
  return !(holder && ts.isVariableStatement(holder) && ast.isThisAccess(ast.targetOf(effect)));
}

/** Whether nothing follows a call in its block but a `return`, which the compiler may demand. */
export function isLastInBlock(call: ts.Expression): boolean {
  return statementsAfter(call).every(ts.isReturnStatement);
}

/** Whether a function does nothing but throw, itself or through a helper that never returns. */
export function onlyThrows(body: Body, follow?: CallFollower<boolean>): boolean {
  return everyPathFails(body.fn, (call) => neverReturns(call, body, follow));
}

/** Like `onlyThrows`, but a rejection or an error passed to a callback counts too. */
export function onlyFails(body: Body): boolean {
  const fails = (call: ts.Expression): boolean =>
    isRejection(call) || passesErrorToCallback(call, body) || neverReturns(call, body);
  return everyPathFails(body.fn, fails);
}

/** `Promise.reject(…)`, or a new promise that does nothing but reject. */
export function isRejection(given: ts.Expression): boolean {
  const value = ast.withoutAwait(given);
  const [, reject] = ast.executorParametersOf(value);
  if (!reject || !ast.hasBody(reject.parent)) return ast.staticCallName(value) === 'Promise.reject';
  return everyPathFails(reject.parent, (call) =>
    ast.isNamed(ast.targetOf(call), ast.parameterName(reject)),
  );
}

/** `callback(new Error('Not implemented'))`, also by way of a scheduler such as `process.nextTick`. */
function passesErrorToCallback(call: ts.Expression, body: Body): boolean {
  return (
    ast
      .findAll(call, ts.isIdentifier)
      .some((name) => ast.isReference(name) && ast.parameterNamedBy(name, body.fn)) &&
    ast.findAll(call, ast.isThisAccess).length === 0 &&
    /error|\bERR_/i.test(ast.identifiersAndStrings(body.code)) &&
    saysNotImplemented(body)
  );
}

/** Whether an expression in `caller` is a call that never returns. */
export function neverReturns(
  call: ts.Expression,
  caller: Body,
  follow = followCalls<boolean>(),
): boolean {
  if (!ts.isCallExpression(call)) return false;
  const callee = ast.unwrap(call.expression);
  const { codebase } = caller.cls;
  const throwsAtOnce = (helper: Body): boolean =>
    !helper.fn.asteriskToken &&
    (!ast.isAsync(helper.fn) || !ast.statementOf(call)) &&
    !!follow(helper.fn, () => onlyThrows(helper, follow));

  if (isSuperProperty(callee)) return false;
  const method = methodCalled(callee, caller);
  if (method) {
    if (method.declarations.every(isDeclaredNever)) return true;
    const helper = ownBodyOf(method);
    return !!helper && throwsAtOnce(helper) && !expectsOverride(method, helper);
  }
  const definition = ast.isName(callee) && codebase.definitionOf(callee);
  if (!definition) return false;
  const overloads = codebase.checker && classes.symbolOf(callee, codebase.checker)?.declarations;
  if ((overloads ?? [definition]).every(isDeclaredNever)) return true;
  const fn = classes.functionBehind(callee, codebase);
  return !!fn && (isDeclaredNever(fn) || throwsAtOnce(bodyIn(caller, fn)));
}

function methodCalled(callee: ts.Expression, caller: Body): Member | undefined {
  if (!ast.isAccess(callee)) return undefined;
  const { codebase } = caller.cls;
  const receiver = ast.isThis(callee.expression)
    ? caller
    : classes.namedReceiver(callee.expression, codebase);
  const key = receiver && classes.keyOfAccess(callee, codebase);
  return receiver && key !== undefined
    ? classes.findMember(receiver.cls, { key, isStatic: receiver.isStatic })
    : undefined;
}

export function isDeclaredNever(declaration: ts.Node): boolean {
  const { type } = declaration as { type?: ts.TypeNode };
  const annotation =
    type ?? (ast.hasBody(declaration) ? ts.getJSDocReturnType(declaration) : undefined);
  if (ts.isFunctionLike(declaration)) return annotation?.kind === ts.SyntaxKind.NeverKeyword;
  return !!annotation && ts.isFunctionTypeNode(annotation) && isDeclaredNever(annotation);
}

/** A template method's step throws only until a subclass supplies it. */
function expectsOverride(method: Member, body: Body): boolean {
  if (classes.isPrivate(method) || NAMED_FOR_THROWING.test(method.name)) return false;
  return classes.isTaggedAbstract(method) || saysNotImplemented(body);
}

/** Whether a body's strings or names mention implementing or overriding: "not implemented". */
export function saysNotImplemented({ code }: Body): boolean {
  return ASKS_FOR_IMPLEMENTATION.test(ast.identifiersAndStrings(code));
}
