// Describes a call by its purpose, as a string that is equal for two calls that do the same thing.
import ts from 'typescript';
import * as ast from '../../ast';
import {
  ADDING_NAME,
  RELEASING_CALL,
  SUBSCRIBING_WORD,
  TEARDOWN_VERBS,
  UNDOING_WORD,
} from '../../util';
import type { Body } from '../effects/bodies';
import { isValueUsed } from '../flow/value-uses';

/** `socket.destroy()` takes the place of `socket.close()`, and `listen(443)` that of `listen(80)`. */
export function purposeOfCall(call: ts.CallExpression, body: Body): string {
  const callee = ast.targetOf(call);
  const words = ast.wordsOfTarget(call);
  const [verb = ''] = words;
  const [first, second] = call.arguments;
  const closes = TEARDOWN_VERBS.includes(verb) && (!first || ts.isFunctionLike(first));
  if (closes && ast.isAccess(callee) && !ast.isThis(callee.expression))
    return purposeOfClosing(callee.expression);

  const undoes = UNDOING_WORD.test(verb) || RELEASING_CALL.test(words.join(' '));
  const adds = (verb !== 'set' && ADDING_NAME.test(verb)) || SUBSCRIBING_WORD.test(verb);
  const hasKey =
    !!first && (!!second || adds || isValueUsed(call) || ts.isObjectLiteralExpression(first));
  const subjects = undoes
    ? call.arguments.map((each) => ast.fingerprintOf(each, body.fn))
    : [hasKey ? distinguishingKeyOf(ast.unwrap(first), body) : ''];
  return `${ast.dottedPathOf(callee)}(${subjects.join()})`;
}

/** Describes closing an object. An item of a loop or a callback counts as its collection. */
export function purposeOfClosing(object: ts.Expression): string {
  const item = ast.declarationOf(ast.unwrap(object));
  const loop =
    item && (ts.isParameter(item) ? ast.outermostWrapper(item.parent).parent : item.parent.parent);
  const method = loop && ts.isCallExpression(loop) ? ast.targetOf(loop) : undefined;
  const holder = [method, loop].find(
    (each) => each && (ast.isAccess(each) || ts.isForOfStatement(each)),
  );
  const whole = (holder as ts.ForOfStatement | undefined)?.expression ?? object;
  return `${ast.dottedPathOf(whole).replace(/\.values$/, '')} closed`;
}

/** What tells two calls of one function apart: `'role'` in `set('role', …)` and in `set({ role })`. */
function distinguishingKeyOf(argument: ts.Expression, { fn }: Body): string {
  const isFromCaller = ast
    .findAll(argument, ts.isIdentifier, ts.isFunctionLike)
    .some((name) => ast.parameterNamedBy(name, fn));
  if (isFromCaller || ts.isNumericLiteral(argument)) return '';
  const name = ts.isObjectLiteralExpression(argument) ? argument.properties[0]?.name : undefined;
  return name ? ast.textOfName(name) : ast.fingerprintOf(argument, fn);
}
