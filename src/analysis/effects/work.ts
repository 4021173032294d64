// Separates a body's real side effects, its "work", from queries, debug logs and local variables.
import ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import { isValueUsed } from '../flow/value-uses';
import { type Body, bodyIn } from './bodies';
import { isEmpty } from './body-kinds';
import { followCalls, helperBodyOf } from './helpers';
import { logLevelOf } from './logging';
import { type Effect, effectsOf } from './summary';

const QUERY_VERB =
  /^(?:is|has|can|should|get|find|includes|contains|some|every|index|starts|ends|test|equals|filter|map|slice|concat|join|keys|values|entries|from|to|now|boolean|string|number|min|max|floor|ceil|round|abs)$/;

/** The outermost effects of a body that can make a difference to the program. */
export function workOf(body: Body): Effect[] {
  const work: Effect[] = [];
  for (const effect of effectsOf(body)) {
    const outer = work.at(-1);
    if (!(outer && ast.contains(outer.node, effect.node)) && !isHarmless(effect, body)) {
      work.push(effect);
    }
  }
  return work;
}

/** Whether an effect only queries, logs for debugging, builds an error or sets a local variable. */
export function isHarmless(effect: Effect, body: Body, follow = followCalls<boolean>()): boolean {
  const { node } = effect;
  const target = ast.targetOf(node);
  const thrower = ts.findAncestor(node, ts.isThrowStatement);
  if (thrower && ast.contains(body.fn, thrower)) return true;
  if (ast.isAssignment(node) || ast.isIncrement(node)) return ast.isDeclaredIn(body.fn, target);
  // The work of a new promise is that of its executor.
  if (!ts.isCallExpression(node)) return ast.executorParametersOf(node).length > 0;
  if (settlesPromise(target)) return true;
  if (logLevelOf(node) === 'debug' || ast.staticCallName(node) === 'Promise.resolve') return true;
  if (!isValueUsed(node)) return false;
  if (QUERY_VERB.test(ast.wordsOfTarget(node)[0] ?? '')) return true;
  const callee = bodyCalledBy(effect, body);
  if (!callee || isEmpty(callee.fn)) return false;
  return !!follow(callee.fn, () =>
    effectsOf(callee).every((each) => isHarmless(each, callee, follow)),
  );
}

/** The `resolve` or `reject` of a `new Promise`. */
function settlesPromise(callee: ts.Expression): boolean {
  const parameter = ast.declarationOf(callee);
  const promise =
    parameter && ts.isParameter(parameter) && ast.outermostWrapper(parameter.parent).parent;
  return !!promise && ts.isNewExpression(promise) && ast.executorParametersOf(promise).length > 0;
}

function bodyCalledBy(effect: Effect, body: Body): Body | undefined {
  if (effect.helper) return helperBodyOf(effect, body);
  const fn = classes.functionBehind(ast.targetOf(effect.node), body.cls.codebase);
  return fn && bodyIn(body, fn);
}

/** A string that is equal for equivalent effects. A plain assignment compares by its target. */
export function fingerprintOfEffect({ node }: Effect, { fn }: Body): string {
  return ast.fingerprintOf(ast.isPlainAssignment(node) ? node.left : node, fn);
}
