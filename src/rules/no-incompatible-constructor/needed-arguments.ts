// The arguments without which a constructor throws.
import ts from 'typescript';
import { type Body, constructorBodyOf, runningParentOf } from '../../effects/bodies';
import { type Follow, followCalls } from '../../effects/helpers';
import { throwsIn } from '../../effects/summary';
import { conditionsAround } from '../../flow/conditions';
import { certainReadsOf, unguardedReadsOf } from '../../flow/unguarded-reads';
import type { ClassModel } from '../../hierarchy/model';
import { parentConstructorCalls } from '../../super-calls/super-uses';
import { accessOn, callOf, isSuper, wrapped } from '../../syntax/expressions';
import { parameterName, parametersOf, referencesTo } from '../../syntax/functions';
import { reassignmentsOf } from '../../syntax/variable-values';

/** What a constructor gets in the place of the object that it expects. */
export type Given = 'number' | 'undefined';

export interface Need {
  parameter: ts.ParameterDeclaration;
  /** The code that throws. */
  use: ts.Node;
}

/** How every run of a constructor fails, when the argument at `index` is not an object. */
export function needAt(
  body: Body,
  index: number,
  given: Given,
  follow = followCalls<Need | undefined>(),
): Need | undefined {
  const parameter = parametersOf(body.fn)[index];
  if (!parameter || parameter.dotDotDotToken) return undefined;
  if (given === 'undefined' && parameter.initializer) return undefined;
  const name = parameterName(parameter);
  if (name === undefined) {
    const throws = given === 'undefined' || ts.isArrayBindingPattern(parameter.name);
    return throws ? { parameter, use: parameter.name } : undefined;
  }
  if (reassignmentsOf(parameter).length > 0 || mayThrowFirst(body, name)) return undefined;
  for (const read of certainReadsOf(name, body.fn.body)) {
    const use =
      [read, ...unguardedReadsOf(read)].map((each) => failureAt(each, given)).find(Boolean) ??
      failureInParent(read, body, given, follow);
    if (use) return { parameter, use };
  }
  return undefined;
}

/** A constructor that checks an argument and throws its own error refuses the call on purpose. */
function mayThrowFirst(body: Body, name: string): boolean {
  return throwsIn(body)
    .flatMap(conditionsAround)
    .some((test) => referencesTo(name, test).length > 0);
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
  follow: Follow<Need | undefined>,
): ts.Node | undefined {
  const argument = wrapped(read);
  const call = parentConstructorCalls(body).find((each) => each === argument.parent);
  if (!call || !isSuper(call.expression)) return undefined;
  const index = call.arguments.findIndex((each) => each === argument);
  if (call.arguments.slice(0, index).some(ts.isSpreadElement)) return undefined;
  const inherited = nearestConstructorOf(runningParentOf(body.cls));
  return (
    inherited &&
    follow(parametersOf(inherited.fn)[index] ?? inherited.fn, () =>
      needAt(inherited, index, given, follow),
    )?.use
  );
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
