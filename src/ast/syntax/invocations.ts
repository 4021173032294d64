import ts from 'typescript';
import { ADDING_METHODS } from '../../util';
import {
  accessedName,
  accessOn,
  callOf,
  isAccess,
  objectOf,
  outermostWrapper,
  staticCallName,
  unwrap,
} from './expressions';
import { methodCallsIn } from './file-index';
import { argumentText, type FunctionWithBody, parametersOf } from './functions';

/** A call of a function value: `f(a)`, `f.call(x, a)`, `f.apply(x, list)` or `Reflect.apply(…)`. */
export interface Invocation {
  call: ts.CallExpression;
  form: 'apply' | 'call' | 'direct';
  /** The function as written in the call, which may be a variable. */
  callee: ts.Expression;
  thisArgument?: ts.Expression;
  /** For `apply`, a single element: the array of arguments. */
  args: readonly ts.Expression[];
}

/** A call with an explicit `this`, such as `Parent.prototype.init.call(this)`. */
export type BorrowedCall = Invocation & { thisArgument: ts.Expression };

export function asInvocation(call: ts.CallExpression): Invocation {
  const callee = unwrap(call.expression);
  const form = accessedName(callee);
  if (!isAccess(callee) || (form !== 'call' && form !== 'apply')) {
    return { call, form: 'direct', callee, args: call.arguments };
  }
  const [fn = callee, thisArgument, ...args] =
    staticCallName(call) === 'Reflect.apply'
      ? call.arguments
      : [callee.expression, ...call.arguments];
  return { call, form, callee: unwrap(fn), thisArgument, args };
}

/** The call of which an expression is the callee, directly or by `call` or `apply`. */
export function invocationOf(fn: ts.Node): Invocation | undefined {
  const { parent } = outermostWrapper(accessOn(fn) ?? fn);
  const invocation = ts.isCallExpression(parent) ? asInvocation(parent) : undefined;
  return invocation?.callee === fn ? invocation : undefined;
}

/** Whether a call passes a list, so that the number of its arguments is unknown. */
export function spreadsArguments({ form, args }: Invocation): boolean {
  return form === 'apply' || args.some(ts.isSpreadElement);
}

export function borrowedCallsIn(source: ts.SourceFile): BorrowedCall[] {
  return methodCallsIn(source, ['apply', 'call'])
    .map(asInvocation)
    .filter((each): each is BorrowedCall => !!each.thisArgument);
}

/** Each `f.bind(x)`, described like `f.call(x)`. */
export function bindCallsIn(source: ts.SourceFile): BorrowedCall[] {
  return methodCallsIn(source, ['bind']).flatMap((call) => {
    const [callee, [thisArgument, ...args]] = [objectOf(call.expression, 'bind'), call.arguments];
    return callee && thisArgument ? { call, form: 'call', callee, thisArgument, args } : [];
  });
}

/** Whether a call forwards exactly the parameters of a function, in order. */
export function passesParameters({ args, form }: Invocation, fn: FunctionWithBody): boolean {
  const passed = args.map((argument) => {
    const isSpread = ts.isSpreadElement(argument);
    const value = unwrap(isSpread ? argument.expression : argument);
    return ts.isIdentifier(value) && (isSpread || form === 'apply' ? '...' : '') + value.text;
  });
  const own = parametersOf(fn).map(argumentText);
  return (
    passed.join() === '...arguments' ||
    (passed.length === own.length && own.every((name, index) => name === passed[index]))
  );
}

/** The call that adds to the list, set or map which an expression gives: `list.push(…)`. */
export function addingCallOn(collection: ts.Node): ts.CallExpression | undefined {
  const method = accessOn(collection);
  return method && ADDING_METHODS.includes(accessedName(method) ?? '') ? callOf(method) : undefined;
}
