import ts from 'typescript';
import type { Body, Half } from '../../effects/bodies';
import { carriesValue, isPromise, resultOf } from '../../effects/results';
import { type Effect, effectsOf } from '../../effects/summary';
import { isHarmless } from '../../effects/work';
import { placeFor } from '../../fixes/call-place';
import type { Repair } from '../../fixes/edits';
import { forwardingTo } from '../../fixes/parameters';
import { insertStatement } from '../../fixes/statements';
import { accessText, superText } from '../../fixes/style';
import { parentNameOf } from '../../fixes/type-text';
import { parentOf } from '../../hierarchy/ancestors';
import type { Member } from '../../hierarchy/model';
import { isOptionalMember, signaturesOf } from '../../members/member-traits';
import { frameworkOf } from '../../super-calls/lifecycle-names';
import type { RequiredCall } from '../../super-calls/required-calls';
import { fitsParameter } from '../../symbols/type-kinds';
import { isNamed, staticCallName, targetOf } from '../../syntax/expressions';
import {
  allowsSuper,
  type FunctionWithBody,
  isAsync,
  isOptional,
  parameterName,
  parametersOf,
  runsLater,
} from '../../syntax/functions';
import { invocationOf } from '../../syntax/invocations';
import { isJavaScript } from '../../syntax/modifiers';
import { findAll } from '../../syntax/walk';
import type { MemberUse } from '../../uses/member-uses';
import { harmTo } from '../../uses/reaching-uses';
import { accessPathOf } from '../../variables/aliases';
import { reassignmentsOf } from '../../variables/variable-values';
import { conventionalPlaceOf } from './conventional-place';

/** Adds the missing call of the inherited method or setter. */
export function addSuperCall(required: RequiredCall, body: Body): Repair | undefined {
  const wanted = conventionalPlaceOf(required, body);
  const place = placeFor(wanted, body);
  const call =
    place && (required.half === 'method' ? methodCall(required, body) : setterCall(required, body));
  if (!place || !call) return undefined;

  return {
    edits: [...call.edits, insertStatement(place.block, place.index, call.code)],
    isSafe: call.isSafe && place.isAsWanted && !changesArguments(body, wanted === 'last'),
  };
}

/** `name = …`, `options.depth++` or `args.shift()`. Any other call on one counts only before ours. */
function changesArguments(body: Body, isCalledLast: boolean): boolean {
  const parameters = parametersOf(body.fn);
  const changes = (effect: Effect): boolean => {
    const { node } = effect;
    const [merged] =
      staticCallName(node) === 'Object.assign' ? (node as ts.CallExpression).arguments : [];
    const { root } = accessPathOf(merged ?? targetOf(node), body.code);
    const parameter = parameters.find((each) => isNamed(root, parameterName(each) ?? 'arguments'));
    const counts =
      isCalledLast || !!merged || !ts.isCallExpression(node) || !!parameter?.dotDotDotToken;
    return !!parameter && counts && !isHarmless(effect, body);
  };
  // `var entry` declares nothing new where a parameter has that name.
  const variables = findAll(body.code, ts.isVariableDeclaration, runsLater);
  const isRedeclared = (parameter: ts.ParameterDeclaration): boolean =>
    variables.some(
      ({ name, parent }) =>
        !(parent.flags & ts.NodeFlags.BlockScoped) && isNamed(name, parameterName(parameter)),
    );
  return (
    parameters.some((each) => reassignmentsOf(each).length > 0 || isRedeclared(each)) ||
    effectsOf(body).some(changes)
  );
}

type Call = Repair & { code: string };

function setterCall({ member, base, half }: RequiredCall, { fn }: Body): Call | undefined {
  const [parameter] = parametersOf(fn);
  const value =
    half === 'set' && parameter && allowsSuper(fn) ? parameterName(parameter) : undefined;
  if (!parameter || value === undefined || !setterTakes(base, parameter)) return undefined;
  return { code: `super${accessText(member.nameNode)} = ${value}`, edits: [], isSafe: true };
}

/** An override's setter may accept more than its base's. */
function setterTakes({ setter, owner }: Member, parameter: ts.ParameterDeclaration): boolean {
  const { checker } = owner.codebase;
  const [theirs] = setter ? parametersOf(setter) : [];
  if (!checker || !theirs || isJavaScript(parameter)) return true;
  return fitsParameter(parameter, checker.getTypeAtLocation(theirs), checker);
}

/**
 * An override that leaves out a parameter may be called without it, unless a contract or a framework
 * stands behind the method. A call in sight settles the question.
 */
function mayGainParameters(
  { member, base, contract }: RequiredCall,
  fn: FunctionWithBody,
): boolean {
  const [theirs = []] = signaturesOf(base).map(parametersOf);
  const needed = theirs.findLastIndex((each) => !isOptional(each)) + 1;
  if (needed <= parametersOf(fn).length) return true;
  const passesTooFew = ({ node }: MemberUse): boolean => {
    const args = invocationOf(node)?.args;
    return !!args && args.length < needed && !args.some(ts.isSpreadElement);
  };
  return !!(contract ?? frameworkOf(member.key)) && !harmTo(member, passesTooFew)?.use;
}

function methodCall(required: RequiredCall, { fn, cls, isStatic }: Body): Call | undefined {
  const { member, base } = required;
  const parent = allowsSuper(fn) ? 'super' : parentNameOf(cls);
  if (parent === undefined || base.fn?.asteriskToken) return undefined;
  const holder = parent === 'super' || isStatic ? parent : `${parent}.prototype`;
  const method = holder + accessText(member.nameNode);
  const optional = isOptionalMember(base) && !base.fn ? '?.' : '';
  const callWith = (args: string[]): string =>
    parent === 'super'
      ? `${method}${optional}(${args.join(', ')})`
      : `${method}${optional || '.'}call(${['this', ...args].join(', ')})`;
  const forwarding = forwardingTo(base, member, fn);
  if (!forwarding && (ts.isArrowFunction(fn) || (optional && !isJavaScript(fn)))) return undefined;
  const asGiven = isJavaScript(fn)
    ? callWith(['...arguments'])
    : `Reflect.apply(${method}, this, arguments)`;
  const result = resultOf(base);
  const prefix = isPromise(result) ? (isAsync(fn) ? 'await ' : 'void ') : '';
  return {
    code: prefix + (forwarding ? callWith(forwarding.args) : asGiven),
    edits: forwarding?.edits ?? [],
    isSafe:
      !!forwarding &&
      (forwarding.edits.length === 0 || mayGainParameters(required, fn)) &&
      !fn.asteriskToken &&
      result !== 'unknown' &&
      !carriesValue(result) &&
      prefix !== 'void ',
  };
}

/** The call as a message spells it. A prototype function has no `super`. */
export function parentCallText(
  { name, owner, isStatic }: Member,
  { fn }: Body,
  half: Half,
): string {
  const parent = allowsSuper(fn) ? undefined : (parentNameOf(owner) ?? parentOf(owner)?.name);
  if (parent === undefined) return superText(name) + (half === 'method' ? '()' : '');
  const member = superText(name).replace('super', isStatic ? parent : `${parent}.prototype`);
  return half === 'method' ? `${member}.call(this)` : member;
}
