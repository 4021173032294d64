import ts from 'typescript';
import { baseOf, signaturesOf } from '../hierarchy/member-traits';
import type { Member } from '../hierarchy/model';
import { isBinary, isThis, isUndefined, shortCircuits, wrapped } from '../syntax/expressions';
import {
  enclosingFunction,
  type Invocation,
  parameterName,
  parametersOf,
  referencesTo,
  returnedExpressions,
  usesArguments,
  usesParameter,
} from '../syntax/functions';
import { type Body, bodyOf, runningMember } from './bodies';
import { alwaysPromises, owesResult } from './results';
import { type SuperUse, superUsesIn } from './super-uses';
import { onlyThrows } from './throwing';

const DEEPEST_FORWARDING = 20;

export type OwnSuperCall = SuperUse & { invocation: Invocation };

/** The calls by which an override runs the method that it replaces. */
export function ownSuperCallsOf({ key }: Member, body: Body): OwnSuperCall[] {
  return superUsesIn(body).filter(
    (use): use is OwnSuperCall =>
      use.key === key &&
      !!use.invocation &&
      (use.invocation.form === 'direct' || isThis(use.invocation.thisArgument)),
  );
}

export interface DroppedArgument {
  name: string;
  position: number;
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
  return parameter && { name: parameterName(parameter) ?? 'options', position };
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

/** Whether nothing receives an expression's value. `void` receives it, on purpose. */
function isDiscarded(expression: ts.Node): boolean {
  const node = wrapped(expression);
  const { parent } = node;
  if (isBinary(parent, ts.SyntaxKind.CommaToken) && parent.left === node) return true;
  const passesOn = ts.isConditionalExpression(parent)
    ? parent.condition !== node
    : ts.isBinaryExpression(parent) &&
      parent.right === node &&
      (parent.operatorToken.kind === ts.SyntaxKind.CommaToken || shortCircuits(parent));
  return passesOn ? isDiscarded(parent) : ts.isExpressionStatement(parent);
}

/** What an override fails to take over from one call of its base. */
export function neglectedOutcomeOf(
  { invocation: { call } }: OwnSuperCall,
  member: Member,
  base: Member,
): 'promise' | 'result' | undefined {
  const { parent } = wrapped(call);
  const isAwaited = ts.isAwaitExpression(parent);
  if (!isDiscarded(isAwaited ? parent : call)) return undefined;
  const losesResult =
    enclosingFunction(call) === member.fn &&
    !!member.fn &&
    !member.fn.asteriskToken &&
    returnedExpressions(member.fn).every(isUndefined) &&
    owesResult(base);
  if (losesResult) return 'result';
  return !isAwaited && alwaysPromises(base) ? 'promise' : undefined;
}
