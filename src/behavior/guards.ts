import { isTypeFlagSet, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { findMember } from '../hierarchy/members';
import {
  accessedName,
  isAccess,
  isBinary,
  isConstant,
  isNegation,
  isNullish,
  isPlainAssignment,
  isThisAccess,
  operandsOf,
  unwrap,
} from '../syntax/expressions';
import { statementsOf } from '../syntax/functions';
import { wordsOf } from '../syntax/spelling';
import { findAll } from '../syntax/walk';
import type { Body } from './bodies';
import { isEffect } from './effects';

const { SyntaxKind } = ts;
const DONE_FLAG =
  /(?:^|[ ])(?:dispos(?:ed|ing)|destroy(?:ed|ing)|clos(?:ed|ing)|initiali[sz](?:ed|ing)|init(?:ed|ted)?|set ?up|started|stopped|finali[sz]ed|finished|done|torn ?down|cleaned(?: up)?|(?:dis)?connected|(?:un)?mounted|released|detached|aborted|terminated|ended|shut ?down|alive|dead)$/;
const FLAG_TYPE: ts.TypeFlags =
  ts.TypeFlags.BooleanLike | ts.TypeFlags.Any | ts.TypeFlags.Undefined | ts.TypeFlags.Null;

/** What a condition asks about, and whether it holds where that is truthy or present. */
export function subjectOf(condition: ts.Expression): { subject: ts.Expression; whenSet: boolean } {
  let subject = unwrap(condition);
  let whenSet = true;
  for (;;) {
    const comparison = comparisonIn(subject);
    if (isNegation(subject)) [subject, whenSet] = [unwrap(subject.operand), !whenSet];
    else if (ts.isTypeOfExpression(subject)) subject = unwrap(subject.expression);
    else if (comparison) [subject, whenSet] = [comparison.subject, whenSet === comparison.whenSet];
    else return { subject, whenSet };
  }
}

function comparisonIn(node: ts.Node): { subject: ts.Expression; whenSet: boolean } | undefined {
  if (!ts.isBinaryExpression(node)) return undefined;
  const { kind } = node.operatorToken;
  const isEqual =
    kind === SyntaxKind.EqualsEqualsToken || kind === SyntaxKind.EqualsEqualsEqualsToken;
  const isUnequal =
    kind === SyntaxKind.ExclamationEqualsToken || kind === SyntaxKind.ExclamationEqualsEqualsToken;
  const [subject, constant] = isConstant(node.left)
    ? [node.right, node.left]
    : [node.left, node.right];
  if ((!isEqual && !isUnequal) || !isConstant(constant)) return undefined;
  const meansUnset =
    isNullish(constant) ||
    constant.kind === SyntaxKind.FalseKeyword ||
    (ts.isStringLiteralLike(constant) && constant.text === 'undefined');
  return { subject: unwrap(subject), whenSet: isEqual !== meansUnset };
}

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

/** The condition in which an access is only tested for being there: `typeof super.m === …`. */
export function presenceTestOf(access: ts.Node): ts.Expression | undefined {
  let test = access;
  while (
    ts.isExpression(test.parent) &&
    !isAccess(test.parent) &&
    subjectOf(test.parent).subject === access
  ) {
    test = test.parent;
  }
  const { parent } = test;
  const isCondition =
    (ts.isIfStatement(parent) && parent.expression === test) ||
    (ts.isConditionalExpression(parent) && parent.condition === test) ||
    (isBinary(parent, SyntaxKind.AmpersandAmpersandToken, SyntaxKind.BarBarToken) &&
      (parent.left === test || presenceTestOf(parent) !== undefined));
  return isCondition ? (test as ts.Expression) : undefined;
}
