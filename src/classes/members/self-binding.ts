import ts from 'typescript';
import * as ast from '../../ast';
import type { Codebase } from '../symbols/codebase';
import { keyOf, keyOfAccess } from '../symbols/keys';

/** Whether a value is the member itself, bound: `this.name.bind(this)`, however the key is spelled. */
export function bindsItself(
  value: ts.Node | undefined,
  name: ts.Node,
  codebase: Codebase,
): boolean {
  const call = ast.unwrap(value);
  const bound = call && ts.isCallExpression(call) && ast.objectOf(call.expression, 'bind');
  if (!bound || !ast.isAccess(bound)) return false;
  if (keyOfAccess(bound, codebase) !== keyOf(name, codebase)) return false;
  const holder = ast.unwrap(bound.expression);
  return (
    ast.isThis(holder) ||
    ast.isSuper(holder) ||
    !!ast.objectOf(holder, 'prototype') ||
    (ast.isAccess(name.parent) && ast.isSameCode(name.parent.expression, holder))
  );
}
