import ts from 'typescript';
import type { Body } from '../behavior/bodies';
import { doneGuardsOf } from '../behavior/guards';
import { carriesValue, isPromise, resultOf } from '../behavior/results';
import type { ChainDuty } from '../contracts/chain-duty';
import { isOptionalMember } from '../hierarchy/member-traits';
import {
  allowsSuper,
  isAsync,
  parameterName,
  parametersOf,
  reassigns,
  returnsOf,
} from '../syntax/functions';
import { isJavaScript } from '../syntax/modifiers';
import { contains } from '../syntax/walk';
import type { Repair } from './edits';
import { forwardingTo } from './parameters';
import { insertStatement } from './statements';
import { accessText } from './style';
import { parentNameOf } from './type-text';

interface Place {
  block: ts.Block;
  index: number;
  isAsWanted: boolean;
}

/** Adds the missing call of the inherited method or setter. */
export function addSuperCall(duty: ChainDuty, body: Body): Repair | undefined {
  const place = placeFor(duty.place, body);
  const call = place && (duty.half === 'method' ? methodCall(duty, body) : setterCall(duty, body));
  if (!place || !call) return undefined;
  const passesStaleValue =
    duty.place === 'last' &&
    parametersOf(body.fn).some((parameter) => reassigns(body.fn, parameterName(parameter) ?? ''));
  return {
    edits: [...call.edits, insertStatement(place.block, place.index, call.code)],
    isCertain: call.isCertain && place.isAsWanted && !passesStaleValue,
  };
}

/** The start or the end of the body, inside any "already done" guard. */
export function placeFor(wanted: 'first' | 'last', body: Body): Place | undefined {
  const guards = doneGuardsOf(body);
  const lastGuard = guards.at(-1);
  const wrapped = lastGuard?.wrapsBody ? lastGuard.statement.thenStatement : undefined;
  const block = wrapped && ts.isBlock(wrapped) ? wrapped : body.fn.body;
  if (!ts.isBlock(block)) return undefined;
  const { statements } = block;
  const earlyGuard = guards.findLast(({ wrapsBody }) => !wrapsBody)?.statement;
  const afterDirectives = statements.findIndex(
    (each) => !ts.isExpressionStatement(each) || !ts.isStringLiteral(each.expression),
  );
  const first = Math.max(
    earlyGuard ? statements.indexOf(earlyGuard) + 1 : 0,
    afterDirectives < 0 ? statements.length : afterDirectives,
  );
  const isInsideGuard = !wrapped || wrapped === block;
  if (wanted === 'first') return { block, index: first, isAsWanted: isInsideGuard };
  const [exit, ...otherExits] = returnsOf(body.fn).filter(
    (each) => !guards.some(({ statement, wrapsBody }) => !wrapsBody && contains(statement, each)),
  );
  if (!exit) return { block, index: statements.length, isAsWanted: isInsideGuard };
  if (otherExits.length > 0 || exit !== statements.at(-1))
    return { block, index: first, isAsWanted: false };
  return { block, index: statements.length - 1, isAsWanted: !exit.expression };
}

type Call = Repair & { code: string };

function setterCall({ member, half }: ChainDuty, { fn }: Body): Call | undefined {
  const [parameter] = parametersOf(fn);
  const value =
    half === 'set' && parameter && allowsSuper(fn) ? parameterName(parameter) : undefined;
  if (value === undefined) return undefined;
  return { code: `super${accessText(member.nameNode)} = ${value}`, edits: [], isCertain: true };
}

function methodCall({ member, base }: ChainDuty, { fn, cls, isStatic }: Body): Call | undefined {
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
