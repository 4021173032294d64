import ts from 'typescript';
import { isNamed, isThisAccess, staticCallName, withoutAwait } from '../syntax/expressions';
import { asFunction, isReference, namesParameter } from '../syntax/functions';
import { findAll } from '../syntax/walk';
import type { Body } from './bodies';
import { logLevelOf } from './logging';
import { asksForImplementation, isPreliminary, neverReturns, onlyStepOf } from './throwing';
import { workOf } from './work';

/** Whether a method fails whenever it is run, after at most some logging. */
export function alwaysFails(body: Body): boolean {
  const [step] = stepsBesideLogs(body);
  if (!step || ts.isThrowStatement(step)) return !!step;
  const call = ts.isExpression(step) ? withoutAwait(step) : undefined;
  if (!call) return false;
  return (
    isRejection(call) ||
    neverReturns(call, body) ||
    (handsErrorToCallback(call, body) && asksForImplementation(body))
  );
}

/** Whether a method is only there to be replaced: it fails, warns, or says as much in a log line. */
export function isPlaceholder(body: Body): boolean {
  if (alwaysFails(body)) return true;
  const levels = workOf(body).map(({ node }) => logLevelOf(node));
  if (levels.length === 0 || levels.includes(undefined)) return false;
  return asksForImplementation(body) || levels.every((level) => level === 'warning');
}

/** `Promise.reject(…)`, or a new promise that does nothing but reject. */
export function isRejection(given: ts.Expression): boolean {
  const value = withoutAwait(given);
  if (!ts.isNewExpression(value)) return staticCallName(value) === 'Promise.reject';
  const executor = isNamed(value.expression, 'Promise')
    ? asFunction(value.arguments?.[0])
    : undefined;
  const step = executor && onlyStepOf(executor);
  const reject = executor?.parameters[1];
  if (!step || ts.isThrowStatement(step)) return !!step;
  return ts.isCallExpression(step) && isNamed(step.expression, reject?.name.getText() ?? '');
}

function stepsBesideLogs({ fn }: Body): ts.Node[] {
  if (!ts.isBlock(fn.body)) return [fn.body];
  return fn.body.statements
    .filter((statement) => !isPreliminary(statement))
    .map((statement) =>
      ts.isExpressionStatement(statement) || ts.isReturnStatement(statement)
        ? (statement.expression ?? statement)
        : statement,
    );
}

/** `callback(new Error(…))`, also by way of a scheduler such as `process.nextTick`. */
function handsErrorToCallback(call: ts.Expression, { fn }: Body): boolean {
  return (
    ts.isCallExpression(call) &&
    findAll(call, ts.isIdentifier).some((name) => isReference(name) && namesParameter(name, fn)) &&
    findAll(call, isThisAccess).length === 0 &&
    /error|\bERR_/i.test(fn.body.getText())
  );
}
