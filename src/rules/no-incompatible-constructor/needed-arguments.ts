// The arguments without which a constructor throws.
import ts from 'typescript';
import { type Body, constructorBodyOf, runningParentOf } from '../../effects/bodies';
import { certainReadsOf, unguardedReadsOf } from '../../flow/unguarded-reads';
import type { ClassModel } from '../../hierarchy/model';
import { parentConstructorCalls } from '../../super-calls/super-uses';
import { accessOn, callOf, isSuper, wrapped } from '../../syntax/expressions';
import { parameterName, parametersOf, reassigns, runsLater } from '../../syntax/functions';
import { findAll } from '../../syntax/walk';

const DEEPEST_PARENT = 20;

/** What a constructor gets in the place of the object that it expects. */
export type Given = 'number' | 'undefined';

export interface Need {
  parameter: ts.ParameterDeclaration;
  /** The code that throws. */
  use: ts.Node;
}

/** How every run of a constructor fails, when the argument at `index` is not an object. */
export function needAt(body: Body, index: number, given: Given, depth = 0): Need | undefined {
  const parameter = parametersOf(body.fn)[index];
  if (!parameter || parameter.dotDotDotToken) return undefined;
  if (given === 'undefined' && parameter.initializer) return undefined;
  const name = parameterName(parameter);
  if (name === undefined) {
    const throws = given === 'undefined' || ts.isArrayBindingPattern(parameter.name);
    return throws ? { parameter, use: parameter.name } : undefined;
  }
  if (reassigns(body.fn, name) || mayThrowFirst(body, name)) return undefined;
  for (const read of certainReadsOf(name, body.fn.body)) {
    const use =
      [read, ...unguardedReadsOf(read)].map((each) => failureAt(each, given)).find(Boolean) ??
      failureInParent(read, body, given, depth);
    if (use) return { parameter, use };
  }
  return undefined;
}

/** A constructor that checks an argument and throws its own error refuses the call on purpose. */
function mayThrowFirst({ fn }: Body, name: string): boolean {
  return findAll(fn.body, ts.isIfStatement, runsLater).some(
    ({ expression, thenStatement }) =>
      findAll(expression, ts.isIdentifier).some(({ text }) => text === name) &&
      findAll(thenStatement, ts.isThrowStatement, runsLater).length > 0,
  );
}

function failureAt(read: ts.Node, given: Given): ts.Node | undefined {
  const { parent } = wrapped(read);
  if (ts.isSpreadElement(parent)) return parent;
  if (ts.isForOfStatement(parent)) return read;
  const call = callOf(read);
  if (call) return call.questionDotToken ? undefined : call;
  if (ts.isVariableDeclaration(parent) && !ts.isIdentifier(parent.name)) {
    return given === 'undefined' || ts.isArrayBindingPattern(parent.name) ? parent : undefined;
  }
  const access = accessOn(read);
  if (!access || (access.questionDotToken && given === 'undefined')) return undefined;
  if (given === 'undefined') return access;
  // A number lacks the property, which only the next step notices.
  const isNumbers = ts.isPropertyAccessExpression(access) && access.name.text in Number.prototype;
  const next = isNumbers ? undefined : (callOf(access) ?? accessOn(access));
  return next?.questionDotToken ? undefined : next && access;
}

function failureInParent(
  read: ts.Node,
  body: Body,
  given: Given,
  depth: number,
): ts.Node | undefined {
  const argument = wrapped(read);
  const call = parentConstructorCalls(body).find((each) => each === argument.parent);
  if (!call || !isSuper(call.expression) || depth > DEEPEST_PARENT) return undefined;
  const index = call.arguments.findIndex((each) => each === argument);
  if (call.arguments.slice(0, index).some(ts.isSpreadElement)) return undefined;
  const inherited = nearestConstructorOf(runningParentOf(body.cls));
  return inherited && needAt(inherited, index, given, depth + 1)?.use;
}

function nearestConstructorOf(start: ClassModel | undefined): Body | undefined {
  for (let cls = start; cls; cls = runningParentOf(cls)) {
    const body = constructorBodyOf(cls);
    if (body) return body;
  }
  return undefined;
}

/** The first need among the arguments that a call with `count` of them leaves out. */
export function needBeyond(body: Body, count: number): Need | undefined {
  for (let index = count; index < parametersOf(body.fn).length; index++) {
    const need = needAt(body, index, 'undefined');
    if (need) return need;
  }
  return undefined;
}
