import { isThenableType, isTypeFlagSet, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import * as ast from '../../ast';
import type { FunctionWithBody } from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import { bodyOf } from './bodies';
import { callsOwnSuper, isEmptyPromise } from './body-kinds';
import { followCalls } from './helpers';
import { effectsOf } from './summary';

export type Result = 'empty promise' | 'nothing' | 'promise' | 'unknown' | 'value';

const NO_VALUE: ts.TypeFlags = ts.TypeFlags.Void | ts.TypeFlags.Undefined | ts.TypeFlags.Never;

export function isPromise(result: Result): boolean {
  return result === 'promise' || result === 'empty promise';
}

export function carriesValue(result: Result): boolean {
  return result === 'value' || result === 'promise';
}

/** What a method returns. Syntax decides for most methods, and the checker for the rest. */
export function resultOf(member: Member, follow = followCalls<Result>()): Result {
  const { fn } = member;
  const [signature] = classes.signaturesOf(member);
  if (fn?.asteriskToken) return 'value';
  if (fn) {
    const returned = valuesReturnedBy(fn);
    if (returned.length === 0) return ast.isAsync(fn) ? 'empty promise' : 'nothing';
    if (returned.every((each) => isEmptyPromise(each) || (!fn.type && resolvesWithNothing(each))))
      return 'empty promise';
    if (returned.some(isPlainValue)) return ast.isAsync(fn) ? 'promise' : 'value';
    const base = classes.baseOf(member);
    const delegates = !ast.isAsync(fn) && returned.every((each) => callsOwnSuper(each, member));
    if (base && delegates && !fn.type) {
      return follow(base.node, () => resultOf(base, follow)) ?? 'unknown';
    }
  }
  const declared = signature ? declaredResult(signature, member) : 'unknown';
  if (declared !== 'unknown') return declared;
  const body = bodyOf(member);
  if (!body) return 'unknown';
  const given = valuesReturnedBy(body.fn);
  if (given.length === 0) return ast.isAsync(body.fn) ? 'empty promise' : 'nothing';
  if (given.every(resolvesWithNothing)) return 'empty promise';
  return ast.isAsync(body.fn) ? 'promise' : 'value';
}

function valuesReturnedBy(fn: FunctionWithBody): ts.Expression[] {
  return ast
    .returnedExpressions(fn)
    .map(ast.withoutAwait)
    .filter((each) => !ast.isUndefined(each));
}

/** `new Promise(…)` whose `resolve` is only called without a value, or passed to `setTimeout`. */
function resolvesWithNothing(value: ts.Expression): boolean {
  const [resolve] = ast.executorParametersOf(value);
  if (!resolve) return false;
  return ast.referencesToParameter(resolve).every((reference) => {
    const { parent } = ast.outermostWrapper(reference);
    const isTimed =
      ts.isCallExpression(parent) && ast.lastNameOf(parent.expression) === 'setTimeout';
    return ast.callOf(reference)?.arguments.every(ast.isNullish) ?? isTimed;
  });
}

export function isEvidentlyNoPromise(value: ts.Expression): boolean {
  return ast.isThis(value) || ast.isConstant(value) || ts.isObjectLiteralExpression(value);
}

function isPlainValue(expression: ts.Expression): boolean {
  if (isEvidentlyNoPromise(expression)) return true;
  // Inferring a type in JavaScript is slow, and a promise shows in a call or by its name.
  const fn =
    ast.isJavaScript(expression) &&
    !ts.isCallExpression(expression) &&
    ast.enclosingFunction(expression);
  return (
    !!fn &&
    !/promise|\bthen\b/i.test(
      ast.identifiersAndStrings(fn) +
        ast.identifiersAndStrings(ts.getJSDocReturnType(fn) ?? expression),
    )
  );
}

/** A query builder returns itself for chaining. It has a `then`, but has not started anything. */
function isBuilder(result: ts.Type, { key, owner }: Member): boolean {
  return !!owner.codebase.checker?.getApparentType(result).getProperty(key);
}

function declaredResult(declaration: ts.SignatureDeclaration, member: Member): Result {
  if (declaration.type?.kind === ts.SyntaxKind.VoidKeyword) return 'nothing';
  const { checker } = member.owner.codebase;
  const type = checker?.getSignatureFromDeclaration(declaration)?.getReturnType();
  if (!checker || !type || classes.isAnyOrUnknown(type)) return 'unknown';
  const hasValue = (each: ts.Type): boolean =>
    unionConstituents(each).some((part) => !isTypeFlagSet(part, NO_VALUE));
  if (!isThenableType(checker, declaration, type) || isBuilder(type, member)) {
    return hasValue(type) ? 'value' : 'nothing';
  }
  const awaited = checker.getAwaitedType(type) ?? type;
  if (classes.isAnyOrUnknown(awaited)) return 'unknown';
  return hasValue(awaited) ? 'promise' : 'empty promise';
}

/** Whether every call returns a promise, unlike a `void | Promise<void>`. */
export function alwaysReturnsPromise(member: Member): boolean {
  const [signature] = classes.signaturesOf(member);
  const { checker } = member.owner.codebase;
  if (member.fn && ast.isAsync(member.fn)) return !member.fn.asteriskToken;
  if (!signature || signature.type?.kind === ts.SyntaxKind.VoidKeyword) return false;
  const returned = member.fn && ast.returnedExpressions(member.fn);
  if (returned && (returned.length === 0 || returned.some(isPlainValue))) return false;
  const type = checker?.getSignatureFromDeclaration(signature)?.getReturnType();
  if (type && !classes.isAnyOrUnknown(type)) {
    return unionConstituents(type).every(
      (part) => part.getProperty('then') && !isBuilder(part, member),
    );
  }
  const fn = bodyOf(member)?.fn;
  return !!fn && ast.isAsync(fn) && !fn.asteriskToken;
}

/** Whether callers need a result. One that may be `void`, or a hook's bare `this`, is optional. */
export function callersNeedResult(member: Member): boolean {
  if (!carriesValue(resultOf(member))) return false;
  const [signature] = classes.signaturesOf(member);
  const annotation = signature?.type;
  const parts = annotation ? ast.findAll(annotation, ts.isTypeNode, ts.isFunctionTypeNode) : [];
  if (
    parts[0] &&
    !ts.isFunctionTypeNode(parts[0]) &&
    parts.some(({ kind }) => kind === ts.SyntaxKind.VoidKeyword)
  )
    return false;
  const body = bodyOf(member);
  if (!body) return annotation?.kind !== ts.SyntaxKind.ThisType;
  const returned = ast.returnedExpressions(body.fn).map(ast.withoutAwait);
  if (returned.every(ast.isNullish)) return false;
  // The returned result of an untyped call may well be `undefined`.
  if (returned.every(ts.isCallExpression))
    return !!signature && declaredResult(signature, member) !== 'unknown';
  return effectsOf(body).length > 0 || !returned.every((each) => ast.isThis(each));
}
