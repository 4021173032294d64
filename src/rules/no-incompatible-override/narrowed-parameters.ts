import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import * as analysis from '../../analysis';
import type { MemberUse } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member, TypedParameter } from '../../classes';
import { isInLibrary } from '../../program';
import { excerptOf } from '../../util';
import { isLooselyTyped, reliesOn } from './reliance';

/** A parameter by which an override accepts less than its base. */
export type Narrowing = { base: Member; parameter: string; position: number } & (
  { kind: 'extra' | 'required' } | { kind: 'narrowed'; accepted: ts.Type; promised: ts.Type }
);

/** Whether a use calls a method with an argument that the override does not take, or without one. */
export function passesRejectedArgument(
  use: MemberUse,
  narrowing: Narrowing,
  checker: ts.TypeChecker,
): boolean | 'maybe' {
  const args = ast.callOf(use.node)?.arguments;
  if (!args || args.some(ts.isSpreadElement)) return analysis.usageOfUse(use).reads && 'maybe';
  const argument = args[narrowing.position];
  if (!argument) return narrowing.kind !== 'narrowed';
  // A package's JavaScript is read without types.
  if (isInLibrary(argument)) return narrowing.kind === 'narrowed' && 'maybe';
  const type = checker.getTypeAtLocation(argument);
  if (classes.isUntyped(type)) return 'maybe';
  return narrowing.kind === 'narrowed'
    ? !checker.isTypeAssignableTo(type, narrowing.accepted)
    : classes.mayBeOfKind(type, ts.TypeFlags.Undefined);
}

export function narrowingBy(member: Member): Narrowing | undefined {
  const base = classes.overriddenBy(member);
  const { checker } = member.owner.codebase;
  const takesArguments = classes
    .signaturesOf(member)
    .some((each) => ast.parametersOf(each).length > 0);
  if (!base || !checker || !takesArguments || member.kind === 'accessor') return undefined;
  if (classes.isPrivate(base)) return undefined;
  const own = classes.ownTypeOf(member)?.getCallSignatures() ?? [];
  for (const promised of classes.inheritedSignaturesOf(member.owner, base)) {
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
  const theirs = classes.typedParametersOf(promised, checker);
  for (const [position, ours] of classes.typedParametersOf(accepted, checker).entries()) {
    const other = theirs[position];
    const found = { base, position, parameter: excerptOf(ours.declaration.name) };
    if (ours.isRest || theirs.slice(0, position + 1).some(({ isRest }) => isRest)) {
      const isComparable =
        ours.isRest && other?.isRest && !accepted.typeParameters && !promised.typeParameters;
      return isComparable && isNarrower(ours, other, checker)
        ? { ...found, kind: 'narrowed', accepted: ours.type, promised: other.type }
        : undefined;
    }
    if (!other) {
      const isExtra =
        ast.isJavaScript(member.node) && isNeeded(ours, member) && !mayBePassed(base, position);
      if (isExtra) return { ...found, kind: 'extra' };
      continue;
    }
    if (other.isOptional && isNeeded(ours, member) && reliesOn(ours, [], member, checker)) {
      return { ...found, kind: 'required' };
    }
    if (accepted.typeParameters ?? promised.typeParameters ?? !isNarrower(ours, other, checker))
      continue;
    const rejected = unionConstituents(other.type).filter(
      (type) => !classes.accepts(ours, { ...other, type }, checker),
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
    !classes.isUntyped(type) && (!ast.isJavaScript(declaration) || !!ts.getJSDocType(declaration));
  // The base's `this` type is the subclass too, though the checker gives it as the base here.
  const mentionsThisType = ({ declaration: { type } }: TypedParameter): boolean =>
    ast.mentionsKeyword(type, ts.SyntaxKind.ThisType);
  return (
    ![ours, theirs].some(mentionsThisType) &&
    isStated(ours) &&
    isStated(theirs) &&
    !isLooselyTyped(theirs.type, checker) &&
    !classes.accepts(ours, theirs, checker)
  );
}

/** Whether an override cannot do without an argument: by its type, or in JavaScript by its body. */
function isNeeded({ declaration, type }: TypedParameter, { fn }: Member): boolean {
  if (ast.isOptional(declaration)) return false;
  const { Any, Undefined, Unknown, Void } = ts.TypeFlags;
  if (!ast.isJavaScript(declaration))
    return !classes.mayBeOfKind(type, Any | Undefined | Unknown | Void);
  const name = ast.parameterName(declaration);
  if (name === undefined || !fn) return !!fn;
  return analysis
    .certainReadsOf(name, fn.body)
    .flatMap((read) => analysis.unguardedReadsOf(read))
    .some(failsOnUndefined);
}

/** Passing `undefined` on, or storing it, may be fine. */
function failsOnUndefined(read: ts.Node): boolean {
  const { parent } = ast.outermostWrapper(read);
  const isOperand =
    ts.isBinaryExpression(parent) &&
    parent.operatorToken.kind >= ts.SyntaxKind.PlusToken &&
    parent.operatorToken.kind <= ts.SyntaxKind.PercentToken;
  return isOperand || !!analysis.failureOnUndefined(read);
}

/** A hook often leaves out the parameters that it ignores, though its callers pass them. */
function mayBePassed(base: Member, position: number): boolean {
  if (!classes.hasCompleteChain(base.owner)) return true;
  for (let member: Member | undefined = base; member; member = classes.baseOf(member)) {
    const { fn, key, owner } = member;
    const calls = analysis
      .selfUsesInClass(owner)
      .flatMap((use) => (use.key === key && !use.isOnParent && ast.callOf(use.node)) || []);
    const isPassed = calls.some(
      ({ arguments: args }) => args.length > position || args.some(ts.isSpreadElement),
    );
    const isPlaceholder =
      calls.length === 0 && fn?.parameters.length === 0 && analysis.bodyKindOf(member) !== 'works';
    const isDocumented = classes
      .signaturesOf(member)
      .some((each) => documentsArgument(each, position));
    if (isPassed || isPlaceholder || isDocumented || (fn && ast.usesArguments(fn))) return true;
  }
  return false;
}

/** By a parameter, by a `@param` tag, or by a parameter that is commented out. */
function documentsArgument(signature: ts.SignatureDeclaration, position: number): boolean {
  return (
    ast.parametersOf(signature).length > position ||
    ast.docTagsOn(signature).filter(({ name }) => name === 'param').length > position ||
    ast.commentsAt(signature.getSourceFile(), signature.parameters.end).length > 0
  );
}
