import { isTypeFlagSet, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import type { Body } from '../effects/bodies';
import { isEffect } from '../effects/effects';
import { subjectOf } from '../flow/conditions';
import { findMember } from '../hierarchy/members';
import {
  accessedName,
  isBinary,
  isConstant,
  isPlainAssignment,
  isThisAccess,
  operandsOf,
  unwrap,
} from '../syntax/expressions';
import { statementsOf } from '../syntax/functions';
import { wordsOf } from '../syntax/spelling';
import { findAll } from '../syntax/walk';

const { SyntaxKind } = ts;
const DONE_FLAG =
  /(?:^|[ ])(?:dispos(?:ed|ing)|destroy(?:ed|ing)|clos(?:ed|ing)|initiali[sz](?:ed|ing)|init(?:ed|ted)?|set ?up|started|stopped|finali[sz]ed|finished|done|torn ?down|cleaned(?: up)?|(?:dis)?connected|(?:un)?mounted|released|detached|aborted|terminated|ended|shut ?down|alive|dead)$/;
const FLAG_TYPE: ts.TypeFlags =
  ts.TypeFlags.BooleanLike | ts.TypeFlags.Any | ts.TypeFlags.Undefined | ts.TypeFlags.Null;

function testsDoneFlag(condition: ts.Expression, body: Body): boolean {
  const { subject } = subjectOf(condition);
  if (isBinary(subject, SyntaxKind.BarBarToken, SyntaxKind.AmpersandAmpersandToken)) {
    const operands = operandsOf(subject, subject.operatorToken.kind);
    return operands.every((operand) => testsDoneFlag(operand, body));
  }
  const flag = ts.isCallExpression(subject) ? unwrap(subject.expression) : subject;
  if (!isThisAccess(flag) || !DONE_FLAG.test(wordsOf(accessedName(flag) ?? '').join(' '))) {
    return false;
  }
  const member = findMember(body.cls, { key: accessedName(flag) ?? '', isStatic: body.isStatic });
  const annotation = (member?.node as { type?: ts.TypeNode } | undefined)?.type;
  if (
    annotation?.kind === SyntaxKind.BooleanKeyword &&
    (flag !== subject || member?.kind !== 'method')
  )
    return true;
  const type = body.cls.codebase.checker?.getTypeAtLocation(subject);
  return !type || unionConstituents(type).every((part) => isTypeFlagSet(part, FLAG_TYPE));
}

function setsDoneFlag(statement: ts.Statement, body: Body): boolean {
  const step = ts.isExpressionStatement(statement) ? statement.expression : statement;
  return isPlainAssignment(step) && isConstant(step.right) && testsDoneFlag(step.left, body);
}

export interface DoneGuard {
  statement: ts.IfStatement;
  /** The guard holds the whole body, where otherwise it returns early. */
  wrapsBody: boolean;
}

/** The leading checks that the method has already run, such as `if (this.isDisposed) return;`. */
export function doneGuardsOf(body: Body): DoneGuard[] {
  const statements = statementsOf(body.fn);
  const guards: DoneGuard[] = [];
  for (const statement of statements) {
    if (ts.isIfStatement(statement) && testsDoneFlag(statement.expression, body)) {
      const { thenStatement: branch } = statement;
      const last = ts.isBlock(branch) ? branch.statements.at(-1) : branch;
      const wrapsBody =
        !statement.elseStatement &&
        statements
          .slice(statements.indexOf(statement) + 1)
          .every((each) => setsDoneFlag(each, body));
      const returns = !!last && ts.isReturnStatement(last);
      const isBare = !ts.isBlock(branch) || branch.statements.length === 1;
      if (returns && (!wrapsBody || (isBare && !last.expression)))
        guards.push({ statement, wrapsBody: false });
      else if (wrapsBody) guards.push({ statement, wrapsBody });
      else break;
    } else if (!isInert(statement)) break;
  }
  return guards;
}

/** A statement whose place makes no difference: a directive, or a declaration without effects. */
function isInert(statement: ts.Statement): boolean {
  if (ts.isExpressionStatement(statement)) return ts.isStringLiteral(statement.expression);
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
