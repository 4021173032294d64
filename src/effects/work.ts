// Tells a body's work from its tests, arguments, debug lines and local bookkeeping.
import ts from 'typescript';
import { isDiscarded } from '../flow/discarded';
import { throughVariables } from '../hierarchy/variables';
import {
  isAccess,
  isAssignment,
  isIncrement,
  lastNameOf,
  staticCallName,
  wrapped,
} from '../syntax/expressions';
import { asFunction } from '../syntax/functions';
import { wordsOf } from '../syntax/spelling';
import { contains } from '../syntax/walk';
import type { Body } from './bodies';
import { isEmpty } from './body-kinds';
import { type Effect, effectsOf, helperBodyOf, targetOf } from './effects';
import { logLevelOf } from './logging';

const DEEPEST_PURE_CALL = 3;
const ASKS =
  /^(?:is|has|can|should|get|find|includes|contains|some|every|index|starts|ends|test|equals|filter|map|slice|concat|join|keys|values|entries|from|to|now|boolean|string|number|min|max|floor|ceil|round|abs)$/;

/** The outermost effects of a body that can make a difference to the program. */
export function workOf(body: Body, depth = 0): Effect[] {
  const work: Effect[] = [];
  for (const effect of effectsOf(body)) {
    const outer = work.at(-1);
    if (!(outer && contains(outer.node, effect.node)) && !isIdle(effect, body, depth)) {
      work.push(effect);
    }
  }
  return work;
}

/** Whether an effect only asks, logs for debugging, builds an error or sets a local variable. */
export function isIdle(effect: Effect, body: Body, depth = 0): boolean {
  const { node } = effect;
  const target = targetOf(node);
  if (ts.findAncestor(node, (outer) => (outer === body.fn ? 'quit' : ts.isThrowStatement(outer)))) {
    return true;
  }
  if (isAssignment(node) || isIncrement(node)) return isLocal(target, body);
  if (!ts.isCallExpression(node)) return false;
  if (logLevelOf(node) === 'debug' || staticCallName(node) === 'Promise.resolve') return true;
  if (!isValueUsed(node)) return false;
  if (ASKS.test(wordsOf(lastNameOf(target) ?? '')[0] ?? '')) return true;
  const callee = depth < DEEPEST_PURE_CALL ? calleeOf(effect, body) : undefined;
  return !!callee && !isEmpty(callee.fn) && workOf(callee, depth + 1).length === 0;
}

/** Whether a name is a variable or a parameter of the body itself. */
function isLocal(name: ts.Expression, { fn, cls }: Body): boolean {
  const definition = ts.isIdentifier(name) ? cls.codebase.definitionOf(name) : undefined;
  return !!definition && contains(fn, definition);
}

/** Whether a call is made for its value. One that is only returned may be made for its effect. */
export function isValueUsed(call: ts.Node): boolean {
  const { parent } = wrapped(call);
  if (ts.isAwaitExpression(parent)) return isValueUsed(parent);
  const isHandedBack = ts.isReturnStatement(parent) || ts.isArrowFunction(parent);
  return !isHandedBack && !ts.isVoidExpression(parent) && !isDiscarded(call);
}

function calleeOf(effect: Effect, body: Body): Body | undefined {
  if (effect.helper) return helperBodyOf(effect, body);
  const { codebase } = body.cls;
  const callee = throughVariables(targetOf(effect.node), codebase);
  const isName = ts.isIdentifier(callee) || isAccess(callee);
  const fn = asFunction(isName ? codebase.definitionOf(callee) : callee);
  return fn && { ...body, fn };
}
