import type ts from 'typescript';
import * as ast from '../../ast';
import { ADDING_METHODS } from '../../util';

/** The call that adds to the list, set or map which an expression gives: `list.push(…)`. */
export function addingCallOn(collection: ts.Node): ts.CallExpression | undefined {
  const method = ast.accessOn(collection);
  return method && ADDING_METHODS.includes(ast.accessedName(method) ?? '')
    ? ast.callOf(method)
    : undefined;
}
