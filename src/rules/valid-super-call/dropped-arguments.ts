import { isTypeFlagSet } from 'ts-api-utils';
import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body, MemberUse } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member, TypedParameter } from '../../classes';
import {
  appendToList,
  canPassAt,
  combine,
  type Edit,
  evidenceOf,
  type Finding,
  fixOrSuggest,
  forwardingTo,
} from '../../eslint';
import { feedsOwnMember, usesOfArgument } from './argument-uses';
import { isForgotten } from './forgotten-arguments';
import { type Override, type OwnSuperCall, withCalledAncestor } from './overrides';
import { extraArgumentOf, type UnspreadFinding, unspreadFindingOf } from './wrong-arguments';

type ArgumentFinding = Finding<'droppedArgument' | 'extraArgument' | 'forwardIt'> | UnspreadFinding;

export function argumentFindingsOf(override: Override, calls: OwnSuperCall[]): ArgumentFinding[] {
  const wrong = calls.flatMap(
    (call) => wrongArgumentOf(withCalledAncestor(override, call), call) ?? [],
  );
  const dropped =
    wrong.length === 0 &&
    calls[0] &&
    droppedFindingOf(withCalledAncestor(override, calls[0]), calls);
  return dropped ? [dropped] : wrong;
}

function wrongArgumentOf(
  { base, body, data, callee }: Override & { callee?: Body },
  { invocation }: OwnSuperCall,
): ArgumentFinding | undefined {
  const { form, args } = invocation;
  if (form === 'apply' || args.length === 0) return undefined;
  const { checker } = body.cls.codebase;
  const unspread = unspreadFindingOf(
    invocation,
    body.fn,
    () => typedSignaturesOf(base, body),
    checker,
  );
  const node = ast.isJavaScript(body.fn) && extraArgumentOf(args, body.fn, callee);
  if (unspread ?? !node) return unspread;
  return {
    node,
    messageId: 'extraArgument',
    data: { callee: `\`${data.base}\`'s \`${data.name}\`` },
  };
}

/** The base's parameters, with the type arguments of the `extends` clause filled in. */
function typedSignaturesOf(base: Member, { cls }: Body): TypedParameter[][] {
  const { checker } = cls.codebase;
  if (!checker) return [];
  const inherited = classes.inheritedSignaturesOf(cls, base);
  // The checker does not know what a constructor function inherits.
  const signatures =
    inherited.length > 0
      ? inherited
      : classes
          .signaturesOf(base)
          .flatMap((each) => checker.getSignatureFromDeclaration(each) ?? []);
  return signatures.map((each) => classes.typedParametersOf(each, checker));
}

function droppedFindingOf(override: Override, calls: OwnSuperCall[]): ArgumentFinding | undefined {
  const { member, base, body, data } = override;
  const dropped = droppedArgumentOf(base, body, calls);
  if (!dropped || classes.replacesOnPurpose(member)) return undefined;
  const { name: argument, position, isAccepted } = dropped;
  if (!isAccepted && hasEmptyType(base, body, position)) return undefined;
  const affected = analysis.findAffectedUse(member, (use) => passesArgument(use, position));
  const forwarding = forwardingCallsAmong(calls, body, isAccepted || !!affected?.use);
  const dropping = isAccepted && forwarding.length === 0 ? calls : forwarding;
  if (!dropping[0]) return undefined;
  const edits = forwardArguments(position, dropping, member, base);
  const isSafe = isForgotten(override, forwarding, !!affected?.use);
  return {
    node: dropping[0].node,
    messageId: 'droppedArgument',
    data: { ...data, argument, evidence: evidenceOf(affected, 'passes it') },
    isHazard: !affected && !isAccepted,
    ...fixOrSuggest(edits && { edits, isSafe }, 'forwardIt', { argument }),
  };
}

/** `options?: Options`, in a class that leaves that type parameter at an empty `{}`. */
function hasEmptyType(base: Member, body: Body, position: number): boolean {
  const { checker } = body.cls.codebase;
  const parameter = typedSignaturesOf(base, body)[0]?.[position];
  const declared = parameter?.declaration.type;
  if (!checker || !declared || !checker.getTypeFromTypeNode(declared).isTypeParameter())
    return false;
  const type = checker.getNonNullableType(parameter.type);
  const isEmptyObject =
    isTypeFlagSet(type, ts.TypeFlags.Object) &&
    !classes.isAnyOrUnknown(parameter.type) &&
    [type.getProperties(), type.getCallSignatures(), checker.getIndexInfosOfType(type)].every(
      ({ length }) => length === 0,
    );
  return isEmptyObject || isTypeFlagSet(type, ts.TypeFlags.Never | ts.TypeFlags.Void);
}

/**
 * The calls that forward the caller's arguments. The caller's `encoding` is not meant for
 * `super.write('[')`. It counts as meant for `super.write(format(chunk))` only if some caller passes one.
 */
function forwardingCallsAmong(
  calls: OwnSuperCall[],
  { fn }: Body,
  isPassed: boolean,
): OwnSuperCall[] {
  const direct = calls.filter(
    ({ invocation: { args } }) =>
      args.length === 0 || args.some((each) => ast.parameterNamedBy(each, fn)),
  );
  const isDerived = ({ invocation: { call } }: OwnSuperCall): boolean =>
    ast.findAll(call, ts.isIdentifier).some((name) => ast.isDeclaredIn(fn, name));
  return direct.length === 0 && isPassed && calls.every(isDerived) ? calls : direct;
}

interface DroppedArgument {
  name: string;
  position: number;
  /** The override has a parameter for it, so callers expect it to have an effect. */
  isAccepted: boolean;
}

/** The first argument that the base uses, and that the override neither passes on nor handles. */
function droppedArgumentOf(
  base: Member,
  body: Body,
  calls: OwnSuperCall[],
): DroppedArgument | undefined {
  const { fn } = body;
  const lists = calls.map(({ invocation }) => invocation);
  if (lists.some(ast.spreadsArguments)) return undefined;
  const passed = Math.max(...lists.map(({ args }) => args.length));
  const [longest = []] = classes
    .signaturesOf(base)
    .map(ast.parametersOf)
    .toSorted((one, other) => other.length - one.length);
  const own = ast.parametersOf(fn);
  if (longest.length <= passed || ast.usesArguments(fn)) return undefined;
  const position = longest.findIndex((_, index) => {
    const accepted = own[index] ?? ast.restParameterOf(fn);
    if (index < passed) return false;
    const uses = usesOfArgument(base, index);
    const isTakenOver = !!accepted && ast.usesParameter(accepted);
    if (isTakenOver) return uses.some((use) => feedsOwnMember(use, body));
    // The platform's methods have no body to read, and declare no parameter in vain.
    if (uses.length > 0 || (accepted && classes.isBuiltInClass(base.owner))) return true;
    // Where only typings show the base, an unused `...args` can only be there to be passed on.
    return (
      !!accepted && /^\.{3}[^_]/.test(ast.argumentText(accepted) ?? '') && !analysis.bodyOf(base)
    );
  });
  const parameter = longest[position];
  const isAccepted = own.length > position || !!own.at(-1)?.dotDotDotToken;
  return parameter && { name: ast.parameterName(parameter) ?? 'options', position, isAccepted };
}

/** Whether a use gives the method an argument at this position. */
function passesArgument({ node }: MemberUse, position: number): boolean | 'maybe' {
  const invocation = ast.invocationOf(node);
  if (!invocation) return analysis.passesMethodAsValue(node) && 'maybe';
  if (ast.spreadsArguments(invocation))
    return !ast.isSuper(ast.rootOf(invocation.call.expression)) && 'maybe';
  return invocation.args.slice(position).some((argument) => !ast.isUndefined(argument));
}

/** Passes the dropped arguments in every call, and adds the parameters that this takes. */
function forwardArguments(
  position: number,
  calls: OwnSuperCall[],
  member: Member,
  base: Member,
): Edit[] | undefined {
  const { fn } = member;
  const forwarding = fn && forwardingTo(base, member, fn);
  const spreadAt = forwarding?.args.findIndex((each) => each.startsWith('...')) ?? -1;
  if (!forwarding || (spreadAt < 0 && forwarding.args.length <= position)) return undefined;
  const edits = [...forwarding.edits];
  for (const { invocation } of calls) {
    const { call, args } = invocation;
    const added = forwarding.args.slice(args.length);
    if ((spreadAt >= 0 && spreadAt < args.length) || !canPassAt(call, added, fn)) return undefined;
    edits.push(appendToList(call.arguments, ...added));
  }
  return combine(edits);
}
