// What the inherited teardown clears, and the code that still relies on it.
import ts from 'typescript';
import * as ast from '../../ast';
import type { Member } from '../../classes';
import { TEARDOWN_VERBS, UNDOING_WORD, wordsOf } from '../../util';
import { type Body, bodyOf, inheritedBodyOf, ownBodyOf } from '../effects/bodies';
import { memberUsedBy, traceCalls, withHelpers } from '../effects/helpers';
import { logLevelOf } from '../effects/logging';
import {
  certainUsesOf,
  effectsOf,
  possibleUsesOf,
  type SelfUse,
  selfUsesOf,
  usesAmong,
} from '../effects/summary';
import { conditionsAround } from '../flow/conditions';
import { certainNodesOf, isCaught } from '../flow/paths';
import { doneStateOn } from './done-state';
import { isTeardown } from './lifecycle-names';

const READS_ITEMS =
  /^(?:forEach|map|filter|find|some|every|reduce|slice|get|at|values|keys|entries)$/;

type Clearing = 'emptied' | 'unset';

interface UseOfCleared {
  /** The use, or the call of the method that makes it. */
  node: ts.Node;
  key: string;
}

/** The first use, in some statements of a teardown, that needs a field which its base clears. */
export function useOfClearedField(
  statements: readonly ts.Node[],
  member: Member,
): UseOfCleared | undefined {
  const base = statements.length > 0 ? inheritedBodyOf(member) : undefined;
  const override = ownBodyOf(member);
  if (!base || !override) return undefined;

  const cleared = clearedBy(base);
  if (cleared.size === 0) return undefined;
  const repeated = new Set(
    withHelpers(base)
      .flatMap(effectsOf)
      .map(({ node }) => ast.dottedPathOf(ast.targetOf(node))),
  );
  for (const use of possibleUsesOf(override)) {
    const { node, key } = use;
    if (!statements.some((each) => ast.contains(each, node))) continue;
    if (use.writes) cleared.delete(key);
    const further = ast.accessOn(node);
    const isRepeat = !!further && repeated.has(ast.dottedPathOf(further));
    if (needsValue(use, cleared.get(key), isRepeat)) return { node, key };
    const method =
      use.isCalled && !use.isOnParent && !isNamedAsRelease(key) && memberUsedBy(use, override);
    const helper = method && bodyOf(method);
    const inner = helper ? certainUsesOf(helper) : [];
    const hit = inner.find((each) => needsValue(each, cleared.get(each.key), true, true));
    if (hit && !inner.some((each) => each.writes && each.key === hit.key))
      return { node, key: hit.key };
  }
  return undefined;
}

/** Whether a callback of the override, which may run after it, uses a field that the base releases. */
export function usesReleasedFieldLater(inherited: Body, override: Body): boolean {
  const released = withHelpers(inherited)
    .flatMap(effectsOf)
    .flatMap(({ node, member, helper }) => {
      if (!ts.isCallExpression(node) || helper) return [];
      const [[verb = ''], [first, second]] = [ast.wordsOfTarget(node), node.arguments];
      if (verb !== 'end' && !isNamedAsRelease(verb)) return [];
      // `this.socket.close(code)` and `pool.release(this.socket)`, but not `this.bus.off(name)`.
      if (!first || TEARDOWN_VERBS.includes(verb)) return member ?? [];
      return !second && ast.isThisAccess(first) ? (ast.accessedName(first) ?? []) : [];
    });
  const isInCallback = ({ node }: SelfUse, { fn }: Body): boolean =>
    !!ts.findAncestor(node, (each) => {
      if (each === fn || !ast.isDeferredCode(each)) return each === fn && 'quit';
      const { parent } = ast.outermostWrapper(each);
      return (
        !ts.isCallExpression(parent) || !READS_ITEMS.test(ast.lastNameOf(parent.expression) ?? '')
      );
    });
  return withHelpers(override).some((body) =>
    selfUsesOf(body)
      .filter((use) => isInCallback(use, body))
      .flatMap((use) => {
        const helper = bodyOf(memberUsedBy(use, body));
        return helper ? withHelpers(helper).flatMap(selfUsesOf) : use;
      })
      .some(({ key }) => released.includes(key)),
  );
}

function isNamedAsRelease(key: string): boolean {
  return isTeardown(key) || wordsOf(key).some((word) => UNDOING_WORD.test(word));
}

/** A use that would throw always counts. A read of an empty value counts unless it is expected. */
function needsValue(
  use: SelfUse,
  clearing: Clearing | undefined,
  isRepeated: boolean,
  isInHelper = false,
): boolean {
  const further = ast.accessOn(use.node);
  if (!clearing || !use.reads) return false;
  if (clearing === 'unset') {
    const isBehindTest = conditionsAround(use.node).length > 0;
    if (!further) return !isInHelper && isPassedOn(use) && !isBehindTest;
    return !isRepeated || (!further.questionDotToken && !isBehindTest);
  }
  const readsItems = further
    ? READS_ITEMS.test(ast.accessedName(further) ?? '') ||
      (ast.accessedName(further) === undefined && ast.usageOf(further).reads)
    : [ts.isForOfStatement, ts.isSpreadElement].some((test) =>
        test(ast.outermostWrapper(use.node).parent),
      );
  return readsItems && (isInHelper || !isRepeated);
}

function isPassedOn({ node }: SelfUse): boolean {
  const { parent } = ast.outermostWrapper(node);
  const isArgument =
    ts.isCallExpression(parent) && parent.expression !== ast.outermostWrapper(node);
  return (
    isArgument &&
    !logLevelOf(parent) &&
    !!ast.statementOf(parent) &&
    !/assert|expect/i.test(ast.dottedPathOf(parent.expression))
  );
}

/** The fields that every run of a teardown leaves cleared, unless it finds that it has run before. */
function clearedBy(teardown: Body): Map<string, Clearing> {
  const certainIn = (body: Body): ts.Node[] =>
    certainNodesOf(body.code, { ignores: (branch) => doneStateOn(branch, body) === 'flag' });
  const { frames } = traceCalls(
    [teardown],
    (body) => usesAmong(certainIn(body), body),
    memberUsedBy,
  );
  const cleared = new Map<string, Clearing>();
  for (const body of frames) {
    const certain = new Set(certainIn(body));
    for (const { node, member } of effectsOf(body)) {
      const clearing = certain.has(node) && !isCaught(node) && clearingBy(node);
      if (clearing && member !== undefined) cleared.set(member, clearing);
    }
  }
  return cleared;
}

function clearingBy(effect: ts.Expression): Clearing | undefined {
  const [, part, ...deeper] = ast.accessPathOf(ast.targetOf(effect)).names.map(ast.textOfName);
  const value = ast.isPlainAssignment(effect) ? effect.right : undefined;
  if (part === undefined) {
    if (ts.isDeleteExpression(effect) || ast.isNullish(value)) return 'unset';
    return value && ast.isEmptyCollection(value) ? 'emptied' : undefined;
  }
  const empties = value ? part === 'length' && ast.truthOf(value) === false : part === 'clear';
  return empties && deeper.length === 0 ? 'emptied' : undefined;
}
