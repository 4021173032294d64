// Judges a condition by what it tests: does this outcome mean that the method has already run?
import { isTypeFlagSet, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { type Body, bodyOf, cachedByBody, ownBodiesOf, runningBaseOf } from '../effects/bodies';
import { effectsOf, pathOf, withHelpers } from '../effects/effects';
import { subjectOf } from '../flow/conditions';
import { runsUnconditionally } from '../flow/unconditional';
import { membersOf } from '../hierarchy/members';
import {
  accessedName,
  isAssignment,
  isBinary,
  isIncrement,
  isThisAccess,
  operandsOf,
} from '../syntax/expressions';
import { statementsOf } from '../syntax/functions';
import { wordsOf } from '../syntax/spelling';
import { contains, findAll } from '../syntax/walk';
import { isTeardown, lifecyclePhaseOf } from './lifecycle-names';
import { agrees, type Fact, factOf, writtenFactsOf } from './state-facts';

const { AmpersandAmpersandToken, BarBarToken } = ts.SyntaxKind;
const ENDED =
  /(?:^| )(?:dispos(?:ed|ing)|destroy(?:ed|ing)|clos(?:ed|ing)|stopped|finali[sz]ed|finished|done|torn ?down|cleaned(?: up)?|disconnected|unmounted|released|detached|aborted|terminated|ended|shut ?down|dead)$/;
const BEGUN =
  /(?:^| )(?:initiali[sz](?:ed|ing)|init(?:ed|ted)?|set ?up|started|connected|mounted|alive)$/;
const FLAG_TYPE: ts.TypeFlags =
  ts.TypeFlags.BooleanLike | ts.TypeFlags.Any | ts.TypeFlags.Undefined | ts.TypeFlags.Null;

/** A `flag` speaks for the whole object. A `resource` is just one thing that the override holds. */
export type DoneState = 'flag' | 'resource';

/** What shows that the work is done, when a condition in `body` comes out as `outcome`. */
export function doneStateOf(
  condition: ts.Expression,
  outcome: boolean,
  body: Body,
): DoneState | undefined {
  const { subject, whenSet } = subjectOf(condition);
  if (isBinary(subject, AmpersandAmpersandToken, BarBarToken)) {
    const holds = outcome === whenSet;
    const states = operandsOf(subject, subject.operatorToken.kind).map((each) =>
      doneStateOf(each, holds, body),
    );
    // A true `||` or a false `&&` may be due to any one operand.
    const needsAll = holds === (subject.operatorToken.kind === BarBarToken);
    if (needsAll && states.includes(undefined)) return undefined;
    return states.includes('resource') ? 'resource' : states.find(Boolean);
  }
  if (countsUsers(condition, body)) return 'resource';
  const fact = factOf(condition, outcome, body);
  return fact && judge(fact, body);
}

/** What holds once a body, or the method that it overrides, has run. */
const factsAfter = cachedByBody((body) => {
  const member = membersOf(body.cls).find((each) =>
    ownBodiesOf(each).some(({ fn }) => fn === body.fn),
  );
  const base = member && runningBaseOf(member);
  const inherited = base && bodyOf(base);
  return {
    method: member?.key ?? '',
    counters: effectsOf(body).flatMap(
      (effect) => (isIncrement(effect.node) && effect.member) || [],
    ),
    own: withHelpers(body).flatMap(writtenFactsOf),
    inherited: inherited
      ? [...withHelpers(inherited).flatMap(writtenFactsOf), ...guardFactsOf(inherited)]
      : [],
  };
});

/** `--this.users > 0`: only the first user sets up, and only the last tears down. */
function countsUsers(condition: ts.Expression, body: Body): boolean {
  const { counters } = factsAfter(body);
  return findAll(condition, isThisAccess).some((each) =>
    counters.includes(accessedName(each) ?? ''),
  );
}

function judge(fact: Fact, body: Body): DoneState | undefined {
  const { method, own, inherited } = factsAfter(body);
  const writes = own.filter((each) => agrees(each, fact));
  const isSetBeforeTest = writes.some(
    ({ node }) => node.end <= fact.node.pos && runsUnconditionally(body.fn.body, [node]),
  );
  if (isSetBeforeTest && contains(body.fn, fact.node)) return undefined;
  if (isNamedAsDone(fact, method, body) || inherited.some((each) => agrees(each, fact)))
    return 'flag';
  const [set] = writes;
  if (!set) return undefined;
  const isFlag = isAssignment(set.node) && /^(?:true|false)$/.test(set.node.right.getText());
  return isFlag || fact.value !== undefined ? 'flag' : 'resource';
}

/** The base does nothing either, where its own first statement leaves or skips all the rest. */
function guardFactsOf(body: Body): Fact[] {
  const [first, ...rest] = statementsOf(body.fn);
  if (!first || !ts.isIfStatement(first) || first.elseStatement) return [];
  const leaves = endsInReturn(first.thenStatement);
  if (!leaves && rest.length > 0) return [];
  return operandsOf(first.expression, leaves ? BarBarToken : AmpersandAmpersandToken).flatMap(
    (each) => factOf(each, leaves, body) ?? [],
  );
}

export function endsInReturn(branch: ts.Statement): boolean {
  const last = ts.isBlock(branch) ? branch.statements.at(-1) : branch;
  return !!last && ts.isReturnStatement(last);
}

function lastWordsOf(path: string): string {
  return wordsOf(path.slice(path.lastIndexOf('.') + 1)).join(' ');
}

/** For state that is set out of sight, the name tells: `isDisposed`, or `started` in a teardown. */
function isNamedAsDone({ path, value, holds, node }: Fact, method: string, { cls }: Body): boolean {
  const words = lastWordsOf(value ?? (ts.isIdentifier(node) ? path : pathOf(node)));
  const phase = isTeardown(method) ? 'teardown' : lifecyclePhaseOf(method);
  const meansDone = ENDED.test(words)
    ? holds
    : BEGUN.test(words) && phase !== (holds ? 'teardown' : 'set-up');
  if (!meansDone || value !== undefined) return meansDone;
  const type = cls.codebase.checker?.getTypeAtLocation(node);
  return !type || unionConstituents(type).every((part) => isTypeFlagSet(part, FLAG_TYPE));
}
