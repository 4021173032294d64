// Did the author mean it? A tag or a setting binds either way, so these never excuse one.
import ts from 'typescript';
import { isOnlyComment } from '../../effects/body-kinds';
import { logLevelOf } from '../../effects/logging';
import { isEffect, superUsesOfKey } from '../../effects/summary';
import { conditionsAround } from '../../flow/conditions';
import { endsInReturn } from '../../super-calls/guards';
import { isTeardown, lifecyclePhaseOf } from '../../super-calls/lifecycle-names';
import { isUserContract, type RequiredCall } from '../../super-calls/required-calls';
import type { ChosenPaths } from '../../super-calls/skipping-paths';
import type { SuperCalls } from '../../super-calls/super-calls';
import { isPlainAssignment, wrapped } from '../../syntax/expressions';
import { enclosingFunction, runsLater } from '../../syntax/functions';
import { contains, findAll } from '../../syntax/walk';

/** Whether an override shows, as a whole, that it does not want its base on every path. */
export function isLeftOutOnPurpose(required: RequiredCall, { body, calls }: SuperCalls): boolean {
  const { member, contract } = required;

  const phase = lifecyclePhaseOf(member.key);
  // A framework's set-up and teardown are needed whatever a comment says.
  if (isUserContract(required) || (contract && phase)) return false;
  if (isOnlyComment(body.fn)) return true;
  if (contract) return false;
  const filtersUpdates =
    phase === 'update' && calls.some((call) => conditionsAround(call).length > 0);
  const isKeptForLater = superUsesOfKey(body, member.key)
    .flatMap(({ node }) => enclosingFunction(node) ?? [])
    .some((nested) => nested !== body.fn && isPlainAssignment(wrapped(nested).parent));
  return filtersUpdates || isKeptForLater;
}

/** The branches that were written to do something else in place of the super call. */
export function chosenPathsOf(required: RequiredCall): ChosenPaths {
  return ({ body, calls, helpers }) => {
    const chained = [...calls, ...helpers.map(({ at }) => at)];
    if (isUserContract(required) || chained.length === 0) return [];
    const chains = (node: ts.Node): boolean => chained.some((call) => contains(node, call));
    const effectsIn = (arm: ts.Node): ts.Node[] =>
      findAll(arm, isEffect, runsLater).filter((each) => logLevelOf(each) !== 'debug');
    const choices = findAll(body.code, isChoice, runsLater);
    const alternatives = choices
      .map(armsOf)
      .filter((arms) => arms.some(chains))
      .flat()
      .filter((arm) => !chains(arm) && effectsIn(arm).length > 0);
    // Work and then `return` is an `else` spelled early. A teardown that leaves early still leaks.
    const earlyExits = (isTeardown(required.member.key) ? [] : choices.filter(ts.isIfStatement))
      .map(({ thenStatement }) => thenStatement)
      .filter((arm) => endsInReturn(arm) && effectsIn(arm).some((each) => !logLevelOf(each)));
    return [...alternatives, ...earlyExits];
  };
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
