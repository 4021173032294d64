import type ts from 'typescript';
import { accessedName, accessOn, callOf } from '../syntax/expressions';

const FILLING_METHODS = new Set(['add', 'push', 'set', 'unshift']);

/** The call that adds to the list, set or map which an expression gives: `list.push(…)`. */
export function fillingCallOn(collection: ts.Node): ts.CallExpression | undefined {
  const method = accessOn(collection);
  return method && FILLING_METHODS.has(accessedName(method) ?? '') ? callOf(method) : undefined;
}
