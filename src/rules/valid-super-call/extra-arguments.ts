import ts from 'typescript';
import type { Body } from '../../effects/bodies';
import { isEmpty } from '../../effects/body-kinds';
import { isNullish, lastNameOf } from '../../syntax/expressions';
import {
  type FunctionWithBody,
  namesParameter,
  parametersOf,
  referencesTo,
  usesArguments,
} from '../../syntax/functions';
import { decoratorsOf } from '../../syntax/modifiers';

/**
 * In JavaScript, the first argument of a super call that the inherited function has no parameter
 * for. A method that hands its own parameters on loses nothing, and neither does a constructor that
 * uses them too, or whose parent takes none at all.
 */
export function extraArgumentOf(
  args: readonly ts.Expression[],
  caller: FunctionWithBody,
  callee: Body | 'none' | undefined,
): ts.Expression | undefined {
  const parameters = callee && callee !== 'none' ? parametersOf(callee.fn) : [];
  if (!callee || args.length <= parameters.length || args.some(ts.isSpreadElement))
    return undefined;
  if (callee !== 'none' && mayTakeMore(callee.fn)) return undefined;
  const mayOnlyForward = !ts.isConstructorDeclaration(caller) || parameters.length === 0;
  return args.slice(parameters.length).find((argument) => {
    if (!namesParameter(argument, caller)) return !isNullish(argument);
    return !mayOnlyForward && referencesTo(lastNameOf(argument) ?? '', caller.body).length === 1;
  });
}

/** An empty method is a hook, whose parameters say nothing of what an override may take. */
function mayTakeMore(fn: FunctionWithBody): boolean {
  const isOpen = !!fn.parameters.at(-1)?.dotDotDotToken || usesArguments(fn);
  return isOpen || decoratorsOf(fn).length > 0 || (isEmpty(fn) && !ts.isConstructorDeclaration(fn));
}
