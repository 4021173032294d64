// Recognizes conditions which mean that a method has already run, such as `this.isDisposed`.
import { isTypeFlagSet, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import * as ast from '../../ast';
import type { FunctionWithBody } from '../../ast';
import * as classes from '../../classes';
import { SET_UP_FLAG, TORN_DOWN_FLAG, wordsOf } from '../../util';
import { type Body, cachedByCode, inheritedBodyOf } from '../effects/bodies';
import { withHelpers } from '../effects/helpers';
import { logLevelOf } from '../effects/logging';
import { isEffect } from '../effects/summary';
import { subjectOf } from '../flow/conditions';
import type { Branch } from '../flow/graph';
import { alwaysRuns } from '../flow/paths';
import { isTeardown, lifecyclePhaseOf } from './lifecycle-names';
import { type Fact, factOf, factsAgree, queryResultOf, writtenFactsOf } from './state-facts';

const { AmpersandAmpersandToken, BarBarToken } = ts.SyntaxKind;
const FLAG_TYPE: ts.TypeFlags =
  ts.TypeFlags.BooleanLike | ts.TypeFlags.Any | ts.TypeFlags.Undefined | ts.TypeFlags.Null;

/** A `flag` is about the whole object. A `resource` is just one thing that the override holds. */
type DoneState = 'flag' | 'resource';

export function doneStateOn({ test, outcome }: Branch, body: Body): DoneState | undefined {
  return ts.isSwitchStatement(test) ? undefined : doneStateOf(test, outcome, body);
}

/** What shows that the method has already run, when a condition evaluates to `outcome`. */
function doneStateOf(
  condition: ts.Expression,
  outcome: boolean,
  body: Body,
  isInGetter = false,
): DoneState | undefined {
  const { subject, whenSet } = subjectOf(condition);
  if (ast.isBinary(subject, AmpersandAmpersandToken, BarBarToken)) {
    const holds = outcome === whenSet;
    const states = ast
      .operandsOf(subject, subject.operatorToken.kind)
      .map((each) => doneStateOf(each, holds, body, isInGetter));
    // A true `||` or a false `&&` may be due to any one operand.
    const needsAll = holds === (subject.operatorToken.kind === BarBarToken);
    if (needsAll && states.includes(undefined)) return undefined;
    return states.includes('resource') ? 'resource' : states.find(Boolean);
  }

  const fact = factOf(condition, outcome, body);
  const state = fact && doneStateOfFact(fact, body);
  if (state ?? isInGetter) return state;
  // `get isEnding() { return this.phase === 'ending' || this.phase === 'ended'; }`
  const answer = queryResultOf(subject, body);
  return answer && doneStateOf(answer, outcome === whenSet, body, true);
}

/** What holds once a body, or the method that it overrides, has run. */
const factsAfter = cachedByCode((body: Body) => {
  const member = classes
    .membersOf(body.cls)
    .find(({ fn, getter, setter }) => [fn, getter, setter].includes(body.fn));
  const inherited = member && inheritedBodyOf(member);
  return {
    method: member?.key ?? '',

    own: withHelpers(body).flatMap(writtenFactsOf),
    inherited: inherited
      ? [...withHelpers(inherited).flatMap(writtenFactsOf), ...guardFactsOf(inherited)]
      : [],
  };
});

function doneStateOfFact(fact: Fact, body: Body): DoneState | undefined {
  const { method, own, inherited } = factsAfter(body);
  const writes = own.filter((each) => factsAgree(each, fact));
  const isSetBeforeTest = writes.some(
    ({ node }) => node.end <= fact.node.pos && alwaysRuns(body.fn.body, [node]),
  );
  if (isSetBeforeTest && ast.contains(body.fn, fact.node)) return undefined;
  if (isNamedAsDone(fact, method, body) || inherited.some((each) => factsAgree(each, fact)))
    return 'flag';
  const [set] = writes;
  if (!set) return undefined;
  const isFlag = ast.isAssignment(set.node) && ast.isBooleanLiteral(set.node.right);
  return isFlag || fact.value !== undefined ? 'flag' : 'resource';
}

/** The states in which the first guard of the base skips all the rest of it. */
function guardFactsOf(body: Body): Fact[] {
  const [guard] = guardsOf(body.fn);
  if (!guard) return [];
  const { statement, wrapsBody } = guard;
  return ast
    .operandsOf(statement.expression, wrapsBody ? AmpersandAmpersandToken : BarBarToken)
    .flatMap((each) => factOf(each, !wrapsBody, body) ?? []);
}

/** The leading checks that the method has already run, such as `if (this.isDisposed) return;`. */
export function doneGuardsOf(body: Body): Guard[] {
  const guards = guardsOf(body.fn);
  const other = guards.findIndex(
    ({ statement, wrapsBody }) => doneStateOf(statement.expression, !wrapsBody, body) !== 'flag',
  );
  return other < 0 ? guards : guards.slice(0, other);
}

function lastWordsOf(path: string): string {
  return wordsOf(path.slice(path.lastIndexOf('.') + 1)).join(' ');
}

/** For state that is set elsewhere, the name decides: `isDisposed`, or `started` in a teardown. */
function isNamedAsDone({ value, holds, node }: Fact, method: string, { cls }: Body): boolean {
  const words = lastWordsOf(value ?? ast.dottedPathOf(node));
  const phase = isTeardown(method) ? 'teardown' : lifecyclePhaseOf(method);
  const meansDone = TORN_DOWN_FLAG.test(words)
    ? holds
    : SET_UP_FLAG.test(words) && phase !== (holds ? 'teardown' : 'set-up');
  if (!meansDone || value !== undefined) return meansDone;
  const type = cls.codebase.checker?.getTypeAtLocation(node);
  return !type || unionConstituents(type).every((part) => isTypeFlagSet(part, FLAG_TYPE));
}

/** An `if` at the start of a function that decides whether the rest of it runs. */
interface Guard {
  statement: ts.IfStatement;
  /** True if the `if` wraps the rest of the body, false if it returns early. */
  wrapsBody: boolean;
}

function guardsOf(fn: FunctionWithBody): Guard[] {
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
