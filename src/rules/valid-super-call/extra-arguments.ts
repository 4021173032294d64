import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body } from '../../analysis';
import * as ast from '../../ast';
import type { FunctionWithBody } from '../../ast';

/**
 * In JavaScript, the first argument of a super call that the inherited function has no parameter
 * for. A method that passes its own parameters on loses nothing, and neither does a constructor that
 * uses them too, or whose parent takes none at all.
 */
export function extraArgumentOf(
  args: readonly ts.Expression[],
  caller: FunctionWithBody,
  callee: Body | 'none' | undefined,
): ts.Expression | undefined {
  const parameters = callee && callee !== 'none' ? ast.parametersOf(callee.fn) : [];
  if (!callee || args.length <= parameters.length || args.some(ts.isSpreadElement))
    return undefined;
  if (callee !== 'none' && mayTakeMore(callee.fn)) return undefined;
  const mayOnlyForward = !ts.isConstructorDeclaration(caller) || parameters.length === 0;
  return args.slice(parameters.length).find((argument) => {
    const own = ast.parameterNamedBy(argument, caller);
    return own
      ? !mayOnlyForward && ast.referencesToParameter(own).length === 1
      : !ast.isNullish(argument);
  });
}

/** An empty method is a hook, whose parameters say nothing of what an override may take. */
function mayTakeMore(fn: FunctionWithBody): boolean {
  return (
    ast.takesMoreArguments(fn) ||
    ast.isDecorated(fn) ||
    (analysis.isEmpty(fn) && !ts.isConstructorDeclaration(fn))
  );
}
