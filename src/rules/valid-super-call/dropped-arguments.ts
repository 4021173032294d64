import ts from 'typescript';
import { type Body, bodyOf, runtimeMemberOf } from '../../effects/bodies';
import { followCalls } from '../../effects/helpers';
import { onlyThrows } from '../../effects/throwing';
import type { Member } from '../../hierarchy/model';
import type { Finding } from '../../linting/linted-file';
import { baseOf, signaturesOf } from '../../members/member-traits';
import { isSuper, isUndefined, rootOf, unwrap } from '../../syntax/expressions';
import {
  parameterName,
  parameterNamedBy,
  parametersOf,
  referencesTo,
  restParameterOf,
  usesArguments,
  usesParameter,
} from '../../syntax/functions';
import { invocationOf } from '../../syntax/invocations';
import { isJavaScript } from '../../syntax/modifiers';
import { findAll } from '../../syntax/walk';
import { handsMethodOn, type MemberUse } from '../../uses/member-uses';
import { harmTo } from '../../uses/reaching-uses';
import { isDeclaredIn } from '../../variables/declared-names';
import { extraArgumentOf } from './extra-arguments';
import {
  aimedAt,
  evidenceOf,
  type Override,
  type OwnSuperCall,
  ownSuperCallsOf,
} from './overrides';
import { forwardArguments } from './rewrite-call';

type ArgumentFinding = Finding<'droppedArgument' | 'extraArgument' | 'forwardIt'>;

export function argumentFindingsOf(override: Override, calls: OwnSuperCall[]): ArgumentFinding[] {
  if (!calls[0]) return [];
  const { member, base, body, data, reportHazards } = aimedAt(override, calls[0]);
  const extras = (reportHazards ? calls : []).flatMap((call): ArgumentFinding[] => {
    const { form, args } = call.invocation;
    if (!isJavaScript(body.fn) || form === 'apply' || args.length === 0) return [];
    const aim = aimedAt(override, call);
    const node = extraArgumentOf(args, body.fn, aim.callee);
    const callee = `\`${aim.data.base}\`'s \`${data.name}\``;
    return node ? [{ node, messageId: 'extraArgument', data: { callee } }] : [];
  });
  const dropped = droppedArgumentOf(base, body, calls);
  if (!dropped) return extras;
  const { name: argument, position, isAccepted } = dropped;
  const harm = harmTo(member, (use) => passesArgument(use, position));
  const evidence = evidenceOf(harm, 'passes it', reportHazards || isAccepted);
  const relays = isAccepted ? calls : relaysAmong(calls, body, !!harm?.use);
  if (evidence === undefined || !relays[0]) return extras;
  const fix = forwardArguments(position, relays, member, base);
  return [
    {
      node: relays[0].node,
      messageId: 'droppedArgument',
      data: { ...data, argument, evidence },
      suggest: [{ messageId: 'forwardIt', data: { argument }, fix }],
    },
  ];
}

/**
 * The calls that hand the caller's request on. The caller's `encoding` is not for `super.write('[')`,
 * and only a use that passes one suggests that it is for `super.write(format(chunk))`.
 */
function relaysAmong(calls: OwnSuperCall[], { fn }: Body, isPassed: boolean): OwnSuperCall[] {
  const direct = calls.filter(
    ({ invocation: { args } }) =>
      args.length === 0 || args.some((each) => parameterNamedBy(each, fn)),
  );
  const isDerived = ({ invocation: { call } }: OwnSuperCall): boolean =>
    findAll(call, ts.isIdentifier).some((name) => isDeclaredIn(fn, name));
  return direct.length === 0 && isPassed && calls.every(isDerived) ? calls : direct;
}

interface DroppedArgument {
  name: string;
  position: number;
  /** The override has a parameter for it, and so promises what it does not do. */
  isAccepted: boolean;
}

/** The first argument that the base would use, and that the override neither passes nor uses. */
function droppedArgumentOf(
  base: Member,
  { fn }: Body,
  calls: OwnSuperCall[],
): DroppedArgument | undefined {
  const lists = calls.map(({ invocation }) => invocation);
  if (lists.some(({ form, args }) => form === 'apply' || args.some(ts.isSpreadElement))) {
    return undefined;
  }
  const passed = Math.max(...lists.map(({ args }) => args.length));
  const [longest = []] = signaturesOf(base)
    .map(parametersOf)
    .toSorted((one, other) => other.length - one.length);
  const own = parametersOf(fn);
  if (longest.length <= passed || usesArguments(fn)) return undefined;
  const position = longest.findIndex((_, index) => {
    const accepted = own[index] ?? restParameterOf(fn);
    return index >= passed && !(accepted && usesParameter(accepted)) && usesArgument(base, index);
  });
  const parameter = longest[position];
  const isAccepted = own.length > position || !!own.at(-1)?.dotDotDotToken;
  return parameter && { name: parameterName(parameter) ?? 'options', position, isAccepted };
}

/** Whether a use gives the method an argument at this position. */
function passesArgument({ node }: MemberUse, position: number): boolean | 'maybe' {
  const invocation = invocationOf(node);
  if (!invocation) return handsMethodOn(node) && 'maybe';
  const { form, args } = invocation;
  if (form === 'apply' || args.some(ts.isSpreadElement))
    return !isSuper(rootOf(invocation.call.expression)) && 'maybe';
  return args.slice(position).some((argument) => !isUndefined(argument));
}

/** A method that only hands an argument on uses it as far as its own base does. */
function usesArgument(method: Member, position: number, follow = followCalls<boolean>()): boolean {
  const body = bodyOf(method);
  const parameter = body && parametersOf(body.fn)[position];
  if (!parameter || onlyThrows(body)) return false;
  const name = parameterName(parameter);
  if (name === undefined) return true;
  const calls = ownSuperCallsOf(method, body);
  const next = baseOf(runtimeMemberOf(method) ?? method);
  const isUse = (reference: ts.Identifier): boolean => {
    if (ts.isExpressionStatement(reference.parent) || ts.isVoidExpression(reference.parent)) {
      return false;
    }
    const handedOnAt = Math.max(
      ...calls.map(({ invocation }) => invocation.args.map(unwrap).indexOf(reference)),
      -1,
    );
    return handedOnAt < 0 || (!!next && usesArgument(next, handedOnAt, follow));
  };
  return !!follow(parameter, () => referencesTo(name, body.fn).some(isUse));
}
