// The arguments without which a constructor throws.
import ts from 'typescript';
import type { Body } from '../../effects/bodies';
import { type Follow, followCalls } from '../../effects/helpers';
import { throwsIn } from '../../effects/summary';
import { conditionsAround } from '../../flow/conditions';
import { certainReadsOf, failureOnUndefined, unguardedReadsOf } from '../../flow/unguarded-reads';
import { inheritedConstructorOf } from '../../super-calls/parent-constructors';
import { parentConstructorCalls } from '../../super-calls/super-uses';
import { accessedName, accessOn, isSuper, wrapped } from '../../syntax/expressions';
import { parameterName, parametersOf, referencesTo } from '../../syntax/functions';
import { reassignmentsOf } from '../../variables/variable-values';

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
      [read, ...unguardedReadsOf(read)]
        .map((each) => (given === 'undefined' ? failureOnUndefined(each) : failureOnNumber(each)))
        .find(Boolean) ?? failureInParent(read, body, given, follow);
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

function failureOnNumber(read: ts.Node): ts.Node | undefined {
  const failure = failureOnUndefined(read);
  if (failure && ts.isVariableDeclaration(failure))
    return ts.isArrayBindingPattern(failure.name) ? failure : undefined;
  const access = accessOn(read);
  // A number lacks the property, which only the next step notices.
  if (!access) return failure;
  const isLacking = !((accessedName(access) ?? '') in Number.prototype);
  return isLacking && failureOnUndefined(access) ? access : undefined;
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
  const inherited = inheritedConstructorOf(body.cls);
  if (!inherited || inherited === 'none') return undefined;
  return follow(parametersOf(inherited.fn)[index] ?? inherited.fn, () =>
    needAt(inherited, index, given, follow),
  )?.use;
}

/** The first need among the arguments that a call with `count` of them leaves out. */
export function needBeyond(body: Body, count: number): Need | undefined {
  for (let index = count; index < parametersOf(body.fn).length; index++) {
    const need = needAt(body, index, 'undefined');
    if (need) return need;
  }
  return undefined;
}
