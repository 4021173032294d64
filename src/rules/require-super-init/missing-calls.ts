// The overrides that do not run their base, although they have to.
import * as analysis from '../../analysis';
import type { Body, Inference, RequiredCall } from '../../analysis';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import { type Finding, fixOrSuggest, parentCallText, superText } from '../../eslint';
import { addParentheses, addSuperCall } from './add-super-call';
import { hasForgottenCall } from './autofix-conditions';
import { addOrCorrectCall } from './detached-calls';
import { chosenPathsOf, isLeftOutOnPurpose } from './intent';
import { hookEvidenceFor } from './own-hooks';
import { releasesOnlyUnsetFields } from './unheld-resources';

type MissingCall = Finding<
  | `${'contract' | 'hook' | 'work'}${'Missing' | 'Sometimes'}`
  | 'addCall'
  | 'addParentheses'
  | 'callOnThis'
  | 'noParentheses'
  | 'unmarkedReplacement'
>;

/** `super.init;` is a mistake in any override, whether or not the call is required. */
export function missingParenthesesIn(
  member: Member,
  body: Body,
  required: RequiredCall | undefined,
): MissingCall | undefined {
  const uncalled = analysis
    .superUsesOfKey(body, member.key)
    .find(
      (use) =>
        analysis.isNeverCalled(use) || (analysis.isTakenAsBoolean(use.node) && hasAnswer(member)),
    );
  const base = uncalled && classes.baseOf(member);
  if (!uncalled || !base || (base.kind !== 'method' && !required) || analysis.callsBase(member))
    return undefined;
  return {
    // A missing required call is always reported at the method's name.
    node: required && !required.isOnlyHook ? member.nameNode : uncalled.node,
    messageId: 'noParentheses',
    data: { name: member.name, call: superText(member.name) },
    ...fixOrSuggest(addParentheses(uncalled, member, base, body), 'addParentheses'),
  };
}

/** The base certainly has the method, so a test can only be meant for what it returns. */
function hasAnswer(member: Member): boolean {
  const base = classes.baseOf(member);
  return (
    !!base &&
    !classes.isOptionalMember(base) &&
    !classes.isAbstract(base) &&
    classes.hasKnownChainTo(member.owner, base.owner) &&
    analysis.carriesValue(analysis.resultOf(base))
  );
}

export function missingCallIn(
  required: RequiredCall,
  body: Body,
  infer: Inference['infer'],
): MissingCall | undefined {
  const { member, role, contract, isOnlyHook } = required;
  const superCalls = analysis.superCallsOf(body, { key: member.key, role });
  const hasCall = analysis.callsSuperSomewhere(superCalls);
  const skips = (): boolean => analysis.skipsOnSomePath(superCalls, chosenPathsOf(required));
  // Ask first what rules out the most: the paths if there is a call, and otherwise the base.
  if (hasCall && (contract?.paths === 'some' || !skips())) return undefined;
  const loss = analysis.workLostWithoutCall(required, body);
  if (!loss || isLeftOutOnPurpose(required, superCalls)) return undefined;
  // valid-super-call reports that one, and can name the mistake.
  const isMistaken = analysis.isUserContract(required)
    ? analysis.endlessRecursionOf(member, body).length > 0
    : analysis.mistakenSuperCall(member, body);
  if (isMistaken) return undefined;
  const evidence = isOnlyHook ? hookEvidenceFor(required, body, infer) : undefined;
  if ((isOnlyHook && !evidence) || (!hasCall && !skips())) return undefined;

  const subject = contract ? 'contract' : (evidence?.kind ?? 'work');
  const node = (role === 'method' ? undefined : body.fn.name) ?? member.nameNode;
  const call = parentCallText(body, body.fn, member.name, role);
  const data = { name: member.name, call, reason: evidence?.reason ?? '', ...loss };
  const isHazard =
    (hasCall && subject === 'hook') || (!contract && releasesOnlyUnsetFields(member));
  if (hasCall) return { node, messageId: `${subject}Sometimes`, data, isHazard };
  const added = addSuperCall(required, body);
  const repair = added && { ...added, isSafe: added.isSafe && hasForgottenCall(required, body) };
  return {
    node,
    messageId: `${subject}Missing`,
    data,
    isHazard,
    ...addOrCorrectCall(repair, body, member.key),
  };
}

/** For `infer: "all"`: an override that returns nothing, never calls `super` and has no `@replaces`. */
export function unmarkedReplacementIn(required: RequiredCall, body: Body): MissingCall | undefined {
  const { member, base, role, contract } = required;
  const superCalls = analysis.superCallsOf(body, { key: member.key, role });
  if (contract ?? analysis.callsSuperSomewhere(superCalls)) return undefined;
  const inherited = analysis.workingBaseBodyOf(member);
  const isUnmarked =
    !!inherited &&
    analysis.workOf(inherited).length > 0 &&
    !analysis.carriesValue(analysis.resultOf(member)) &&
    !classes.replacesOnPurpose(member) &&
    !analysis.mistakenSuperCall(member, body) &&
    analysis.skipsOnSomePath(superCalls);
  if (!isUnmarked) return undefined;
  return {
    node: member.nameNode,
    messageId: 'unmarkedReplacement',
    data: {
      name: member.name,
      base: classes.ownerNameOf(base),
      call: parentCallText(body, body.fn, member.name, role),
    },
    suggest: [{ messageId: 'addCall', fix: addSuperCall(required, body)?.edits }],
  };
}
