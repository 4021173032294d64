// Whether an override can return without its super call, on a path where the call is expected.
import { isTypeFlagSet, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import * as ast from '../../ast';
import type { Member } from '../../classes';
import type { Body } from '../effects/bodies';
import { followCalls } from '../effects/helpers';
import { superUsesOf } from '../effects/summary';
import {
  isDeclaredNever,
  isLastInBlock,
  isRejection,
  neverReturns,
  onlyFails,
} from '../effects/throwing';
import { conditionsAround, subjectOf } from '../flow/conditions';
import type { Branch } from '../flow/graph';
import { alwaysRuns, isCaught } from '../flow/paths';
import { isValueUsed } from '../flow/value-uses';
import { doneStateOn } from './done-state';
import { type SuperCalls, superCallsOfMember } from './super-calls';

/** The nodes at which the author skips the call on purpose. */
export type ChosenPaths = (superCalls: SuperCalls) => ts.Node[];

export function skipsOnSomePath(
  start: SuperCalls,
  chosenIn: ChosenPaths = () => [],
  follow = followCalls<boolean>(),
): boolean {
  const { body, calls, helpers } = start;
  if (calls.length > 0 && alwaysRuns(body.code, calls)) return false;
  const reliable = helpers.filter(
    ({ superCalls }) =>
      !follow(superCalls.body.fn, () => skipsOnSomePath(superCalls, chosenIn, follow)),
  );
  const stops = chosenIn(start);
  const hits = [...calls, ...reliable.map(({ at }) => at), ...stops, ...exemptPlacesIn(start)];
  return (
    !onlyFails(body) &&
    !alwaysRuns(body.code, hits, {
      ignores: (branch) => isExempt(branch, body),
      neverReturns: (call) => neverReturns(call, body) || isTypedNever(call, body),
    })
  );
}

/** `context.fail(…)`, whose type says that it never returns. No code is written after such a call. */
function isTypedNever(call: ts.CallExpression, { cls }: Body): boolean {
  if (isValueUsed(call) || !isLastInBlock(call)) return false;
  const declaration = cls.codebase.checker?.getResolvedSignature(call)?.declaration;
  return !!declaration && !ast.isSuper(ast.rootOf(call.expression)) && isDeclaredNever(declaration);
}

/** Whether a method runs its base on every path that counts. */
export function alwaysCallsBase(member: Member): boolean {
  return superCallsOfMember(member).some((each) => !skipsOnSomePath(each));
}

/** A rejection, a loop that retries the call, and a constructor's return of another object. */
function exemptPlacesIn({ body: { fn, cls }, calls }: SuperCalls): ts.Node[] {
  const returned = ast.returnedExpressions(fn).flatMap(ast.branchesOf);
  const isOtherObject = (value: ts.Expression): boolean =>
    fn === ast.constructorOf(cls.declaration) && !ast.isThis(value) && !ast.isNullish(value);
  return [
    ...returned.filter((value) => isRejection(value) || isOtherObject(value)),
    ...calls.flatMap((call) => retryLoopAround(call) ?? []),
  ];
}

/** A loop that retries the call when it fails is meant to run at least once. */
function retryLoopAround(call: ts.Node): ts.Node | undefined {
  const attempt = ast.findInFunction(call, ts.isTryStatement);
  const loop = attempt && isCaught(call) ? ts.findAncestor(attempt, ast.isLoop) : undefined;
  return loop && attempt && alwaysRuns(loop.statement, [attempt]) ? loop : undefined;
}

/** The method has run before, the parent has no such method, or the branch cannot be taken. */
function isExempt(branch: Branch, body: Body): boolean {
  const { test, outcome } = branch;
  if (ts.isSwitchStatement(test)) return isExhaustive(test, body);
  const { subject, whenSet } = subjectOf(test);
  const isInherited = superUsesOf(body).some(
    ({ node, invocation }) => invocation && ast.isSameCode(node, subject),
  );
  const isTestedOutside = (): boolean =>
    ts.isOptionalChain(ast.outermostWrapper(test).parent) &&
    conditionsAround(test).some((outer) =>
      ast.findAll(outer, ts.isExpression).some((each) => ast.isSameCode(each, test)),
    );
  return (outcome !== whenSet && (isInherited || isTestedOutside())) || !!doneStateOn(branch, body);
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
