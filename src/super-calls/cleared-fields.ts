// What the inherited teardown clears, and the code that still counts on it.
import ts from 'typescript';
import { type Body, bodyOf, ownBodyOf, runningBaseOf, runningMemberOn } from '../effects/bodies';
import { effectsOf, helperBodyOf, pathOf, targetOf, withHelpers } from '../effects/effects';
import { logLevelOf } from '../effects/logging';
import { certainSelfUses, possibleSelfUses, type SelfUse } from '../effects/self-uses';
import { mayJumpOut, unconditionalNodes } from '../flow/unconditional';
import type { Member } from '../hierarchy/model';
import {
  accessedName,
  accessOn,
  isNullish,
  isPlainAssignment,
  isThisAccess,
  objectOf,
  shortCircuits,
  statementOf,
  unwrap,
  wrapped,
} from '../syntax/expressions';
import { runsLater, statementsOf, usageOf } from '../syntax/functions';
import { wordsOf } from '../syntax/spelling';
import { doneGuardsOf } from './done-guards';
import { isTeardown } from './lifecycle-names';

const READS_ITEMS =
  /^(?:forEach|map|filter|find|some|every|reduce|slice|get|at|values|keys|entries)$/;
const LETS_GO = /^(?:off|remove|delete|clear|reset|cancel|release|un[a-z]+)$/;

type Clearing = 'emptied' | 'unset';

export interface UseOfCleared {
  /** The use, or the call of the method that makes it. */
  node: ts.Node;
  key: string;
}

/** The first use, in some statements of a teardown, that needs a field which its base clears. */
export function useOfClearedField(
  statements: readonly ts.Node[],
  member: Member,
): UseOfCleared | undefined {
  const running = statements.length > 0 ? runningBaseOf(member) : undefined;
  const base = running && bodyOf(running);
  const override = ownBodyOf(member);
  if (!base || !override) return undefined;
  const { codebase } = member.owner;
  const cleared = clearedBy(base);
  if (cleared.size === 0) return undefined;
  const repeated = new Set(
    withHelpers(base)
      .flatMap(effectsOf)
      .map(({ node }) => pathOf(targetOf(node))),
  );
  for (const use of statements.flatMap((each) => possibleSelfUses(each, codebase))) {
    const { node, key } = use;
    if (use.writes) cleared.delete(key);
    const further = accessOn(node);
    const isRepeat = !!further && repeated.has(pathOf(further));
    if (countsOn(use, cleared.get(key), isRepeat)) return { node, key };
    const method =
      use.isCalled && !use.isOnParent && !letsGo(key)
        ? runningMemberOn(member.owner, { ...member, key })
        : undefined;
    const helper = method && bodyOf(method);
    const inner = helper ? certainSelfUses(helper.fn.body, helper.cls.codebase) : [];
    const hit = inner.find((each) => countsOn(each, cleared.get(each.key), true, true));
    if (hit && !inner.some((each) => each.writes && each.key === hit.key))
      return { node, key: hit.key };
  }
  return undefined;
}

function letsGo(key: string): boolean {
  return isTeardown(key) || wordsOf(key).some((word) => LETS_GO.test(word));
}

/** A use that would throw always counts. One that finds nothing counts unless that is to be expected. */
function countsOn(
  use: SelfUse,
  clearing: Clearing | undefined,
  mayBeMoot: boolean,
  isInHelper = false,
): boolean {
  const further = accessOn(use.node);
  if (!clearing || !use.reads) return false;
  if (clearing === 'unset') {
    if (!further) return !isInHelper && isPassedOn(use) && !isBehindTest(use);
    return !mayBeMoot || (!further.questionDotToken && !isBehindTest(use));
  }
  const readsItems = further
    ? READS_ITEMS.test(accessedName(further) ?? '') ||
      (ts.isElementAccessExpression(further) && usageOf(further).reads)
    : ts.isForOfStatement(use.node.parent) || ts.isSpreadElement(use.node.parent);
  return readsItems && (isInHelper || !mayBeMoot);
}

function isPassedOn({ node }: SelfUse): boolean {
  const { parent } = wrapped(node);
  const isArgument = ts.isCallExpression(parent) && parent.expression !== wrapped(node);
  return (
    isArgument &&
    !logLevelOf(parent) &&
    !!statementOf(parent) &&
    !/assert|expect/i.test(parent.expression.getText())
  );
}

function isBehindTest({ node }: SelfUse): boolean {
  return !!ts.findAncestor(node, (outer) =>
    runsLater(outer) ? 'quit' : ts.isIfStatement(outer) || shortCircuits(outer),
  );
}

/** The fields that every run of a teardown leaves cleared, behind its "already done" guard. */
function clearedBy(
  body: Body,
  cleared = new Map<string, Clearing>(),
  depth = 0,
): Map<string, Clearing> {
  const guard = doneGuardsOf(body).at(-1);
  const statements = statementsOf(body.fn);
  const afterGuard = statements.slice(guard ? statements.indexOf(guard.statement) + 1 : 0);
  const code = guard?.wrapsBody ? [guard.statement.thenStatement] : afterGuard;
  const leaves = code.findIndex(mayJumpOut);
  const certain = new Set(
    code.slice(0, leaves < 0 ? undefined : leaves).flatMap((each) => [...unconditionalNodes(each)]),
  );
  for (const effect of effectsOf(body).filter(({ node }) => certain.has(node))) {
    const helper = depth < 3 ? helperBodyOf(effect, body) : undefined;
    const clearing = clearingOf(effect.node);
    if (helper) clearedBy(helper, cleared, depth + 1);
    else if (clearing && effect.member !== undefined) cleared.set(effect.member, clearing);
  }
  return cleared;
}

function clearingOf(effect: ts.Expression): Clearing | undefined {
  const target = targetOf(effect);
  const value = isPlainAssignment(effect) ? unwrap(effect.right) : undefined;
  if (isThisAccess(target)) {
    if (ts.isDeleteExpression(effect) || (value && isNullish(value))) return 'unset';
    return value && /^(?:\[\]|\{\}|new (?:Map|Set)\(\))$/.test(value.getText())
      ? 'emptied'
      : undefined;
  }
  const holder = value?.getText() === '0' ? objectOf(target, 'length') : objectOf(target, 'clear');
  return holder && isThisAccess(holder) ? 'emptied' : undefined;
}
