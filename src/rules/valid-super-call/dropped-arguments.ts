import ts from 'typescript';
import { type Body, bodyOf, runningMember } from '../../effects/bodies';
import { onlyThrows } from '../../effects/throwing';
import { baseOf, signaturesOf } from '../../hierarchy/member-traits';
import type { Member } from '../../hierarchy/model';
import { isSuper, isUndefined, rootOf } from '../../syntax/expressions';
import {
  invocationOf,
  parameterName,
  parametersOf,
  referencesTo,
  usesArguments,
  usesParameter,
} from '../../syntax/functions';
import type { MemberUse } from '../../uses/member-uses';
import { handsMethodOn, type OwnSuperCall, ownSuperCallsOf } from './own-calls';

const DEEPEST_FORWARDING = 20;

export interface DroppedArgument {
  name: string;
  position: number;
  /** The override has a parameter for it, and so promises what it does not do. */
  isAccepted: boolean;
}

/** The first argument that the base would use, and that the override neither passes nor uses. */
export function droppedArgumentOf(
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
    const accepted = own[index] ?? own.find(({ dotDotDotToken }) => dotDotDotToken);
    return (
      index >= passed && !(accepted && usesParameter(fn, accepted)) && usesArgument(base, index, 0)
    );
  });
  const parameter = longest[position];
  const isAccepted = own.length > position || !!own.at(-1)?.dotDotDotToken;
  return parameter && { name: parameterName(parameter) ?? 'options', position, isAccepted };
}

/** Whether a use gives the method an argument at this position. */
export function passesArgument({ node }: MemberUse, position: number): boolean | 'maybe' {
  const invocation = invocationOf(node);
  if (!invocation) return handsMethodOn(node) && 'maybe';
  const { form, args } = invocation;
  if (form === 'apply' || args.some(ts.isSpreadElement))
    return !isSuper(rootOf(invocation.call.expression)) && 'maybe';
  return args.slice(position).some((argument) => !isUndefined(argument));
}

/** A method that only hands an argument on uses it as far as its own base does. */
function usesArgument(method: Member, position: number, depth: number): boolean {
  const body = bodyOf(method);
  const parameter = body && parametersOf(body.fn)[position];
  if (!parameter || depth > DEEPEST_FORWARDING || onlyThrows(body)) return false;
  const name = parameterName(parameter);
  if (name === undefined) return true;
  const calls = ownSuperCallsOf(method, body);
  const next = baseOf(runningMember(method) ?? method);
  return referencesTo(name, body.fn).some((reference) => {
    if (ts.isExpressionStatement(reference.parent) || ts.isVoidExpression(reference.parent)) {
      return false;
    }
    const handedOnAt = Math.max(
      ...calls.map(({ invocation }) => invocation.args.indexOf(reference)),
      -1,
    );
    return handedOnAt < 0 || (!!next && usesArgument(next, handedOnAt, depth + 1));
  });
}
