import ts from 'typescript';
import { contractsFrom } from '../contracts/lookup';
import { bodiesOfClass, type Body, bodyOf, ownBodyOf, runtimeChainOf } from '../effects/bodies';
import { isPromise, resultOf } from '../effects/results';
import { callsIn, effectsOf, superUsesOf, throwsIn } from '../effects/summary';
import { hidingsOf, listContractsOf } from '../hiding/hidden-members';
import { parentOf } from '../hierarchy/ancestors';
import type { ClassModel, Member } from '../hierarchy/model';
import { baseOf, signaturesOf, visibilityOfMember } from '../members/member-traits';
import { hasSameSignature } from '../members/signatures';
import { isCommented } from '../syntax/comments';
import { castsOf, isSuper, staticCallName, unwrap, withoutAwait } from '../syntax/expressions';
import {
  type FunctionWithBody,
  isAsync,
  parametersOf,
  statementsOf,
  takesMoreArguments,
  usesArguments,
} from '../syntax/functions';
import { passesParameters } from '../syntax/invocations';
import { decoratorsOf, isDecorated, isJavaScript } from '../syntax/modifiers';
import { findAll } from '../syntax/walk';

const LISTS_KEYS = /^(?:Object\.getOwnProperty(?:Names|Descriptors)|Reflect\.ownKeys)$/;
const NAMES_PROTOTYPE = /^(?:prototype|getPrototypeOf|__proto__)$/;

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
    isDecorated(fn) ||
    isCommented(fn) ||
    visibilityOfMember(member) !== visibilityOfMember(base)
  ) {
    return false;
  }
  const result = resultOf(base);
  const isAwaited = ts.isAwaitExpression(unwrap(expression));
  const keepsResult = isAsync(fn)
    ? isPromise(result) &&
      !mayThrowAtOnce(base) &&
      (ts.isReturnStatement(only) || (isAwaited && result === 'empty promise'))
    : ts.isReturnStatement(only) || result === 'nothing';
  return (
    keepsResult && acceptsAllOf(base, fn) && (isJavaScript(fn) || hasSameSignature(member, base))
  );
}

/** An `async` override turns such an error into a rejection. */
function mayThrowAtOnce(base: Member): boolean {
  const body = bodyOf(base);
  if (!body || isAsync(body.fn)) return !body;
  return (
    throwsIn(body).length > 0 ||
    effectsOf(body).some(({ node }) => staticCallName(node) !== 'Promise.resolve')
  );
}

/** Whether a class or an ancestor lists a prototype's own keys, among which an override counts. */
function listsOwnMethods(cls: ClassModel): boolean {
  const lists = (body: Body): boolean =>
    callsIn(body).some((call) => LISTS_KEYS.test(staticCallName(call) ?? '')) &&
    findAll(body.code, ts.isIdentifier).some(({ text }) => NAMES_PROTOTYPE.test(text));
  return [...runtimeChainOf(cls)].flatMap(bodiesOfClass).some(lists);
}

/** An override with fewer parameters keeps arguments from its base. */
function acceptsAllOf(base: Member, fn: FunctionWithBody): boolean {
  const own = parametersOf(fn);
  if (takesMoreArguments(fn)) return true;
  if (base.fn && usesArguments(base.fn)) return false;
  return signaturesOf(base)
    .map(parametersOf)
    .every((theirs) => theirs.length <= own.length && !theirs.at(-1)?.dotDotDotToken);
}

/** Whether an override only forwards, and nothing makes its mere presence matter. */
export function isRedundantOverride(member: Member): boolean {
  const { owner } = member;
  const parent = parentOf(owner);
  return (
    !!parent &&
    isPureForwarder(member) &&
    contractsFrom(owner, member, 'mustOverride').length === 0 &&
    hidingsOf(parent, member).length === 0 &&
    listContractsOf(owner).length === 0 &&
    !listsOwnMethods(owner)
  );
}
