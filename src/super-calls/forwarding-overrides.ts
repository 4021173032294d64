import ts from 'typescript';
import { contractsFrom } from '../contracts/lookup';
import { ownBodyOf } from '../effects/bodies';
import { isPromise, resultOf } from '../effects/results';
import { superUsesOf } from '../effects/summary';
import { hidingsOf, listContractsOf } from '../hiding/hidden-members';
import { parentOf } from '../hierarchy/ancestors';
import type { Member } from '../hierarchy/model';
import { baseOf, signaturesOf, visibilityOfMember } from '../members/member-traits';
import { hasSameSignature } from '../members/signatures';
import { isCommented } from '../syntax/comments';
import { castsOf, isSuper, unwrap, withoutAwait } from '../syntax/expressions';
import {
  type FunctionWithBody,
  isAsync,
  parametersOf,
  statementsOf,
  usesArguments,
} from '../syntax/functions';
import { passesParameters } from '../syntax/invocations';
import { decoratorsOf, isJavaScript } from '../syntax/modifiers';

/** Whether a method could be deleted with no change in behaviour, types or documentation. */
function isPureForwarder(member: Member): boolean {
  const body = ownBodyOf(member);
  if (!body || !ts.isMethodDeclaration(body.fn) || member.origin !== 'written') return false;
  const { fn } = body;
  const [only, ...others] = statementsOf(fn);
  if (!only || others.length > 0 || fn.asteriskToken || member.declarations.length > 1)
    return false;
  const expression =
    (ts.isReturnStatement(only) || ts.isExpressionStatement(only)) && only.expression;
  if (!expression || !ts.isCallExpression(withoutAwait(expression))) return false;
  const [use, ...more] = superUsesOf(body);
  const invocation = use?.key === member.key && more.length === 0 ? use.invocation : undefined;
  const base = baseOf(member);
  if (
    !invocation ||
    base?.kind !== 'method' ||
    !use?.isCalled ||
    !isSuper(use.access.expression) ||
    invocation.call !== withoutAwait(expression) ||
    ts.isOptionalChain(invocation.call) ||
    castsOf(expression).length > 0 ||
    !passesParameters(invocation, fn) ||
    fn.parameters.some((parameter) => parameter.initializer ?? decoratorsOf(parameter)[0]) ||
    decoratorsOf(fn).length > 0 ||
    isCommented(fn) ||
    visibilityOfMember(member) !== visibilityOfMember(base)
  ) {
    return false;
  }
  const result = resultOf(base);
  const isAwaited = ts.isAwaitExpression(unwrap(expression));
  const keepsResult = isAsync(fn)
    ? isPromise(result) && (ts.isReturnStatement(only) || (isAwaited && result === 'empty promise'))
    : ts.isReturnStatement(only) || result === 'nothing';
  return (
    keepsResult && acceptsAllOf(base, fn) && (isJavaScript(fn) || hasSameSignature(member, base))
  );
}

/** An override with fewer parameters keeps arguments from its base. */
function acceptsAllOf(base: Member, fn: FunctionWithBody): boolean {
  const own = parametersOf(fn);
  if (own.at(-1)?.dotDotDotToken || usesArguments(fn)) return true;
  if (base.fn && usesArguments(base.fn)) return false;
  return signaturesOf(base)
    .map(parametersOf)
    .every((theirs) => theirs.length <= own.length && !theirs.at(-1)?.dotDotDotToken);
}

/** Whether an override only forwards, and no contract makes its mere presence matter. */
export function isRedundantOverride(member: Member): boolean {
  const { owner } = member;
  const parent = parentOf(owner);
  return (
    !!parent &&
    isPureForwarder(member) &&
    contractsFrom(owner, member, 'mustOverride').length === 0 &&
    hidingsOf(parent, member).length === 0 &&
    listContractsOf(owner).length === 0
  );
}
