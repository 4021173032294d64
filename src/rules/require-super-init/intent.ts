// Did the author mean it? A tag or a setting binds either way, so these never excuse one.
import ts from 'typescript';
import { type Body, ownBodiesOf } from '../../effects/bodies';
import { isOnlyComment } from '../../effects/body-kinds';
import { effectsOf, helperBodyOf, isEffect } from '../../effects/effects';
import { logLevelOf } from '../../effects/logging';
import { membersOf } from '../../hierarchy/members';
import { endsInReturn } from '../../super-calls/done-state';
import { isTeardown, lifecyclePhaseOf } from '../../super-calls/lifecycle-names';
import { isDemanded, type RequiredCall } from '../../super-calls/required-calls';
import type { SuperCalls } from '../../super-calls/super-calls';
import { runsLater } from '../../syntax/functions';
import { contains, findAll } from '../../syntax/walk';

/** Whether an override shows, as a whole, that it does not want its base on every path. */
export function isLeftOutOnPurpose(required: RequiredCall, superCalls: SuperCalls): boolean {
  const { member, contract } = required;
  const { body, helpers } = superCalls;
  const phase = lifecyclePhaseOf(member.key);
  // A framework's set-up and teardown are needed whatever a comment says.
  if (isDemanded(required) || (contract && phase)) return false;
  if (isOnlyComment(body.fn)) return true;
  if (contract) return false;
  const filtersUpdates =
    phase === 'update' && superCalls.calls.some((call) => isInBranch(call, body));
  return filtersUpdates || helpers.some((helper) => hasOtherCaller(helper.superCalls.body, body));
}

function isInBranch(call: ts.Node, { fn }: Body): boolean {
  return !!ts.findAncestor(call, (outer) => (outer === fn ? 'quit' : ts.isIfStatement(outer)));
}

/** A helper that chains, and that another method calls too, runs the base at a time of its choice. */
function hasOtherCaller(helper: Body, override: Body): boolean {
  return membersOf(override.cls)
    .flatMap(ownBodiesOf)
    .filter(({ fn }) => fn !== override.fn && fn !== helper.fn)
    .some((body) => effectsOf(body).some((effect) => helperBodyOf(effect, body)?.fn === helper.fn));
}

/** The branches that were written to do something else in place of the super call. */
export function chosenPathsOf(
  required: RequiredCall,
  { body, calls, helpers }: SuperCalls,
): ts.Node[] {
  const chained = [...calls, ...helpers.map(({ at }) => at)];
  if (isDemanded(required) || chained.length === 0) return [];
  const chains = (node: ts.Node): boolean => chained.some((call) => contains(node, call));
  const effectsIn = (node: ts.Node): ts.Node[] =>
    findAll(node, isEffect, runsLater).filter((each) => logLevelOf(each) !== 'debug');
  const alternatives = findAll(body.fn.body, isChoice, runsLater).flatMap((choice) => {
    const arms = armsOf(choice);
    const chosen = arms.some(chains)
      ? arms.filter((arm) => !chains(arm) && effectsIn(arm).length > 0)
      : [];
    // Other clauses are reached through a clause's test.
    return chosen.flatMap((arm) => (ts.isCaseClause(arm) ? arm.statements.slice(0, 1) : arm));
  });
  // Work and then `return` is an `else` spelled early. A teardown that leaves early still leaks.
  const earlyExits = findAll(body.fn.body, ts.isIfStatement, runsLater)
    .map(({ thenStatement }) => thenStatement)
    .filter((arm) => endsInReturn(arm) && effectsIn(arm).some((each) => !logLevelOf(each)));
  return isTeardown(required.member.key) ? alternatives : [...alternatives, ...earlyExits];
}

type Choice = ts.ConditionalExpression | ts.IfStatement | ts.SwitchStatement;

function isChoice(node: ts.Node): node is Choice {
  return ts.isIfStatement(node) || ts.isConditionalExpression(node) || ts.isSwitchStatement(node);
}

/** The branches that are written out, along a whole `else if` chain. */
function armsOf(choice: Choice): ts.Node[] {
  if (ts.isConditionalExpression(choice)) return [choice.whenTrue, choice.whenFalse];
  if (ts.isSwitchStatement(choice)) return [...choice.caseBlock.clauses];
  const arms: ts.Node[] = [];
  let rest: ts.Statement | undefined = choice;
  for (; rest && ts.isIfStatement(rest); rest = rest.elseStatement) arms.push(rest.thenStatement);
  return rest ? [...arms, rest] : arms;
}
