// What a call is for, in a form that is equal for two calls of which one repeats the other.
import ts from 'typescript';
import type { Body } from '../effects/bodies';
import { isValueUsed } from '../flow/value-uses';
import { wordsOf } from '../support/spelling';
import {
  ADDING_NAME,
  RELEASING_CALL,
  SUBSCRIBING_WORD,
  TEARDOWN_VERBS,
  UNDOING_WORD,
} from '../support/words';
import { isAccess, lastNameOf, targetOf, unwrap, wrapped } from '../syntax/expressions';
import { parameterNamedBy } from '../syntax/functions';
import { findAll } from '../syntax/walk';
import { isThis } from '../variables/aliases';
import { declarationOf } from '../variables/declared-names';
import { dottedPathOf, fingerprintOf, textOfName } from '../variables/same-code';

/** `socket.destroy()` takes the place of `socket.close()`, and `listen(443)` that of `listen(80)`. */
export function jobOf(call: ts.CallExpression, body: Body): string {
  const callee = targetOf(call);
  const words = wordsOf(lastNameOf(callee) ?? '');
  const [verb = ''] = words;
  const [first, second] = call.arguments;
  const closes = TEARDOWN_VERBS.includes(verb) && (!first || ts.isFunctionLike(first));
  if (closes && isAccess(callee) && !isThis(callee.expression)) return closingOf(callee.expression);

  const undoes = UNDOING_WORD.test(verb) || RELEASING_CALL.test(words.join(' '));
  const adds = (verb !== 'set' && ADDING_NAME.test(verb)) || SUBSCRIBING_WORD.test(verb);
  const hasKey =
    !!first && (!!second || adds || isValueUsed(call) || ts.isObjectLiteralExpression(first));
  const subjects = undoes
    ? call.arguments.map((each) => fingerprintOf(each, body.fn))
    : [hasKey ? keyOf(unwrap(first), body) : ''];
  return `${dottedPathOf(callee)}(${subjects.join()})`;
}

/** The job of closing an object. An item of a loop or a callback stands for its collection. */
export function closingOf(object: ts.Expression): string {
  const item = declarationOf(unwrap(object));
  const loop = item && (ts.isParameter(item) ? wrapped(item.parent).parent : item.parent.parent);
  const method = loop && ts.isCallExpression(loop) ? targetOf(loop) : undefined;
  const holder = [method, loop].find(
    (each) => each && (isAccess(each) || ts.isForOfStatement(each)),
  );
  const whole = (holder as ts.ForOfStatement | undefined)?.expression ?? object;
  return `${dottedPathOf(whole).replace(/\.values$/, '')} closed`;
}

/** What tells two calls of one function apart: `'role'` in `set('role', …)` and in `set({ role })`. */
function keyOf(argument: ts.Expression, { fn }: Body): string {
  const isFromCaller = findAll(argument, ts.isIdentifier, ts.isFunctionLike).some((name) =>
    parameterNamedBy(name, fn),
  );
  if (isFromCaller || ts.isNumericLiteral(argument)) return '';
  const name = ts.isObjectLiteralExpression(argument) ? argument.properties[0]?.name : undefined;
  return name ? textOfName(name) : fingerprintOf(argument, fn);
}
