import ts from 'typescript';
import { keyOf } from '../hierarchy/keys';
import { isTaggedAbstract, visibilityOfMember } from '../hierarchy/member-traits';
import { findMember } from '../hierarchy/members';
import type { Member } from '../hierarchy/model';
import { namedReceiver } from '../hierarchy/receivers';
import { symbolOf } from '../hierarchy/symbols';
import { throughVariables } from '../hierarchy/variables';
import {
  isAccess,
  isSuper,
  isThis,
  nameNodeOf,
  staticCallName,
  unwrap,
  withoutAwait,
} from '../syntax/expressions';
import { asFunction, type FunctionWithBody, hasBody, isAsync } from '../syntax/functions';
import { findAll } from '../syntax/walk';
import { type Body, ownBodyOf } from './bodies';
import { DEEPEST_HELPER } from './effects';
import { logLevelOf } from './logging';

const ASKS_FOR_IMPLEMENTATION = /implement|abstract|overrid|overwrit|sub-?class/i;
/** A plain `assert` returns when its condition holds. */
const NAMED_FOR_THROWING =
  /throw|fail|raise|error|support|implement|forbid|den[yi]|reject|assert(?!$)|unreachable|panic|illegal/i;

export function isNamedForThrowing(name: string): boolean {
  return NAMED_FOR_THROWING.test(name);
}

/** The throw or the call that is all that a function does. */
export function onlyStepOf({
  body,
}: FunctionWithBody): ts.Expression | ts.ThrowStatement | undefined {
  if (!ts.isBlock(body)) return withoutAwait(body);
  const { statements } = body;
  // Looking into a declaration takes a walk, so that comes last.
  const at = statements.findIndex((each) => !ts.isVariableStatement(each) && !isPreliminary(each));
  const step = at < 0 ? undefined : stepAt(statements.slice(at));
  return step && statements.slice(0, at).every(isPreliminary) ? step : undefined;
}

function stepAt([first, ...rest]: ts.Statement[]): ts.Expression | ts.ThrowStatement | undefined {
  // Builds inline an assertion that always fails as `{ throw … }`.
  const act =
    first && ts.isBlock(first) ? first.statements.slice(0, 1).find(ts.isThrowStatement) : first;
  if (!act || ts.isThrowStatement(act)) return act;
  const isStep = ts.isExpressionStatement(act) || ts.isReturnStatement(act);
  // A `return` may follow, to satisfy the compiler.
  const isLast = rest.every(ts.isReturnStatement);
  return isStep && isLast && act.expression ? withoutAwait(act.expression) : undefined;
}

/** Whether a function does nothing but throw, itself or through a helper that never returns. */
export function onlyThrows(body: Body, depth = 0): boolean {
  const act = onlyStepOf(body.fn);
  const throws = !!act && (ts.isThrowStatement(act) || neverReturns(act, body, depth));
  return throws && !reachesSuper(body.fn);
}

export function reachesSuper({ body }: FunctionWithBody): boolean {
  return findAll(body, isAccess).some(({ expression }) => isSuper(expression));
}

/** Building the message, logging it, or marking a parameter as used. */
export function isPreliminary(statement: ts.Statement): boolean {
  if (ts.isVariableStatement(statement)) {
    return !findAll(statement, ts.isCallExpression).some(
      ({ expression }) => isAccess(expression) && isThis(expression.expression),
    );
  }
  if (!ts.isExpressionStatement(statement)) return ts.isEmptyStatement(statement);
  const { expression } = statement;
  const operand = ts.isVoidExpression(expression) ? expression.expression : expression;
  return (
    ts.isIdentifier(operand) ||
    ts.isStringLiteral(operand) ||
    !!staticCallName(operand)?.startsWith('console.') ||
    !!logLevelOf(operand)
  );
}

/** Whether an expression in `caller` is a call that never comes back. */
export function neverReturns(expression: ts.Expression, caller: Body, depth = 0): boolean {
  const call = withoutAwait(expression);
  if (!ts.isCallExpression(call) || depth > DEEPEST_HELPER) return false;
  const callee = unwrap(call.expression);
  const { codebase } = caller.cls;
  const throwsAtOnce = (helper: Body): boolean =>
    !helper.fn.asteriskToken &&
    (!isAsync(helper.fn) || !ts.isExpressionStatement(call.parent)) &&
    onlyThrows(helper, depth + 1);

  if (isAccess(callee) && isSuper(callee.expression)) return false;
  const method = methodCalled(callee, caller);
  if (method) {
    if (method.declarations.every(isDeclaredNever)) return true;
    const helper = ownBodyOf(method);
    return !!helper && throwsAtOnce(helper) && !awaitsOverride(method, helper);
  }
  if (!ts.isIdentifier(callee) && !isAccess(callee)) return false;
  const definition = codebase.definitionOf(callee);
  if (!definition) return false;
  const overloads = codebase.checker && symbolOf(callee, codebase.checker)?.declarations;
  if ((overloads ?? [definition]).every(isDeclaredNever)) return true;
  const fn = asFunction(
    ts.isVariableDeclaration(definition) ? throughVariables(callee, codebase) : definition,
  );
  return !!fn && (isDeclaredNever(fn) || throwsAtOnce({ ...caller, fn }));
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

function isDeclaredNever(declaration: ts.Node): boolean {
  const { type } = declaration as { type?: ts.TypeNode };
  const annotation =
    type ?? (hasBody(declaration) ? ts.getJSDocReturnType(declaration) : undefined);
  if (ts.isFunctionLike(declaration)) return annotation?.kind === ts.SyntaxKind.NeverKeyword;
  return !!annotation && ts.isFunctionTypeNode(annotation) && isDeclaredNever(annotation);
}

/** A template method's step throws only until a subclass supplies it. */
function awaitsOverride(method: Member, body: Body): boolean {
  if (visibilityOfMember(method) === 'private' || isNamedForThrowing(method.name)) return false;
  return isTaggedAbstract(method) || asksForImplementation(body);
}

/** Whether a body speaks of being implemented, as "not implemented" stubs do. */
export function asksForImplementation({ fn }: Body): boolean {
  return ASKS_FOR_IMPLEMENTATION.test(fn.body.getText());
}
