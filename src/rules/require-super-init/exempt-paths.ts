// The paths through an override on which nobody expects the super call.
import { isTypeFlagSet, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import type { Body } from '../../effects/bodies';
import { isRejection } from '../../effects/placeholders';
import { neverReturns } from '../../effects/throwing';
import type { Bypass } from '../../flow/code-paths';
import { subjectOf } from '../../flow/conditions';
import { isCaught, runsUnconditionally } from '../../flow/unconditional';
import { constructorOf } from '../../hierarchy/declared-members';
import { branchesOf } from '../../syntax/returned-values';
import { doneStateOf } from '../../super-calls/done-state';
import type { SuperCalls } from '../../super-calls/super-calls';
import { isBinary, isNullish, isThis, shortCircuits } from '../../syntax/expressions';
import {
  enclosingFunction,
  isLoop,
  returnedExpressions,
  returnsOf,
  runsLater,
} from '../../syntax/functions';
import { findAll } from '../../syntax/walk';

/** The places and the ways round a branch at which a path need not run the parent's code. */
export function exemptPathsOf(superCalls: SuperCalls): { stops: ts.Node[]; bypasses: Bypass[] } {
  const { body, calls, presenceTests } = superCalls;
  const { fn } = body;
  const stops: ts.Node[] = [
    ...findAll(fn.body, ts.isCallExpression, runsLater).filter(
      (call) => !isCaught(call) && neverReturns(call, body),
    ),
    ...returnedExpressions(fn).flatMap(branchesOf).filter(isRejection),
    ...calls.flatMap((call) => retryLoopAround(call) ?? []),
    ...guardedExpressionsIn(superCalls),
  ];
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
  for (const statement of findAll(fn.body, ts.isIfStatement, runsLater)) {
    if (doneStateOf(statement.expression, true, body)) exempt(statement, 'then');
    if (doneStateOf(statement.expression, false, body)) exempt(statement, 'else');
  }
  for (const test of presenceTests) {
    const outer = outermostConditionOf(test);
    if (ts.isIfStatement(outer.parent))
      exempt(outer.parent, subjectOf(test).whenSet ? 'else' : 'then');
    else stops.push(outer.parent);
  }
  if (fn === constructorOf(body.cls.declaration)) {
    const others = returnsOf(fn).filter(
      ({ expression: value }) => value && !isThis(value) && !isNullish(value),
    );
    stops.push(...others);
  }
  return { stops: stops.filter((node) => enclosingFunction(node) === fn), bypasses };
}

/** A loop that tries the call again when it fails is written to go round at least once. */
function retryLoopAround(call: ts.Node): ts.Node | undefined {
  const attempt = ts.findAncestor(call, (outer) =>
    runsLater(outer) ? 'quit' : ts.isTryStatement(outer),
  );
  const loop = attempt && isCaught(call) ? ts.findAncestor(attempt, isLoop) : undefined;
  return loop && attempt && runsUnconditionally(loop.statement, [attempt]) ? loop : undefined;
}

/** A guard as an expression: `this.done || super.m()`, or `this.pending ??= super.m()`. */
function guardedExpressionsIn({ body, calls }: SuperCalls): ts.Node[] {
  const { AmpersandAmpersandToken, AmpersandAmpersandEqualsToken } = ts.SyntaxKind;
  const skipped = findAll(body.fn.body, ts.isBinaryExpression, runsLater).filter((node) => {
    if (!shortCircuits(node) || !runsUnconditionally(node.right, calls)) return false;
    const skipsWhen = !isBinary(node, AmpersandAmpersandToken, AmpersandAmpersandEqualsToken);
    return !!doneStateOf(node.left, skipsWhen, body);
  });
  const arms = findAll(body.fn.body, ts.isConditionalExpression, runsLater).flatMap(
    ({ condition, whenTrue, whenFalse }) =>
      [whenTrue, whenFalse].filter((arm) => doneStateOf(condition, arm === whenTrue, body)),
  );
  return [...skipped, ...arms];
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
