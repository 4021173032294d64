import { contractsFrom } from '../contracts/lookup';
import { type Body, bodyOf } from '../effects/bodies';
import { bodyKindOf } from '../effects/body-kinds';
import { effectsOf } from '../effects/effects';
import { carriesValue, resultOf } from '../effects/results';
import { parentOf } from '../hierarchy/ancestors';
import { baseOf, signaturesOf, visibilityOfMember } from '../hierarchy/member-traits';
import { findMember, firstDeclarationOf } from '../hierarchy/members';
import type { Member } from '../hierarchy/model';
import { hasDocTag } from '../syntax/doc-tags';
import { parametersOf } from '../syntax/functions';
import { wordsOf } from '../syntax/spelling';
import { lifecyclePhaseOf } from './lifecycle-names';
import { type SuperUse, superUsesIn } from './super-uses';

const HOOK_NAME = /^(?:on|before|after|will|did|ng|component) | callback$/;

/** Whether a method is there for a base class or a framework to call, and subclasses to override. */
export function isHook(member: Member): boolean {
  if (member.kind !== 'method' || visibilityOfMember(member) === 'private') return false;
  return (
    !!lifecyclePhaseOf(member.key) ||
    visibilityOfMember(member) === 'protected' ||
    hasDocTag(member.declarations, 'protected') ||
    contractsFrom(member.owner, member, 'callSuper').length > 0 ||
    bodyKindOf(firstDeclarationOf(member)) === 'empty'
  );
}

/** `onBeforeDetach` and `onAfterDetach`, or a set-up name and a teardown name. */
function areSiblingNames(one: string, other: string): boolean {
  const [phase, otherPhase] = [one, other].map(lifecyclePhaseOf);
  if (phase && otherPhase && phase !== otherPhase) return true;
  const [words, otherWords] = [wordsOf(one), wordsOf(other)];
  const differing = words.filter((word, index) => word !== otherWords[index]);
  if (words.length !== otherWords.length || differing.length !== 1) return false;
  const [shorter = '', longer = ''] = [one, other].toSorted((a, b) => a.length - b.length);
  return words.length > 1 || longer.endsWith(shorter) || one.slice(2) === other.slice(2);
}

function parameterTypesOf(member: Member): string {
  return signaturesOf(member)
    .map((signature) =>
      parametersOf(signature)
        .map(({ type }) => `(${type?.getText() ?? ''})`)
        .join(),
    )
    .join(';');
}

/** The call of a sibling hook in an override that never calls its own super method. */
export function mistakenSuperCall(member: Member, body: Body): SuperUse | undefined {
  const uses = superUsesIn(body);
  if (uses.length === 0 || uses.some(({ key }) => key === member.key)) return undefined;
  const base = baseOf(member);
  if (base?.kind !== 'method') return undefined;
  const looksLikeHook = (each: Member): boolean =>
    HOOK_NAME.test(wordsOf(each.key).join(' ')) || isHook(each);
  return uses.find(({ key, invocation }) => {
    const sibling = findMember(parentOf(member.owner), { key, isStatic: member.isStatic });
    if (!invocation || !sibling || !areSiblingNames(key, member.key)) return false;
    const inherited = bodyOf(base);
    return (
      parameterTypesOf(sibling) === parameterTypesOf(base) &&
      [base, sibling].every((each) => looksLikeHook(each) && !carriesValue(resultOf(each))) &&
      bodyKindOf(base) !== 'abstract' &&
      // A base that hands over to the sibling itself makes the call a repeat, and no typo.
      !(inherited && effectsOf(inherited).some(({ helper }) => helper?.key === key))
    );
  });
}
