import ts from 'typescript';
import * as ast from '../../ast';
import type { FunctionWithBody } from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member } from '../../classes';
import { bodiesOfClass, type Body, bodyOf, ownBodyOf, runtimeChainOf } from '../effects/bodies';
import { isPromise, resultOf } from '../effects/results';
import { callsIn, effectsOf, superUsesOf, throwsIn } from '../effects/summary';
import { reasonsHidden, listContractsOf } from '../hiding/hidden-members';

const NAMES_PROTOTYPE = /^(?:prototype|getPrototypeOf|__proto__)$/;

/** Whether a method could be deleted with no change in behaviour, types or documentation. */
function isPureForwarder(member: Member): boolean {
  const body = ownBodyOf(member);
  if (!body || !ts.isMethodDeclaration(body.fn) || member.origin !== 'written') return false;
  const { fn } = body;
  const [only, ...others] = ast.statementsOf(fn);
  if (!only || others.length > 0 || fn.asteriskToken || member.declarations.length > 1)
    return false;
  const expression =
    (ts.isReturnStatement(only) || ts.isExpressionStatement(only)) && only.expression;
  if (!expression || !ts.isCallExpression(ast.withoutAwait(expression))) return false;
  const [use, ...more] = superUsesOf(body);
  const invocation = use?.key === member.key && more.length === 0 ? use.invocation : undefined;
  const base = classes.baseOf(member);
  if (
    !invocation ||
    base?.kind !== 'method' ||
    !use?.isCalled ||
    !ast.isSuper(use.access.expression) ||
    invocation.call !== ast.withoutAwait(expression) ||
    ts.isOptionalChain(invocation.call) ||
    ast.castsOf(expression).length > 0 ||
    !ast.passesParameters(invocation, fn) ||
    fn.parameters.some((parameter) => parameter.initializer ?? ast.decoratorsOf(parameter)[0]) ||
    ast.isDecorated(fn) ||
    ast.isCommented(fn) ||
    classes.visibilityOfMember(member) !== classes.visibilityOfMember(base)
  ) {
    return false;
  }
  const result = resultOf(base);
  const isAwaited = ts.isAwaitExpression(ast.unwrap(expression));
  const keepsResult = ast.isAsync(fn)
    ? isPromise(result) &&
      !mayThrowAtOnce(base) &&
      (ts.isReturnStatement(only) || (isAwaited && result === 'empty promise'))
    : ts.isReturnStatement(only) || result === 'nothing';
  return (
    keepsResult &&
    acceptsAllOf(base, fn) &&
    (ast.isJavaScript(fn) || classes.hasSameSignature(member, base))
  );
}

/** An `async` override turns such an error into a rejection. */
function mayThrowAtOnce(base: Member): boolean {
  const body = bodyOf(base);
  if (!body || ast.isAsync(body.fn)) return !body;
  return (
    throwsIn(body).length > 0 ||
    effectsOf(body).some(({ node }) => ast.staticCallName(node) !== 'Promise.resolve')
  );
}

/** Whether a class or an ancestor lists a prototype's own keys, among which an override counts. */
function listsOwnMethods(cls: ClassModel): boolean {
  const lists = (body: Body): boolean =>
    callsIn(body).some(ast.listsOwnKeys) &&
    ast.findAll(body.code, ts.isIdentifier).some(({ text }) => NAMES_PROTOTYPE.test(text));
  return [...runtimeChainOf(cls)].flatMap(bodiesOfClass).some(lists);
}

/** An override with fewer parameters keeps arguments from its base. */
function acceptsAllOf(base: Member, fn: FunctionWithBody): boolean {
  const own = ast.parametersOf(fn);
  if (ast.takesMoreArguments(fn)) return true;
  if (base.fn && ast.usesArguments(base.fn)) return false;
  return classes
    .signaturesOf(base)
    .map(ast.parametersOf)
    .every((theirs) => theirs.length <= own.length && !theirs.at(-1)?.dotDotDotToken);
}

/** Whether an override only forwards, and nothing makes its mere presence matter. */
export function isRedundantOverride(member: Member): boolean {
  const { owner } = member;
  const parent = classes.parentOf(owner);
  return (
    !!parent &&
    isPureForwarder(member) &&
    classes.contractsFrom(owner, member, 'mustOverride').length === 0 &&
    reasonsHidden(parent, member).length === 0 &&
    listContractsOf(owner).length === 0 &&
    !listsOwnMethods(owner)
  );
}
