import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { bodiesOfClass } from '../../effects/bodies';
import { bodyKindOf } from '../../effects/body-kinds';
import { selfUsesOf } from '../../effects/summary';
import { certainReadsOf, failureOnUndefined, unguardedReadsOf } from '../../flow/unguarded-reads';
import { hasCompleteChain } from '../../hierarchy/ancestors';
import type { Member } from '../../hierarchy/model';
import { isInLibrary } from '../../libraries/installation';
import { baseOf, signaturesOf, visibilityOfMember } from '../../members/member-traits';
import { overriddenBy } from '../../members/members';
import {
  accepts,
  inheritedTypeOf,
  ownTypeOf,
  type TypedParameter,
  typedParametersOf,
} from '../../members/signatures';
import { excerptOf } from '../../support/excerpt';
import { isUntyped, mayBeOfKind } from '../../symbols/type-kinds';
import { commentsAt } from '../../syntax/comments';
import { docTagsOn } from '../../syntax/doc-tags';
import { callOf, wrapped } from '../../syntax/expressions';
import { isOptional, parameterName, parametersOf, usesArguments } from '../../syntax/functions';
import { isJavaScript } from '../../syntax/modifiers';
import { mentionsKeyword } from '../../syntax/walk';
import { type MemberUse, usageOfUse } from '../../uses/member-uses';
import { isLeftOpen, reliesOn } from './reliance';

/** A parameter by which an override accepts less than its base. */
export type Narrowing = { base: Member; parameter: string; position: number } & (
  { kind: 'extra' | 'required' } | { kind: 'narrowed'; accepted: ts.Type; promised: ts.Type }
);

/** Whether a use calls a method with an argument that the override does not take, or without one. */
export function breaks(
  use: MemberUse,
  narrowing: Narrowing,
  checker: ts.TypeChecker,
): boolean | 'maybe' {
  const args = callOf(use.node)?.arguments;
  if (!args || args.some(ts.isSpreadElement)) return usageOfUse(use).reads && 'maybe';
  const argument = args[narrowing.position];
  if (!argument) return narrowing.kind !== 'narrowed';
  // A package's JavaScript is read without types.
  if (isInLibrary(argument)) return narrowing.kind === 'narrowed' && 'maybe';
  const type = checker.getTypeAtLocation(argument);
  if (isUntyped(type)) return 'maybe';
  return narrowing.kind === 'narrowed'
    ? !checker.isTypeAssignableTo(type, narrowing.accepted)
    : mayBeOfKind(type, ts.TypeFlags.Undefined);
}

export function narrowingBy(member: Member): Narrowing | undefined {
  const base = overriddenBy(member);
  const { checker } = member.owner.codebase;
  const takesArguments = signaturesOf(member).some((each) => parametersOf(each).length > 0);
  if (!base || !checker || !takesArguments || member.kind === 'accessor') return undefined;
  if (visibilityOfMember(base) === 'private') return undefined;
  const own = ownTypeOf(member)?.getCallSignatures() ?? [];
  for (const promised of inheritedTypeOf(member.owner, base)?.getCallSignatures() ?? []) {
    const faults = own.map((accepted) => compare(accepted, promised, { member, base }, checker));
    if (faults[0] && faults.every(Boolean)) return faults[0];
  }
  return undefined;
}

function compare(
  accepted: ts.Signature,
  promised: ts.Signature,
  { member, base }: { member: Member; base: Member },
  checker: ts.TypeChecker,
): Narrowing | undefined {
  const theirs = typedParametersOf(promised, checker);
  for (const [position, ours] of typedParametersOf(accepted, checker).entries()) {
    const other = theirs[position];
    const found = {
      base,
      position,
      parameter: excerptOf(ours.declaration.name),
    };
    if (ours.isRest || theirs.slice(0, position + 1).some(({ isRest }) => isRest)) {
      const isComparable =
        ours.isRest && other?.isRest && !accepted.typeParameters && !promised.typeParameters;
      return isComparable && isNarrower(ours, other, checker)
        ? { ...found, kind: 'narrowed', accepted: ours.type, promised: other.type }
        : undefined;
    }
    if (!other) {
      const isExtra =
        isJavaScript(member.node) && isNeeded(ours, member) && !mayBePassed(base, position);
      if (isExtra) return { ...found, kind: 'extra' };
      continue;
    }
    if (other.isOptional && isNeeded(ours, member) && reliesOn(ours, [], member, checker)) {
      return { ...found, kind: 'required' };
    }
    if (accepted.typeParameters ?? promised.typeParameters ?? !isNarrower(ours, other, checker))
      continue;
    const rejected = unionConstituents(other.type).filter(
      (type) => !accepts(ours, { ...other, type }, checker),
    );
    if (reliesOn(ours, rejected, member, checker)) {
      return { ...found, kind: 'narrowed', accepted: ours.type, promised: other.type };
    }
  }
  return undefined;
}

function isNarrower(
  ours: TypedParameter,
  theirs: TypedParameter,
  checker: ts.TypeChecker,
): boolean {
  // In JavaScript, a type that no one wrote down is only a guess from the default value.
  const isStated = ({ declaration, type }: TypedParameter): boolean =>
    !isUntyped(type) && (!isJavaScript(declaration) || !!ts.getJSDocType(declaration));
  // The base's `this` type is the subclass too, though the checker gives it as the base here.
  const speaksOfThis = ({ declaration: { type } }: TypedParameter): boolean =>
    mentionsKeyword(type, ts.SyntaxKind.ThisType);
  return (
    ![ours, theirs].some(speaksOfThis) &&
    isStated(ours) &&
    isStated(theirs) &&
    !isLeftOpen(theirs.type, checker) &&
    !accepts(ours, theirs, checker)
  );
}

/** Whether an override cannot do without an argument: by its type, or in JavaScript by its body. */
function isNeeded({ declaration, type }: TypedParameter, { fn }: Member): boolean {
  if (isOptional(declaration)) return false;
  const { Any, Undefined, Unknown, Void } = ts.TypeFlags;
  if (!isJavaScript(declaration)) return !mayBeOfKind(type, Any | Undefined | Unknown | Void);
  const name = parameterName(declaration);
  if (name === undefined || !fn) return !!fn;
  return certainReadsOf(name, fn.body)
    .flatMap((read) => unguardedReadsOf(read))
    .some(failsOnUndefined);
}

/** Handing `undefined` on, or storing it, may be fine. */
function failsOnUndefined(read: ts.Node): boolean {
  const { parent } = wrapped(read);
  const isOperand =
    ts.isBinaryExpression(parent) &&
    parent.operatorToken.kind >= ts.SyntaxKind.PlusToken &&
    parent.operatorToken.kind <= ts.SyntaxKind.PercentToken;
  return isOperand || !!failureOnUndefined(read);
}

/** A hook often leaves out the parameters that it ignores, though its callers pass them. */
function mayBePassed(base: Member, position: number): boolean {
  if (!hasCompleteChain(base.owner)) return true;
  for (let member: Member | undefined = base; member; member = baseOf(member)) {
    const { fn, key, owner } = member;
    const calls = bodiesOfClass(owner)
      .flatMap(selfUsesOf)
      .flatMap((use) => (use.key === key && !use.isOnParent && callOf(use.node)) || []);
    const isPassed = calls.some(
      ({ arguments: args }) => args.length > position || args.some(ts.isSpreadElement),
    );
    const isPlaceholder =
      calls.length === 0 && fn?.parameters.length === 0 && bodyKindOf(member) !== 'works';
    const isAnnounced = signaturesOf(member).some((each) => announcesArgument(each, position));
    if (isPassed || isPlaceholder || isAnnounced || (fn && usesArguments(fn))) return true;
  }
  return false;
}

/** By a parameter, by a `@param` tag, or by a parameter that is commented out. */
function announcesArgument(signature: ts.SignatureDeclaration, position: number): boolean {
  return (
    parametersOf(signature).length > position ||
    docTagsOn(signature).filter(({ name }) => name === 'param').length > position ||
    commentsAt(signature.getSourceFile(), signature.parameters.end).length > 0
  );
}
