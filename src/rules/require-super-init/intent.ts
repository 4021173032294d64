// Evidence that a super call is left out on purpose. It never overrules a tag or a setting.
import ts from 'typescript';
import * as analysis from '../../analysis';
import type { ChosenPaths, RequiredCall, SuperCalls } from '../../analysis';
import * as ast from '../../ast';

/** Whether the override evidently does not mean to call its base on every path. */
export function isLeftOutOnPurpose(required: RequiredCall, { body, calls }: SuperCalls): boolean {
  const { member, contract } = required;

  const phase = analysis.lifecyclePhaseOf(member.key);
  // A framework's set-up and teardown are needed whatever a comment says.
  if (analysis.isUserContract(required) || (contract && phase)) return false;
  if (analysis.isOnlyComment(body.fn)) return true;
  if (contract) return false;
  const filtersUpdates =
    phase === 'update' && calls.some((call) => analysis.conditionsAround(call).length > 0);
  const isKeptForLater = analysis
    .superUsesOfKey(body, member.key)
    .flatMap(({ node }) => ast.enclosingFunction(node) ?? [])
    .some(
      (nested) => nested !== body.fn && ast.isPlainAssignment(ast.outermostWrapper(nested).parent),
    );
  return filtersUpdates || isKeptForLater;
}

/** The branches that were written to do something else in place of the super call. */
export function chosenPathsOf(required: RequiredCall): ChosenPaths {
  return ({ body, calls, helpers }) => {
    const superCalls = [...calls, ...helpers.map(({ at }) => at)];
    if (analysis.isUserContract(required) || superCalls.length === 0) return [];
    const callsSuper = (node: ts.Node): boolean =>
      superCalls.some((call) => ast.contains(node, call));
    const effectsIn = (arm: ts.Node): ts.Node[] =>
      ast
        .findAll(arm, analysis.isEffect, ast.isDeferredCode)
        .filter((each) => analysis.logLevelOf(each) !== 'debug');
    const choices = ast.findAll(body.code, isChoice, ast.isDeferredCode);
    const alternatives = choices
      .map(armsOf)
      .filter((arms) => arms.some(callsSuper))
      .flat()
      .filter((arm) => !callsSuper(arm) && effectsIn(arm).length > 0);
    // Work followed by `return` acts as an `else`. But a teardown that returns early still leaks.
    const earlyExits = (
      analysis.isTeardown(required.member.key) ? [] : choices.filter(ts.isIfStatement)
    )
      .map(({ thenStatement }) => thenStatement)
      .filter(
        (arm) =>
          analysis.endsInReturn(arm) && effectsIn(arm).some((each) => !analysis.logLevelOf(each)),
      );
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
