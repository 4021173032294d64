import ts from 'typescript';
import * as ast from '../../ast';
import type { Invocation } from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import { areOppositeNames, wordsOf } from '../../util';
import { type Body, bodyOf, bodyRoleOf, ownBodyOf } from '../effects/bodies';
import { bodyKindOf } from '../effects/body-kinds';
import { runsBody, withHelpers } from '../effects/helpers';
import { carriesValue, resultOf } from '../effects/results';
import {
  effectsOf,
  possibleUsesOf,
  type SelfUse,
  summaryOf,
  type SuperUse,
  superUsesOf,
  superUsesOfKey,
} from '../effects/summary';
import { alwaysRuns, canFollow } from '../flow/paths';
import { wordOfKey } from '../uses/member-uses';
import { isDeclaredEmpty, isHook, isNamedForEvent } from './hooks';
import {
  frameworkOf,
  isLifecycleVerb,
  isSetUp,
  isTeardown,
  lifecyclePhaseOf,
} from './lifecycle-names';
import { isReachableBySuper } from './required-calls';

/** What an override calls where it evidently meant its base: itself, or another inherited method. */
export function mistakenSuperCall(member: Member, body: Body): SelfUse | undefined {
  return endlessRecursionOf(member, body)[0] ?? wrongNameCallOf(member, body);
}

/** The uses by which an override runs itself again, if it cannot return without one. */
export function endlessRecursionOf(member: Member, body: Body): SelfUse[] {
  const { fn, code, cls } = body;
  // A generator runs on demand, and a decorator may delay the call.
  if (
    fn.asteriskToken ||
    !code.getText().includes(wordOfKey(member.key)) ||
    ast.isDecorated(member.node)
  )
    return [];
  const role = bodyRoleOf(fn);
  const placeOf = ({ invocation, node }: SelfUse): ts.Node =>
    role === 'method' && invocation ? invocation.call : node;
  const uses = possibleUsesOf(body).filter(
    (use) =>
      use.key === member.key &&
      runsBody(use, role) &&
      (!use.isOnParent ||
        (!ast.isSuper(use.access.expression) &&
          classes.namedReceiver(use.access.expression, cls.codebase)?.cls === cls)) &&
      // After an `await` the stack is empty again, as in a polling loop.
      !summaryOf(body).interruptions.some(
        (each) => ast.isAwaiting(each) && canFollow(code, each, placeOf(use)),
      ),
  );
  if (uses.length === 0 || !alwaysRuns(code, uses.map(placeOf)) || alwaysRuns(code, [])) return [];
  const base = classes.baseOf(member);
  const isReplaced = withHelpers(body)
    .flatMap(effectsOf)
    .some(({ node, helper }) => !helper && mayReplace(node, member));
  return base && isReachableBySuper(base, role) && !isReplaced ? uses : [];
}

/** `this.parse = compiled`, `delete Page.prototype.title` or `Object.defineProperty(this, …)`. */
function mayReplace(effect: ts.Expression, { key, kind }: Member): boolean {
  if (ts.isCallOrNewExpression(effect))
    return !!effect.arguments?.[1] && ast.isThis(effect.arguments[0]);
  const name = ast.accessedName(ast.targetOf(effect));
  return (
    name === '__proto__' || (name === key && (kind !== 'accessor' || ts.isDeleteExpression(effect)))
  );
}

/** The call of another inherited method, where an override evidently meant its own. */
export function wrongNameCallOf(member: Member, body: Body): SuperUse | undefined {
  const uses = superUsesOf(body);
  if (uses.length === 0 || uses.some(({ key }) => key === member.key)) return undefined;
  const base = classes.baseOf(member);
  if (base?.kind !== 'method') return undefined;
  return uses.find((use) => {
    const { key, invocation, node } = use;
    const sibling = classes.findMember(classes.parentOf(member.owner), { ...member, key });
    if (!invocation || !sibling || ast.findInFunction(node, ast.isLoop)) return false;
    const isMixUp =
      areHooksOfOneFramework(key, member) ||
      isCopiedFromSibling(use, sibling, member, body) ||
      areSimilarHooks(sibling, base);
    if (!isMixUp || ['abstract', 'fails'].includes(bodyKindOf(base))) return false;
    // If the base calls the sibling itself, the override just repeats that call: it is no typo.
    return !effectsOf(bodyOf(base)).some(({ helper }) => helper?.key === key);
  });
}

/**
 * Decides by the hooks' names, or by a preset that lists both. A class that also overrides the
 * other hook, with no super call there, has moved that call here on purpose.
 */
function areHooksOfOneFramework(key: string, member: Member): boolean {
  const [theirs = [], own = []] = [key, member.key].map((each) => [
    ...(frameworkOf(each) ? [frameworkOf(each)] : []),
    ...(classes.isConfiguredHook({ ...member, key: each }) ? ['lifecycle'] : []),
    ...classes
      .contractsFrom(classes.parentOf(member.owner), { ...member, key: each }, 'callSuper')
      .filter(({ isPreset }) => isPreset)
      .map(({ source }) => source),
  ]);
  if (!theirs.some((framework) => own.includes(framework))) return false;
  const isMoved =
    !!classes.ownMember(member.owner, { ...member, key }) &&
    superInvocationsIn(member, key).length === 0;
  return !isMoved || isTeardown(key) !== isTeardown(member.key);
}

/** The calls by which the class's own method of this key runs its base. */
function superInvocationsIn({ owner, isStatic }: Member, key: string): Invocation[] {
  const body = ownBodyOf(classes.ownMember(owner, { key, isStatic }));
  return superUsesOfKey(body, key).flatMap(({ invocation }) => invocation ?? []);
}

/** `removeTopic` has the same super call as the class's own `addTopic`. */
function isCopiedFromSibling(
  { key, invocation }: SuperUse,
  sibling: Member,
  member: Member,
  { fn }: Body,
): boolean {
  const passed = invocation?.args ?? [];
  const forwardsOwn = !!invocation && ast.passesParameters(invocation, fn);
  const base = classes.overriddenBy(member);
  return (
    !!base &&
    (parameterTypesOf(base) === parameterTypesOf(sibling) || areOppositeNames(key, member.key)) &&
    superInvocationsIn(member, key).some(({ args }) => forwardsOwn || ast.isSameList(args, passed))
  );
}

/** `onBeforeDetach` and `onAfterDetach`, or a set-up and a teardown, with one signature. */
function areSimilarHooks(one: Member, other: Member): boolean {
  const both = [one, other];
  const areOpposites =
    areOppositeNames(one.key, other.key) ||
    (both.every(({ key }) => lifecyclePhaseOf(key)) &&
      isTeardown(one.key) !== isTeardown(other.key));
  // Only this way round: `start` may well call `super.stop()`, to begin afresh.
  const undoesSetUp = isSetUp(one.key) && both.every(({ key }) => isLifecycleVerb(key));
  const areSiblings = areOpposites
    ? both.every(isHook) || undoesSetUp
    : differInOneWord(one.key, other.key) &&
      both.every((each) => isNamedForEvent(each) || isDeclaredEmpty(each));
  return (
    areSiblings &&
    parameterTypesOf(one) === parameterTypesOf(other) &&
    !both.some((each) => carriesValue(resultOf(each)))
  );
}

function differInOneWord(one: string, other: string): boolean {
  const [words, otherWords] = [wordsOf(one), wordsOf(other)];
  const differing = words.filter((word, index) => word !== otherWords[index]);
  return words.length > 1 && words.length === otherWords.length && differing.length === 1;
}

function parameterTypesOf(member: Member): string {
  return classes
    .signaturesOf(member)
    .map((signature) =>
      ast
        .parametersOf(signature)
        .map(({ type }) => `(${type ? ast.fingerprintOf(type) : ''})`)
        .join(),
    )
    .join(';');
}
