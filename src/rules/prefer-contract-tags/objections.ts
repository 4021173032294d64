// What the other rules would report, under any of their options, if a tag were written.
import { isConcrete, suppliesMember } from '../../construction/concrete-classes';
import { redeclares } from '../../contracts/finality';
import { isAbstractClass } from '../../effects/abstract-classes';
import { type Body, findRuntimeMember, type Half, halfOf, ownBodyOf } from '../../effects/bodies';
import type { ClassModel, Member } from '../../hierarchy/model';
import { placeOf } from '../../linting/describe-uses';
import { isTypeOnly, ownerNameOf } from '../../members/member-traits';
import { ownMember } from '../../members/members';
import { callsOutOfOrder } from '../../super-calls/call-order';
import { callSitesOf } from '../../super-calls/call-sites';
import { repeatedCalls } from '../../super-calls/repeated-calls';
import { dropsReplacedMethod } from '../../super-calls/replaced-methods';
import { skipsOnSomePath } from '../../super-calls/skipping-paths';
import { callsSuperSomewhere, superCallsOf, type SuperTarget } from '../../super-calls/super-calls';
import { cached, remember } from '../../support/cache';
import { isTyped } from '../../symbols/codebase';
import { linksBelow, overridesOf, patchesOf } from '../../uses/overrides';
import { type OutsideSubclass, outsideSubclassesOf } from './outside-subclasses';
import type { Proposal } from './proposals';

/** The first thing in the workspace that disagrees with a tag, in the words of a message. */
export function objectionTo(proposal: Proposal, member: Member): string | undefined {
  return objectionInProject(proposal, member) ?? objectionOutside(proposal, member);
}

export function objectionToFinalClass(cls: ClassModel): string | undefined {
  const [inside] = linksBelow(cls);
  if (inside) return `\`${inside.name}\` extends it`;
  const [outside] = outsideSubclassesOf(cls);
  return outside && `${describeOutside(outside)} extends it`;
}

function describeOutside({ cls }: OutsideSubclass): string {
  return `\`${cls.name}\` (${placeOf(cls.declaration)}), which seems to be a subclass outside this project,`;
}

function objectionOutside(proposal: Proposal, member: Member): string | undefined {
  for (const subclass of outsideSubclassesOf(member.owner)) {
    const fault = faultOutside(proposal, member, subclass);
    if (fault) return `${describeOutside(subclass)} ${fault}`;
  }
  return undefined;
}

function faultOutside(
  { tag, declaration, order }: Proposal,
  member: Member,
  subclass: OutsideSubclass,
): string | undefined {
  const own = ownMember(subclass.cls, member);
  if (tag === 'final') return own && !isTypeOnly(own) ? 'overrides it' : undefined;
  if (tag === 'callSuper') return own && faultOfOverride(own, halfOf(declaration), order);
  const lacks = tag === 'abstract' ? inheritsStub(subclass, member) : !own;
  return lacks && !isAbstractClass(subclass.cls) ? 'does not implement it' : undefined;
}

function inheritsStub(start: ClassModel | OutsideSubclass, stub: Member): boolean {
  let link = start;
  for (; 'cls' in link; link = link.parent) if (ownMember(link.cls, stub)) return false;
  return findRuntimeMember(link, stub)?.node === stub.node;
}

function objectionInProject(proposal: Proposal, member: Member): string | undefined {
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
  for (const override of overridesOf(member)) {
    const fault = faultOfOverride(override, halfOf(declaration), order);
    if (fault) return `\`${ownerNameOf(override)}\` ${fault}`;
  }
  const { codebase } = member.owner;
  if (!isTyped(codebase)) return undefined;
  const patch = patchesOf(member).find((each) => dropsReplacedMethod(each, codebase));
  return patch && `${placeOf(patch.write.node)} replaces it and never runs it`;
}

const faultsOf = cached<Member, Map<string, string | undefined>>(() => new Map());

/** Each ancestor with a proposal asks this of the same override. */
function faultOfOverride(
  override: Member,
  half: Half,
  order: Proposal['order'],
): string | undefined {
  return remember(faultsOf(override), half + (order ?? ''), () => {
    const body = ownBodyOf(override, half);
    return body && faultOfCalls(body, { key: override.key, half }, order);
  });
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
    (cls) => !cls.scope.call && lacks(cls) && isConcrete(cls),
  );
  return lacking && `\`${lacking.name}\` does not implement it`;
}
