import ts from 'typescript';
import type { Body } from '../../effects/bodies';
import { carriesValue, isPromise, resultOf } from '../../effects/results';
import { placeFor } from '../../fixes/call-place';
import type { Repair } from '../../fixes/edits';
import { forwardingTo } from '../../fixes/parameters';
import { insertStatement } from '../../fixes/statements';
import { accessText } from '../../fixes/style';
import { parentNameOf } from '../../fixes/type-text';
import { isOptionalMember } from '../../hierarchy/member-traits';
import type { RequiredCall } from '../../super-calls/required-calls';
import {
  allowsSuper,
  isAsync,
  parameterName,
  parametersOf,
  reassigns,
} from '../../syntax/functions';
import { isJavaScript } from '../../syntax/modifiers';

/** Adds the missing call of the inherited method or setter. */
export function addSuperCall(required: RequiredCall, body: Body): Repair | undefined {
  const place = placeFor(required.place, body);
  const call =
    place && (required.half === 'method' ? methodCall(required, body) : setterCall(required, body));
  if (!place || !call) return undefined;
  const passesStaleValue =
    required.place === 'last' &&
    parametersOf(body.fn).some((parameter) => reassigns(body.fn, parameterName(parameter) ?? ''));
  return {
    edits: [...call.edits, insertStatement(place.block, place.index, call.code)],
    isCertain: call.isCertain && place.isAsWanted && !passesStaleValue,
  };
}

type Call = Repair & { code: string };

function setterCall({ member, half }: RequiredCall, { fn }: Body): Call | undefined {
  const [parameter] = parametersOf(fn);
  const value =
    half === 'set' && parameter && allowsSuper(fn) ? parameterName(parameter) : undefined;
  if (value === undefined) return undefined;
  return { code: `super${accessText(member.nameNode)} = ${value}`, edits: [], isCertain: true };
}

function methodCall({ member, base }: RequiredCall, { fn, cls, isStatic }: Body): Call | undefined {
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
    isCertain:
      forwarding?.edits.length === 0 &&
      !fn.asteriskToken &&
      result !== 'unknown' &&
      !carriesValue(result) &&
      prefix !== 'void ',
  };
}
