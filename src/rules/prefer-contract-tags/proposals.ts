// Which tag a member has the evidence for.
import type ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Contract, ContractKind, Member } from '../../classes';
import { cached, excerptOf } from '../../util';
import { demandsOn } from './prose';

export interface Proposal {
  tag: 'abstract' | 'callSuper' | 'final' | 'mustOverride';
  order?: 'first' | 'last';
  /** The declaration to write the tag on. */
  declaration: ts.Node;
  evidence: { sentence: string } | { overrides: string[] } | { stub: string };
}

/** Without `minOverrides`, it does not count that all overrides call `super`. */
export function proposalFor(
  member: Member,
  minOverrides: number | undefined,
): Proposal | undefined {
  const isOpen =
    member.origin !== 'merged' &&
    !classes.isAbstract(member) &&
    !classes.isTaggedAbstract(member) &&
    !classes.isPrivate(member) &&
    !classes.isFinal(member) &&
    !analysis.hideContractOf(member);
  if (!isOpen) return undefined;
  const stated = member.declarations
    .flatMap((declaration) => fromProse(member, declaration))
    .filter((proposal) => canBeObeyed(proposal, member));
  // Skip a proposal whose tag is present.
  const isNew = (proposal: Proposal | undefined): boolean =>
    !!proposal && !isSettled(proposal, member);
  return (
    [...stated, fromStub(member)].find(isNew) ??
    (minOverrides === undefined ? undefined : fromOverrides(member, minOverrides))
  );
}

/** Whether the contract is in force already, or one that it would contradict. */
function isSettled({ tag, order }: Pick<Proposal, 'order' | 'tag'>, member: Member): boolean {
  const inForce = (kind: ContractKind): Contract[] =>
    classes.contractsFrom(member.owner, member, kind);
  if (tag === 'callSuper')
    return (
      inForce(tag).some((each) => !order || each.order) ||
      inForce('replaceable').some(({ owner }) => owner === member.owner)
    );
  return (
    inForce('mustOverride').length > 0 || (tag === 'abstract' && inForce('callSuper').length > 0)
  );
}

function canBeObeyed({ tag, declaration }: Proposal, member: Member): boolean {
  if (tag === 'final') return !analysis.isUnimplementedStub(member);
  return (
    tag !== 'callSuper' ||
    (analysis.isReachableBySuper(member, analysis.bodyRoleOf(declaration)) &&
      !analysis.memberOnlyFails(member))
  );
}

function fromProse(member: Member, commented: ts.Node): Proposal[] {
  // tsc leaves the implementation of overloads out of typings, and its comment with it.
  const [first = commented] = member.declarations;
  const declaration = member.kind === 'method' && ast.hasBody(commented) ? first : commented;
  return demandsOn(commented, member).flatMap(({ kind, sentence, order, isAdvice }): Proposal[] => {
    const found = { declaration, order, evidence: { sentence } };
    if (kind !== 'implement') return [{ ...found, tag: kind }];
    if (analysis.memberOnlyFails(member)) {
      if (ast.isJavaScript(declaration)) return [{ ...found, tag: 'abstract' }];
      // In TypeScript, doc linters refuse `@abstract`. `@mustOverride` is stricter,
      // because it also applies to indirect subclasses.
      const isInherited = analysis
        .overridesOf(member)
        .some((override) =>
          analysis
            .descendantsWithMixinsOf(override.owner)
            .some((cls) => classes.findMember(cls, member) === override),
        );
      return isInherited ? [] : [{ ...found, tag: 'mustOverride' }];
    }
    // A working default may be inherited as it is, and so may a hook that "should be overridden".
    const isPlaceholder = !!member.fn && analysis.onlyReturnsConstant(member.fn);
    return !isAdvice || (isPlaceholder && /implement/i.test(sentence))
      ? [{ ...found, tag: 'mustOverride' }]
      : [];
  });
}

function fromStub(member: Member): Proposal | undefined {
  const [body] =
    ast.isJavaScript(member.node) && analysis.isUnimplementedStub(member)
      ? analysis.ownBodiesOf(member)
      : [];
  if (!body) return undefined;
  // In a class that is used as it is, and that nothing extends, the method is only unfinished.
  const { owner } = member;
  if (
    analysis.descendantsWithMixinsOf(owner).length === 0 &&
    analysis.constructionsOf(owner).length > 0
  )
    return undefined;
  const stub = excerptOf(analysis.throwsIn(body)[0] ?? ast.statementsOf(body.fn)[0] ?? body.code);
  return { tag: 'abstract', declaration: member.node, evidence: { stub } };
}

const alwaysCallsSuper = cached(analysis.alwaysCallsBase);

function fromOverrides(member: Member, minOverrides: number): Proposal | undefined {
  const body = member.kind === 'method' ? analysis.ownBodyOf(member) : undefined;
  if (!body || isSettled({ tag: 'callSuper' }, member) || analysis.effectsOf(body).length === 0)
    return undefined;
  const overrides = analysis.overridesOf(member);
  const names = new Map(overrides.map((each) => [each.node, classes.ownerNameOf(each)]));
  const isConvention =
    names.size >= minOverrides &&
    analysis.bodyKindOf(member) === 'works' &&
    analysis.workOf(body).length > 0 &&
    ['nothing', 'empty promise'].includes(analysis.resultOf(member)) &&
    overrides.every(alwaysCallsSuper);
  const [declaration = member.node] = member.declarations;
  return isConvention
    ? { tag: 'callSuper', declaration, evidence: { overrides: [...names.values()] } }
    : undefined;
}
