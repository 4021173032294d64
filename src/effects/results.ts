import { isThenableType, isTypeFlagSet, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import type { Member } from '../hierarchy/model';
import { baseOf, signaturesOf } from '../members/member-traits';
import { isAnyOrUnknown } from '../symbols/type-kinds';
import {
  callOf,
  isConstant,
  isNullish,
  isUndefined,
  lastNameOf,
  withoutAwait,
  wrapped,
} from '../syntax/expressions';
import {
  enclosingFunction,
  executorParametersOf,
  type FunctionWithBody,
  isAsync,
  referencesToParameter,
  returnedExpressions,
} from '../syntax/functions';
import { isJavaScript } from '../syntax/modifiers';
import { findAll } from '../syntax/walk';
import { isThis } from '../variables/aliases';
import { wordingOf } from '../variables/same-code';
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

/** What calling a method gives back. Syntax settles most methods, and the checker the rest. */
export function resultOf(member: Member, follow = followCalls<Result>()): Result {
  const { fn } = member;
  const [signature] = signaturesOf(member);
  if (fn?.asteriskToken) return 'value';
  if (fn) {
    const returned = valuesReturnedBy(fn);
    if (returned.length === 0) return isAsync(fn) ? 'empty promise' : 'nothing';
    if (returned.every((each) => isEmptyPromise(each) || (!fn.type && resolvesWithNothing(each))))
      return 'empty promise';
    if (returned.some(isPlainValue)) return isAsync(fn) ? 'promise' : 'value';
    const base = baseOf(member);
    const delegates = !isAsync(fn) && returned.every((each) => callsOwnSuper(each, member));
    if (base && delegates && !fn.type) {
      return follow(base.node, () => resultOf(base, follow)) ?? 'unknown';
    }
  }
  const declared = signature ? declaredResult(signature, member) : 'unknown';
  if (declared !== 'unknown') return declared;
  const body = bodyOf(member);
  if (!body) return 'unknown';
  const given = valuesReturnedBy(body.fn);
  if (given.length === 0) return isAsync(body.fn) ? 'empty promise' : 'nothing';
  if (given.every(resolvesWithNothing)) return 'empty promise';
  return isAsync(body.fn) ? 'promise' : 'value';
}

function valuesReturnedBy(fn: FunctionWithBody): ts.Expression[] {
  return returnedExpressions(fn)
    .map(withoutAwait)
    .filter((each) => !isUndefined(each));
}

/** `new Promise(…)` that never calls its `resolve` with a value, and hands it to no one but a timer. */
function resolvesWithNothing(value: ts.Expression): boolean {
  const [resolve] = executorParametersOf(value);
  if (!resolve) return false;
  return referencesToParameter(resolve).every((reference) => {
    const { parent } = wrapped(reference);
    const isTimed = ts.isCallExpression(parent) && lastNameOf(parent.expression) === 'setTimeout';
    return callOf(reference)?.arguments.every(isNullish) ?? isTimed;
  });
}

function isPlainValue(expression: ts.Expression): boolean {
  if (isThis(expression) || isConstant(expression) || ts.isObjectLiteralExpression(expression))
    return true;
  // Inferring a type in JavaScript is slow, and a promise shows in a call or by its name.
  const fn =
    isJavaScript(expression) && !ts.isCallExpression(expression) && enclosingFunction(expression);
  return (
    !!fn &&
    !/promise|\bthen\b/i.test(wordingOf(fn) + wordingOf(ts.getJSDocReturnType(fn) ?? expression))
  );
}

/** A query builder hands itself back for more calls. It has a `then`, but nothing is under way. */
function isBuilder(result: ts.Type, { key, owner }: Member): boolean {
  return !!owner.codebase.checker?.getApparentType(result).getProperty(key);
}

function declaredResult(declaration: ts.SignatureDeclaration, member: Member): Result {
  if (declaration.type?.kind === ts.SyntaxKind.VoidKeyword) return 'nothing';
  const { checker } = member.owner.codebase;
  const type = checker?.getSignatureFromDeclaration(declaration)?.getReturnType();
  if (!checker || !type || isAnyOrUnknown(type)) return 'unknown';
  const hasValue = (each: ts.Type): boolean =>
    unionConstituents(each).some((part) => !isTypeFlagSet(part, NO_VALUE));
  if (!isThenableType(checker, declaration, type) || isBuilder(type, member)) {
    return hasValue(type) ? 'value' : 'nothing';
  }
  const awaited = checker.getAwaitedType(type) ?? type;
  if (isAnyOrUnknown(awaited)) return 'unknown';
  return hasValue(awaited) ? 'promise' : 'empty promise';
}

/** Whether every call gives a promise, which a `void | Promise<void>` does not say. */
export function alwaysPromises(member: Member): boolean {
  const [signature] = signaturesOf(member);
  const { checker } = member.owner.codebase;
  if (member.fn && isAsync(member.fn)) return !member.fn.asteriskToken;
  if (!signature || signature.type?.kind === ts.SyntaxKind.VoidKeyword) return false;
  const returned = member.fn && returnedExpressions(member.fn);
  if (returned && (returned.length === 0 || returned.some(isPlainValue))) return false;
  const type = checker?.getSignatureFromDeclaration(signature)?.getReturnType();
  if (type && !isAnyOrUnknown(type)) {
    return unionConstituents(type).every(
      (part) => part.getProperty('then') && !isBuilder(part, member),
    );
  }
  const fn = bodyOf(member)?.fn;
  return !!fn && isAsync(fn) && !fn.asteriskToken;
}

/** Whether callers count on a result. One that may be `void`, or a hook's bare `this`, is optional. */
export function callersNeedResult(member: Member): boolean {
  if (!carriesValue(resultOf(member))) return false;
  const [signature] = signaturesOf(member);
  const annotation = signature?.type;
  const parts = annotation ? findAll(annotation, ts.isTypeNode, ts.isFunctionTypeNode) : [];
  if (
    parts[0] &&
    !ts.isFunctionTypeNode(parts[0]) &&
    parts.some(({ kind }) => kind === ts.SyntaxKind.VoidKeyword)
  )
    return false;
  const body = bodyOf(member);
  if (!body) return annotation?.kind !== ts.SyntaxKind.ThisType;
  const returned = returnedExpressions(body.fn).map(withoutAwait);
  if (returned.every(isNullish)) return false;
  // An untyped call that is handed on may well give nothing.
  if (returned.every(ts.isCallExpression))
    return !!signature && declaredResult(signature, member) !== 'unknown';
  return effectsOf(body).length > 0 || !returned.every((each) => isThis(each));
}
