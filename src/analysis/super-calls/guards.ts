import ts from 'typescript';
import * as ast from '../../ast';
import type { FunctionWithBody } from '../../ast';
import { logLevelOf } from '../effects/logging';
import { isEffect } from '../effects/summary';

/** An `if` at the start of a function that decides whether the rest of it runs. */
export interface Guard {
  statement: ts.IfStatement;
  /** True if the `if` wraps the rest of the body, false if it returns early. */
  wrapsBody: boolean;
}

export function guardsOf(fn: FunctionWithBody): Guard[] {
  const statements = ast.statementsOf(fn);
  const guards: Guard[] = [];
  for (const [index, statement] of statements.entries()) {
    if (isOrderIndependent(statement)) continue;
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
  return (
    ast.isPlainAssignment(step) &&
    ast.isThisAccess(ast.unwrap(step.left)) &&
    ast.isConstant(step.right)
  );
}

/** A statement whose place makes no difference: a directive, a log line or a plain declaration. */
function isOrderIndependent(statement: ts.Statement): boolean {
  if (ts.isExpressionStatement(statement)) {
    return ts.isStringLiteral(statement.expression) || !!logLevelOf(statement.expression);
  }
  if (ts.isVariableStatement(statement)) {
    return ast.findAll(statement, isEffect, ts.isFunctionLike).length === 0;
  }
  return (
    ts.isEmptyStatement(statement) ||
    ts.isFunctionDeclaration(statement) ||
    ts.isTypeAliasDeclaration(statement) ||
    ts.isInterfaceDeclaration(statement)
  );
}
