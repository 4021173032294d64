// The arguments without which a constructor throws.
import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body, CallFollower } from '../../analysis';
import * as ast from '../../ast';

/** What a constructor gets instead of the object that it expects. */
type WrongArgument = 'number' | 'undefined';

interface RequiredArgument {
  parameter: ts.ParameterDeclaration;
  /** The code that throws. */
  use: ts.Node;
}

/** How every run of a constructor fails, when the argument at `index` is not an object. */
export function failureForArgument(
  body: Body,
  index: number,
  given: WrongArgument,
  follow = analysis.followCalls<RequiredArgument | undefined>(),
): RequiredArgument | undefined {
  const parameter = ast.parametersOf(body.fn)[index];
  if (!parameter || parameter.dotDotDotToken) return undefined;
  if (given === 'undefined' && parameter.initializer) return undefined;
  const name = ast.parameterName(parameter);
  if (name === undefined) {
    const throws = given === 'undefined' || ts.isArrayBindingPattern(parameter.name);
    return throws ? { parameter, use: parameter.name } : undefined;
  }
  if (ast.reassignmentsOf(parameter).length > 0 || mayThrowFirst(body, name)) return undefined;
  for (const read of analysis.certainReadsOf(name, body.fn.body)) {
    const use =
      [read, ...analysis.unguardedReadsOf(read)]
        .map((each) =>
          given === 'undefined' ? analysis.failureOnUndefined(each) : failureOnNumber(each),
        )
        .find(Boolean) ?? failureInParent(read, body, given, follow);
    if (use) return { parameter, use };
  }
  return undefined;
}

/** A constructor that checks an argument and throws its own error refuses the call on purpose. */
function mayThrowFirst(body: Body, name: string): boolean {
  return analysis
    .throwsIn(body)
    .flatMap(analysis.conditionsAround)
    .some((test) => ast.referencesTo(name, test).length > 0);
}

function failureOnNumber(read: ts.Node): ts.Node | undefined {
  const failure = analysis.failureOnUndefined(read);
  if (failure && ts.isVariableDeclaration(failure))
    return ts.isArrayBindingPattern(failure.name) ? failure : undefined;
  const access = ast.accessOn(read);
  // Reading a missing property of a number does not throw, but using the result may.
  if (!access) return failure;
  const isLacking = !((ast.accessedName(access) ?? '') in Number.prototype);
  return isLacking && analysis.failureOnUndefined(access) ? access : undefined;
}

function failureInParent(
  read: ts.Node,
  body: Body,
  given: WrongArgument,
  follow: CallFollower<RequiredArgument | undefined>,
): ts.Node | undefined {
  const argument = ast.outermostWrapper(read);
  const call = analysis.parentConstructorCalls(body).find((each) => each === argument.parent);
  if (!call || !ast.isSuper(call.expression)) return undefined;
  const index = call.arguments.findIndex((each) => each === argument);
  if (call.arguments.slice(0, index).some(ts.isSpreadElement)) return undefined;
  const inherited = analysis.inheritedConstructorOf(body.cls);
  if (!inherited || inherited === 'none') return undefined;
  return follow(ast.parametersOf(inherited.fn)[index] ?? inherited.fn, () =>
    failureForArgument(inherited, index, given, follow),
  )?.use;
}

/** The first required argument that a call with `count` arguments leaves out. */
export function failureForMissingArguments(
  body: Body,
  count: number,
): RequiredArgument | undefined {
  for (let index = count; index < ast.parametersOf(body.fn).length; index++) {
    const required = failureForArgument(body, index, 'undefined');
    if (required) return required;
  }
  return undefined;
}
