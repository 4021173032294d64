// What the other rules would report, under any of their options, if a tag were written.
import * as analysis from '../../analysis';
import type { Body, BodyRole, SuperTarget } from '../../analysis';
import * as classes from '../../classes';
import type { ClassModel, Member } from '../../classes';
import { fileAndLineOf } from '../../eslint';
import { cached, remember } from '../../util';
import { type OutsideSubclass, outsideSubclassesOf } from './outside-subclasses';
import type { Proposal } from './proposals';

/** The first thing in the workspace that disagrees with a tag, in the words of a message. */
export function objectionTo(proposal: Proposal, member: Member): string | undefined {
  return objectionInProject(proposal, member) ?? objectionOutside(proposal, member);
}

export function objectionToFinalClass(cls: ClassModel): string | undefined {
  const [inside] = analysis.descendantsWithMixinsOf(cls);
  if (inside) return `\`${inside.name}\` extends it`;
  const [outside] = outsideSubclassesOf(cls);
  return outside && `${describeOutside(outside)} extends it`;
}

function describeOutside({ cls }: OutsideSubclass): string {
  return `\`${cls.name}\` (${fileAndLineOf(cls.declaration)}), which seems to be a subclass outside this project,`;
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
  const own = classes.ownMember(subclass.cls, member);
  if (tag === 'final') return own && !classes.isTypeOnly(own) ? 'overrides it' : undefined;
  if (tag === 'callSuper')
    return own && faultOfOverride(own, analysis.bodyRoleOf(declaration), order);
  const lacks = tag === 'abstract' ? inheritsStub(subclass, member) : !own;
  return lacks && !analysis.isAbstractClass(subclass.cls) ? 'does not implement it' : undefined;
}

function inheritsStub(start: ClassModel | OutsideSubclass, stub: Member): boolean {
  let link = start;
  for (; 'cls' in link; link = link.parent) if (classes.ownMember(link.cls, stub)) return false;
  return analysis.findRuntimeMember(link, stub)?.node === stub.node;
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
  const override = analysis.overridesOf(member).find(classes.redeclares);
  if (override) return `\`${classes.ownerNameOf(override)}\` overrides it`;
  const [patch] = analysis.patchesOf(member);
  return patch && `${fileAndLineOf(patch.write.node)} replaces it`;
}

function objectionToCallSuper(
  { declaration, order }: Proposal,
  member: Member,
): string | undefined {
  for (const override of analysis.overridesOf(member)) {
    const fault = faultOfOverride(override, analysis.bodyRoleOf(declaration), order);
    if (fault) return `\`${classes.ownerNameOf(override)}\` ${fault}`;
  }
  const { codebase } = member.owner;
  if (!classes.isTyped(codebase)) return undefined;
  const patch = analysis
    .patchesOf(member)
    .find((each) => analysis.dropsReplacedMethod(each, codebase));
  return patch && `${fileAndLineOf(patch.write.node)} replaces it and never runs it`;
}

const faultsOf = cached<Member, Map<string, string | undefined>>(() => new Map());

/** Each ancestor with a proposal asks this of the same override. */
function faultOfOverride(
  override: Member,
  role: BodyRole,
  order: Proposal['order'],
): string | undefined {
  return remember(faultsOf(override), role + (order ?? ''), () => {
    const body = analysis.ownBodyOf(override, role);
    return body && faultOfCalls(body, { key: override.key, role }, order);
  });
}

function faultOfCalls(
  body: Body,
  target: Exclude<SuperTarget, string>,
  order: Proposal['order'],
): string | undefined {
  const superCalls = analysis.superCallsOf(body, target);
  if (analysis.skipsOnSomePath(superCalls)) {
    return analysis.callsSuperSomewhere(superCalls)
      ? 'can return without calling it'
      : 'never calls it';
  }
  if (target.role === 'get') return undefined;
  if (analysis.repeatedCalls(analysis.callSitesOf(body, target), body, true).length > 0)
    return 'can call it twice';
  return order && analysis.callsOutOfOrder(body, target, order).length > 0
    ? `does not call it ${order}`
    : undefined;
}

function objectionToImplementing({ tag }: Proposal, member: Member): string | undefined {
  const lacks = (cls: ClassModel): boolean =>
    tag === 'abstract'
      ? analysis.findRuntimeMember(cls, member)?.node === member.node
      : !analysis.suppliesMember(cls, member);
  const lacking = analysis
    .descendantsWithMixinsOf(member.owner)
    .find((cls) => !cls.scope.call && lacks(cls) && analysis.isConcrete(cls));
  return lacking && `\`${lacking.name}\` does not implement it`;
}
