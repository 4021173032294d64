import ts from 'typescript';
import { type Access, isAccess, isName, nameNodeOf, unwrap } from '../syntax/expressions';
import { asFunction, type FunctionWithBody } from '../syntax/functions';
import { LONGEST_ALIAS_CHAIN, onlyValueOf } from '../variables/variable-values';
import type { Codebase } from './codebase';
import { keyOf } from './keys';

/** What an expression stands for once variables that never change are replaced by their values. */
export function throughVariables(expression: ts.Expression, codebase: Codebase): ts.Expression {
  let current = unwrap(expression);
  for (let step = 0; step < LONGEST_ALIAS_CHAIN && ts.isIdentifier(current); step++) {
    const value = onlyValueOf(codebase.definitionOf(current));
    if (!value) break;
    current = unwrap(value);
  }
  return current;
}

/** The member that a function value is read from, also by way of a variable: `holder.name`. */
export function memberAccessBehind(
  value: ts.Expression,
  codebase: Codebase,
): { access: Access; key: string } | undefined {
  const access = throughVariables(value, codebase);
  const key = isAccess(access) ? keyOf(nameNodeOf(access), codebase) : undefined;
  return isAccess(access) && key !== undefined ? { access, key } : undefined;
}

/** The function that a callee is, by way of variables and imports. */
export function functionBehind(
  callee: ts.Expression,
  codebase: Codebase,
): FunctionWithBody | undefined {
  const value = throughVariables(callee, codebase);
  const definition = isName(value) ? codebase.definitionOf(value) : value;
  return asFunction(
    definition && ts.isPropertyAssignment(definition) ? definition.initializer : definition,
  );
}
