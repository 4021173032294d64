import type ts from 'typescript';
import { ADDING_METHODS } from '../support/words';
import { accessedName, accessOn, callOf } from '../syntax/expressions';

/** The call that adds to the list, set or map which an expression gives: `list.push(…)`. */
export function fillingCallOn(collection: ts.Node): ts.CallExpression | undefined {
  const method = accessOn(collection);
  return method && ADDING_METHODS.includes(accessedName(method) ?? '') ? callOf(method) : undefined;
}
