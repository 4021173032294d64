// An added call changes behaviour, so it needs a contract, or evidence that the override only adds.
import ts from 'typescript';
import { bodiesOfClass, type Body, inheritedBodyOf, ownBodyOf } from '../../effects/bodies';
import { withHelpers } from '../../effects/helpers';
import { logLevelOf } from '../../effects/logging';
import { type Effect, effectsOf, selfUsesOf, superUsesOf } from '../../effects/summary';
import { waitsForOthers } from '../../effects/waiting';
import { fingerprintOfEffect, isHarmless, workOf } from '../../effects/work';
import type { Member } from '../../hierarchy/model';
import { ownerNameOf, signaturesOf } from '../../members/member-traits';
import { membersOf } from '../../members/members';
import { frameworkOf, isTeardown } from '../../super-calls/lifecycle-names';
import { mistakenSuperCall } from '../../super-calls/mistaken-calls';
import { isUserContract, type RequiredCall } from '../../super-calls/required-calls';
import { skipsOnSomePath } from '../../super-calls/skipping-paths';
import { othersUseSuper, superCallsOf } from '../../super-calls/super-calls';
import { wordsOf } from '../../support/spelling';
import { commentsOn, commentsWithin, isDirective } from '../../syntax/comments';
import { targetOf } from '../../syntax/expressions';
import { type FunctionWithBody, parameterName, parametersOf } from '../../syntax/functions';
import { isJavaScript } from '../../syntax/modifiers';
import { dottedPathOf } from '../../variables/same-code';
import { staysInsideObject } from './own-object';

const ABOUT_THE_BASE =
  /\b(?:super|base|parent|inherit|overrid|overwrit|skip|instead|replac|intention|deliberate|on purpose|no-?op\b)/i;
const STANDS_IN = new Set(['dummy', 'fake', 'mock', 'noop', 'null', 'spy', 'stub']);

export function isSafeToAutofix(required: RequiredCall, override: Body): boolean {
  const { member, base, contract } = required;
  const isNamedAlready = superUsesOf(override).some(({ key }) => key === member.key);
  if (isNamedAlready || mistakenSuperCall(member, override) || othersUseSuper(member.key, override))
    return false;
  if (swapsParameters(override.fn, base)) return false;
  if (isUserContract(required)) return true;
  if (commentsOnBase(member, base)) return false;
  if (contract) return true;
  const inherited = inheritedBodyOf(member);
  if (!inherited || wordsOf(member.owner.name).some((word) => STANDS_IN.has(word))) return false;
  const theirs = withHelpers(inherited, member.owner);
  const ours = withHelpers(override, member.owner, inherited);
  const isFrameworkHook = !!frameworkOf(member.key);
  if (
    theirs.some(({ fn }) => fn === override.fn) ||
    shareWork(theirs, ours, isFrameworkHook && isTeardown(member.key)) ||
    readsWhatIsSkipped(theirs, member) ||
    waitsForOthers(inherited)
  ) {
    return false;
  }
  if (isFrameworkHook) return true;
  const deletesRecord = isTeardown(member.key) && parametersOf(inherited.fn).length > 0;
  return (
    !deletesRecord &&
    keepsParameterNames(override.fn, inherited.fn) &&
    !isRunByOtherMembers(inherited, member) &&
    theirs.every((body) => staysInsideObject(body, member.owner))
  );
}

function parameterNamesOf(fn: ts.SignatureDeclaration): (string | undefined)[] {
  return parametersOf(fn).map((parameter) => parameterName(parameter)?.replace(/^_+/, ''));
}

/** Arguments are forwarded by position, which is wrong where the names say otherwise. */
function swapsParameters(fn: FunctionWithBody, base: Member): boolean {
  const [theirs = []] = signaturesOf(base).map(parameterNamesOf);
  return parameterNamesOf(fn).some(
    (name, index) => theirs.includes(name) && theirs[index] !== name,
  );
}

/** Without types, only the names show that two parameters mean the same. */
function keepsParameterNames(fn: FunctionWithBody, inherited: FunctionWithBody): boolean {
  const own = parameterNamesOf(fn);
  return (
    !isJavaScript(fn) || parameterNamesOf(inherited).every((name, index) => own[index] === name)
  );
}

function commentsOnBase({ node }: Member, base: Member): boolean {
  return [...commentsOn(node), ...commentsWithin(node)].some((comment) => {
    const prose = comment.text.replace(/@[\w-]+/g, '');
    return (
      !isDirective(comment) && (ABOUT_THE_BASE.test(prose) || prose.includes(ownerNameOf(base)))
    );
  });
}

/**
 * Whether the override changes a member that the base uses, or calls what the base calls. Two
 * teardowns often call one function on different things, as `clearInterval` is.
 */
function shareWork(theirs: Body[], ours: Body[], areTeardowns: boolean): boolean {
  const used = new Set(theirs.flatMap(keysUsedIn));
  const stepsOf = (body: Body): Effect[] =>
    effectsOf(body).filter((effect) => !isHarmless(effect, body) && !logLevelOf(effect.node));
  const calleesOf = (body: Body): string[] =>
    stepsOf(body)
      .filter(({ node }) => !ts.isNewExpression(node))
      .map((effect) =>
        areTeardowns ? fingerprintOfEffect(effect, body) : dottedPathOf(targetOf(effect.node)),
      );
  const called = new Set(theirs.flatMap(calleesOf));
  return (
    ours
      .flatMap(stepsOf)
      .some(
        ({ member, helper }) =>
          !(areTeardowns && helper) && member !== undefined && used.has(member),
      ) || ours.flatMap(calleesOf).some((callee) => called.has(callee))
  );
}

function keysUsedIn(body: Body): string[] {
  return selfUsesOf(body).map(({ key }) => key);
}

function keysWrittenIn(body: Body): string[] {
  return effectsOf(body).flatMap(({ node, member }) =>
    ts.isCallExpression(node) ? [] : (member ?? []),
  );
}

/** Whether the base reads what is set by another inherited method, which this class may skip. */
function readsWhatIsSkipped(theirs: Body[], member: Member): boolean {
  const used = new Set(theirs.flatMap(keysUsedIn));
  const others = membersOf(member.owner).filter((other) => other !== member);
  return others.some((other) => {
    const [body, inherited] = [ownBodyOf(other), inheritedBodyOf(other)];
    if (!body || !inherited || !skipsOnSomePath(superCallsOf(body, { ...other, half: 'method' })))
      return false;
    return withHelpers(inherited)
      .flatMap(keysWrittenIn)
      .some((key) => used.has(key));
  });
}

/** Whether the class itself calls, elsewhere, a helper by which the base does its work. */
function isRunByOtherMembers(inherited: Body, { owner }: Member): boolean {
  const helpers = new Set(workOf(inherited).flatMap(({ helper }) => helper?.key ?? []));
  return bodiesOfClass(owner)
    .flatMap(effectsOf)
    .some(({ helper }) => helper && helpers.has(helper.key));
}
