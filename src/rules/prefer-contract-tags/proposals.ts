// Which tag a member has the evidence for.
import type ts from 'typescript';
import type { Contract } from '../../contracts/contract';
import { finalContractsOf } from '../../contracts/finality';
import type { ContractKind } from '../../contracts/known-tags';
import { contractsFrom } from '../../contracts/lookup';
import { halfOf, ownBodiesOf, ownBodyOf } from '../../effects/bodies';
import { bodyKindOf, onlyGivesConstant } from '../../effects/body-kinds';
import { resultOf } from '../../effects/results';
import { isOnlyFailure, isUnimplementedStub } from '../../effects/stubs';
import { effectsOf, throwsIn } from '../../effects/summary';
import { workOf } from '../../effects/work';
import { hideContractOf } from '../../hiding/hidden-members';
import type { Member } from '../../hierarchy/model';
import {
  isAbstract,
  isTaggedAbstract,
  ownerNameOf,
  visibilityOfMember,
} from '../../members/member-traits';
import { findMember } from '../../members/members';
import { isReachableBySuper } from '../../super-calls/required-calls';
import { alwaysCallsBase } from '../../super-calls/skipping-paths';
import { cached } from '../../support/cache';
import { excerptOf } from '../../support/excerpt';
import { hasBody, statementsOf } from '../../syntax/functions';
import { isJavaScript } from '../../syntax/modifiers';
import { constructionsOf } from '../../uses/class-uses';
import { linksBelow, overridesOf } from '../../uses/overrides';
import { demandsOn } from './prose';

export interface Proposal {
  tag: 'abstract' | 'callSuper' | 'final' | 'mustOverride';
  order?: 'first' | 'last';
  /** The declaration to write the tag on. */
  declaration: ts.Node;
  evidence: { sentence: string } | { overrides: string[] } | { stub: string };
}

/** Without `minOverrides`, a habit does not count. */
export function proposalFor(
  member: Member,
  minOverrides: number | undefined,
): Proposal | undefined {
  const isOpen =
    member.origin !== 'merged' &&
    !isAbstract(member) &&
    !isTaggedAbstract(member) &&
    visibilityOfMember(member) !== 'private' &&
    finalContractsOf(member.owner).length === 0 &&
    contractsFrom(member.owner, member, 'final').length === 0 &&
    !hideContractOf(member);
  if (!isOpen) return undefined;
  const stated = member.declarations
    .flatMap((declaration) => fromProse(member, declaration))
    .filter((proposal) => isKeepable(proposal, member));
  // Skip a proposal whose tag is present.
  const isNew = (proposal: Proposal | undefined): boolean =>
    !!proposal && !isSettled(proposal, member);
  return (
    [...stated, fromStub(member)].find(isNew) ??
    (minOverrides === undefined ? undefined : fromHabit(member, minOverrides))
  );
}

/** Whether the contract is in force already, or one that it would contradict. */
function isSettled({ tag, order }: Pick<Proposal, 'order' | 'tag'>, member: Member): boolean {
  const inForce = (kind: ContractKind): Contract[] => contractsFrom(member.owner, member, kind);
  if (tag === 'callSuper')
    return (
      inForce(tag).some((each) => !order || each.order) ||
      inForce('replaceable').some(({ owner }) => owner === member.owner)
    );
  return (
    inForce('mustOverride').length > 0 || (tag === 'abstract' && inForce('callSuper').length > 0)
  );
}

function isKeepable({ tag, declaration }: Proposal, member: Member): boolean {
  if (tag === 'final') return !isUnimplementedStub(member);
  return (
    tag !== 'callSuper' ||
    (isReachableBySuper(member, halfOf(declaration)) && !isOnlyFailure(member))
  );
}

function fromProse(member: Member, commented: ts.Node): Proposal[] {
  // tsc leaves the implementation of overloads out of typings, and its comment with it.
  const [first = commented] = member.declarations;
  const declaration = member.kind === 'method' && hasBody(commented) ? first : commented;
  return demandsOn(commented, member).flatMap(({ kind, sentence, order, isAdvice }): Proposal[] => {
    const found = { declaration, order, evidence: { sentence } };
    if (kind !== 'implement') return [{ ...found, tag: kind }];
    if (isOnlyFailure(member)) {
      if (isJavaScript(declaration)) return [{ ...found, tag: 'abstract' }];
      // In TypeScript, doc linters refuse `@abstract`. `@mustOverride` asks more, of deeper subclasses.
      const isInherited = overridesOf(member).some((override) =>
        linksBelow(override.owner).some((cls) => findMember(cls, member) === override),
      );
      return isInherited ? [] : [{ ...found, tag: 'mustOverride' }];
    }
    // A default that does something is there to be kept, and so is a hook that "should be overridden".
    const isBlank = !!member.fn && onlyGivesConstant(member.fn);
    return !isAdvice || (isBlank && /implement/i.test(sentence))
      ? [{ ...found, tag: 'mustOverride' }]
      : [];
  });
}

function fromStub(member: Member): Proposal | undefined {
  const [body] =
    isJavaScript(member.node) && isUnimplementedStub(member) ? ownBodiesOf(member) : [];
  if (!body) return undefined;
  // In a class that is used as it is, and that nothing extends, the method is only unfinished.
  const { owner } = member;
  if (linksBelow(owner).length === 0 && constructionsOf(owner).length > 0) return undefined;
  const stub = excerptOf(throwsIn(body)[0] ?? statementsOf(body.fn)[0] ?? body.code);
  return { tag: 'abstract', declaration: member.node, evidence: { stub } };
}

const chains = cached(alwaysCallsBase);

function fromHabit(member: Member, minOverrides: number): Proposal | undefined {
  const body = member.kind === 'method' ? ownBodyOf(member) : undefined;
  if (!body || isSettled({ tag: 'callSuper' }, member) || effectsOf(body).length === 0)
    return undefined;
  const overrides = overridesOf(member);
  const names = new Map(overrides.map((each) => [each.node, ownerNameOf(each)]));
  const isHabit =
    names.size >= minOverrides &&
    bodyKindOf(member) === 'works' &&
    workOf(body).length > 0 &&
    ['nothing', 'empty promise'].includes(resultOf(member)) &&
    overrides.every(chains);
  const [declaration = member.node] = member.declarations;
  return isHabit
    ? { tag: 'callSuper', declaration, evidence: { overrides: [...names.values()] } }
    : undefined;
}
