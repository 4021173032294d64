// What the other rules would report, under any of their options, if a tag were written.
import { isConcrete, suppliesMember } from '../../construction/concrete-classes';
import { redeclares } from '../../contracts/finality';
import { refusesConstruction } from '../../effects/abstract-classes';
import { type Body, findRuntimeMember, halfOf, ownBodyOf } from '../../effects/bodies';
import type { ClassModel, Member } from '../../hierarchy/model';
import { ownerNameOf } from '../../members/member-traits';
import { membersOf, overriddenBy, ownMember } from '../../members/members';
import { callsOutOfOrder } from '../../super-calls/call-order';
import { callSitesOf } from '../../super-calls/call-sites';
import { isHook } from '../../super-calls/hooks';
import { repeatedCalls } from '../../super-calls/repeated-calls';
import { dropsReplacedMethod } from '../../super-calls/replaced-methods';
import { skipsOnSomePath } from '../../super-calls/skipping-paths';
import { callsSuperSomewhere, superCallsOf, type SuperTarget } from '../../super-calls/super-calls';
import { typoBetween } from '../../support/spelling';
import { isTyped } from '../../symbols/codebase';
import { contains } from '../../syntax/walk';
import { usesOfKeyIn } from '../../uses/member-uses';
import { placeOf } from '../../uses/reaching-uses';
import { linksBelow, overridesOf, patchesOf } from './overrides';
import type { Proposal } from './proposals';

/** The first thing in the project that disagrees with a tag, in the words of a message. */
export function objectionTo(proposal: Proposal, member: Member): string | undefined {
  switch (proposal.tag) {
    case 'final':
      return objectionToFinal(member);
    case 'callSuper':
      return objectionToCallSuper(proposal, member);
    default:
      return objectionToImplementing(proposal, member);
  }
}

function objectionToFinal(member: Member): string | undefined {
  const override = overridesOf(member).find(redeclares);
  if (override) return `\`${ownerNameOf(override)}\` overrides it`;
  const [patch] = patchesOf(member);
  return patch && `${placeOf(patch.write.node)} replaces it`;
}

function objectionToCallSuper(
  { declaration, order }: Proposal,
  member: Member,
): string | undefined {
  const target = { key: member.key, half: halfOf(declaration) };
  for (const override of overridesOf(member)) {
    const body = ownBodyOf(override, target.half);
    const fault = body && faultOfCalls(body, target, order);
    if (fault) return `\`${ownerNameOf(override)}\` ${fault}`;
  }
  const { codebase } = member.owner;
  if (!isTyped(codebase)) return undefined;
  const patch = patchesOf(member).find((each) => dropsReplacedMethod(each, codebase));
  if (patch) return `${placeOf(patch.write.node)} replaces it and never runs it`;
  // The tag makes the method a hook, which no-misspelled-override compares names with.
  const slip = isHook(member)
    ? undefined
    : linksBelow(member.owner)
        .flatMap(membersOf)
        .find((each) => mayMisspell(each, member));
  return slip && `\`${ownerNameOf(slip)}\` has \`${slip.name}\`, a slip away from that name`;
}

/** A new method that nothing in its file uses, in a class that does not override the hook. */
function mayMisspell(method: Member, hook: Member): boolean {
  const { key, node, owner, fn, nameNode } = method;
  return (
    !!fn &&
    !!typoBetween(key, hook.key) &&
    !overriddenBy(method) &&
    !ownMember(owner, hook) &&
    usesOfKeyIn(node.getSourceFile(), key, owner.codebase).every(
      ({ name }) => name === nameNode || contains(node, name),
    )
  );
}

function faultOfCalls(
  body: Body,
  target: Exclude<SuperTarget, string>,
  order: Proposal['order'],
): string | undefined {
  const superCalls = superCallsOf(body, target);
  if (skipsOnSomePath(superCalls)) {
    return callsSuperSomewhere(superCalls) ? 'can return without calling it' : 'never calls it';
  }
  if (target.half === 'get') return undefined;
  if (repeatedCalls(callSitesOf(body, target), body, true).length > 0) return 'can call it twice';
  return order && callsOutOfOrder(body, target, order).length > 0
    ? `does not call it ${order}`
    : undefined;
}

function objectionToImplementing({ tag }: Proposal, member: Member): string | undefined {
  const lacks = (cls: ClassModel): boolean =>
    tag === 'abstract'
      ? findRuntimeMember(cls, member)?.node === member.node
      : !suppliesMember(cls, member);
  const lacking = linksBelow(member.owner).find(
    (cls) => !cls.scope.call && lacks(cls) && isConcrete(cls) && !refusesConstruction(cls),
  );
  return lacking && `\`${lacking.name}\` does not implement it`;
}
