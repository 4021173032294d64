// The paths through an override on which nobody expects the super call.
import { isTypeFlagSet, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import type { Body } from '../../effects/bodies';
import { neverReturns } from '../../effects/throwing';
import type { Bypass } from '../../flow/code-paths';
import { subjectOf } from '../../flow/conditions';
import { isCaught } from '../../flow/unconditional';
import { doneGuardsOf } from '../../super-calls/done-guards';
import { isBinary, isNullish, isThis } from '../../syntax/expressions';
import { enclosingFunction, returnsOf, runsLater } from '../../syntax/functions';
import { findAll } from '../../syntax/walk';

/** The places and the ways round a branch at which a path need not run the parent's code. */
export function exemptPathsOf(
  body: Body,
  presenceTests: ts.Expression[],
): { stops: ts.Node[]; bypasses: Bypass[] } {
  const { fn } = body;
  const stops: ts.Node[] = findAll(fn.body, ts.isCallExpression, runsLater).filter(
    (call) => !isCaught(call) && neverReturns(call, body),
  );
  const bypasses: Bypass[] = findAll(fn.body, ts.isSwitchStatement, runsLater).flatMap(
    (statement) => {
      const last = statement.caseBlock.clauses.at(-1);
      return last && ts.isCaseClause(last) && isExhaustive(statement, body)
        ? [{ statement, lastTest: last.expression }]
        : [];
    },
  );
  const exempt = (statement: ts.IfStatement, branch: 'else' | 'then'): void => {
    const taken = branch === 'then' ? statement.thenStatement : statement.elseStatement;
    if (taken) stops.push(taken);
    else bypasses.push({ statement, lastTest: statement.expression });
  };
  for (const { statement, wrapsBody } of doneGuardsOf(body)) {
    exempt(statement, wrapsBody ? 'else' : 'then');
  }
  for (const test of presenceTests) {
    const outer = outermostConditionOf(test);
    if (ts.isIfStatement(outer.parent))
      exempt(outer.parent, subjectOf(test).whenSet ? 'else' : 'then');
    else stops.push(outer.parent);
  }
  if (ts.isConstructorDeclaration(fn)) {
    const others = returnsOf(fn).filter(
      ({ expression: value }) => value && !isThis(value) && !isNullish(value),
    );
    stops.push(...others);
  }
  return { stops: stops.filter((node) => enclosingFunction(node) === fn), bypasses };
}

/** `super.m && typeof super.m === 'function'` is one test, where `super.m && other` is not. */
function outermostConditionOf(test: ts.Expression): ts.Node {
  const { parent } = test;
  const asksTwice =
    isBinary(parent, ts.SyntaxKind.AmpersandAmpersandToken, ts.SyntaxKind.BarBarToken) &&
    subjectOf(parent.left).subject.getText() === subjectOf(parent.right).subject.getText();
  if (asksTwice) return parent;
  return test;
}

/** Whether a `switch` has a case for every member of a union or enum. */
function isExhaustive({ expression, caseBlock }: ts.SwitchStatement, { cls }: Body): boolean {
  const { checker } = cls.codebase;
  const cases = caseBlock.clauses.filter(ts.isCaseClause);
  if (!checker || cases.length < caseBlock.clauses.length) return false;
  const values = unionConstituents(checker.getTypeAtLocation(expression));
  if (!values.every((value) => isTypeFlagSet(value, ts.TypeFlags.Unit))) return false;
  const nameOf = (type: ts.Type): string => checker.typeToString(type);
  const covered = new Set(
    cases.map((clause) => nameOf(checker.getTypeAtLocation(clause.expression))),
  );
  return values.every((value) => covered.has(nameOf(value)));
}
