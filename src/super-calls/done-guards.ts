import ts from 'typescript';
import type { Body } from '../effects/bodies';
import { isEffect } from '../effects/effects';
import { logLevelOf } from '../effects/logging';
import { isConstant, isPlainAssignment, isThisAccess } from '../syntax/expressions';
import { statementsOf } from '../syntax/functions';
import { findAll } from '../syntax/walk';
import { doneStateOf, endsInReturn } from './done-state';

export interface DoneGuard {
  statement: ts.IfStatement;
  /** The guard holds the whole body, where otherwise it returns early. */
  wrapsBody: boolean;
}

/** The leading checks that the method has already run, such as `if (this.isDisposed) return;`. */
export function doneGuardsOf(body: Body): DoneGuard[] {
  const statements = statementsOf(body.fn);
  const guards: DoneGuard[] = [];
  for (const [index, statement] of statements.entries()) {
    if (isInert(statement)) continue;
    if (!ts.isIfStatement(statement)) break;
    const isDoneWhen = (outcome: boolean): boolean =>
      doneStateOf(statement.expression, outcome, body) === 'flag';
    const isLast = !statement.elseStatement && statements.slice(index + 1).every(setsFlag);
    if (endsInReturn(statement.thenStatement) && isDoneWhen(true)) {
      guards.push({ statement, wrapsBody: false });
    } else if (isLast && isDoneWhen(false)) guards.push({ statement, wrapsBody: true });
    else break;
  }
  return guards;
}

function setsFlag(statement: ts.Statement): boolean {
  const step = ts.isExpressionStatement(statement) ? statement.expression : statement;
  return isPlainAssignment(step) && isThisAccess(step.left) && isConstant(step.right);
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
