import ts from 'typescript';
import * as ast from '../../ast';
import type { Access, FunctionWithBody } from '../../ast';
import type { Codebase } from './codebase';
import { keyOfAccess } from './keys';

/** Follows variables that are assigned only once, across files, to the expression they hold. */
export function valueBehindVariables(expression: ts.Expression, codebase: Codebase): ts.Expression {
  let current = ast.unwrap(expression);
  for (let step = 0; step < ast.LONGEST_ALIAS_CHAIN && ts.isIdentifier(current); step++) {
    const value = ast.onlyValueOf(codebase.definitionOf(current));
    if (!value) break;
    current = ast.unwrap(value);
  }
  return current;
}

/** The `holder.name` that `valueBehindVariables` leads to, with its key. */
export function memberAccessBehind(
  value: ts.Expression,
  codebase: Codebase,
): { access: Access; key: string } | undefined {
  const access = valueBehindVariables(value, codebase);
  const key = ast.isAccess(access) ? keyOfAccess(access, codebase) : undefined;
  return ast.isAccess(access) && key !== undefined ? { access, key } : undefined;
}

/** The function that `valueBehindVariables` leads to, also by a declaration or `namespace.name`. */
export function functionBehind(
  callee: ts.Expression,
  codebase: Codebase,
): FunctionWithBody | undefined {
  const value = valueBehindVariables(callee, codebase);
  const definition = ast.isName(value) ? codebase.definitionOf(value) : value;
  return ast.asFunction(
    definition && ts.isPropertyAssignment(definition) ? definition.initializer : definition,
  );
}
