import ts from 'typescript';
import { logLevelOf } from '../effects/logging';
import { isEffect } from '../effects/summary';
import { isConstant, isPlainAssignment, unwrap } from '../syntax/expressions';
import { type FunctionWithBody, statementsOf } from '../syntax/functions';
import { findAll } from '../syntax/walk';
import { isThisAccess } from '../variables/aliases';

/** An `if` at the start of a function that decides whether the rest of it runs. */
export interface Guard {
  statement: ts.IfStatement;
  /** It holds the rest of the body, where otherwise it returns early. */
  wrapsBody: boolean;
}

export function guardsOf(fn: FunctionWithBody): Guard[] {
  const statements = statementsOf(fn);
  const guards: Guard[] = [];
  for (const [index, statement] of statements.entries()) {
    if (isInert(statement)) continue;
    if (!ts.isIfStatement(statement)) break;
    const wrapsBody = !endsInReturn(statement.thenStatement);
    if (wrapsBody && (statement.elseStatement ?? !statements.slice(index + 1).every(setsFlag)))
      break;
    guards.push({ statement, wrapsBody });
  }
  return guards;
}

export function endsInReturn(branch: ts.Statement): boolean {
  const last = ts.isBlock(branch) ? branch.statements.at(-1) : branch;
  return !!last && ts.isReturnStatement(last);
}

function setsFlag(statement: ts.Statement): boolean {
  const step = ts.isExpressionStatement(statement) ? statement.expression : statement;
  return isPlainAssignment(step) && isThisAccess(unwrap(step.left)) && isConstant(step.right);
}

/** A statement whose place makes no difference: a directive, a log line or a plain declaration. */
function isInert(statement: ts.Statement): boolean {
  if (ts.isExpressionStatement(statement)) {
    return ts.isStringLiteral(statement.expression) || !!logLevelOf(statement.expression);
  }
  if (ts.isVariableStatement(statement)) {
    return findAll(statement, isEffect, ts.isFunctionLike).length === 0;
  }
  return (
    ts.isEmptyStatement(statement) ||
    ts.isFunctionDeclaration(statement) ||
    ts.isTypeAliasDeclaration(statement) ||
    ts.isInterfaceDeclaration(statement)
  );
}
