import ts from 'typescript';
import { constructorBodyOf } from '../../effects/bodies';
import { type Edit, insertAt, type Repair } from '../../fixes/edits';
import { chainOf, extendsParameter } from '../../hierarchy/ancestors';
import { parentExpressionOf } from '../../hierarchy/heritage';
import type { ClassModel } from '../../hierarchy/model';
import { typedParametersOf } from '../../members/signatures';
import { parentConstructorCalls } from '../../super-calls/super-uses';
import type { TypedCodebase } from '../../symbols/codebase';
import { isUntyped } from '../../symbols/type-kinds';
import { isNamed } from '../../syntax/expressions';
import {
  enclosingFunction,
  parameterName,
  referencesTo,
  restParameterOf,
  usesArguments,
  usesParameter,
} from '../../syntax/functions';
import { isJavaScript } from '../../syntax/modifiers';

/** The `super(…)` calls of a mixin's constructor that keep its arguments from the next class. */
export function callsDroppingArguments(
  cls: ClassModel,
  codebase: TypedCodebase,
): ts.CallExpression[] {
  const body = enclosingFunction(cls.declaration) && constructorBodyOf(cls);
  if (!body || !ts.isConstructorDeclaration(body.fn) || usesArguments(body.fn)) return [];
  const rest = restParameterOf(body.fn);
  const calls = parentConstructorCalls(body).filter(({ arguments: args }) => {
    if (args.length === 0) return true;
    const name = rest && parameterName(rest);
    // Arguments of its own making show that a mixin knows its parent, unless it forgets the rest.
    return !!rest && (args.some((each) => isNamed(each, name)) || !usesParameter(rest));
  });
  return calls.length > 0 && hasUnknownConstructor(cls, codebase) ? calls : [];
}

function hasUnknownConstructor(cls: ClassModel, { checker }: TypedCodebase): boolean {
  const open = [...chainOf(cls)].find(extendsParameter);
  const expression = open && parentExpressionOf(open);
  if (!expression) return false;
  const type = checker.getTypeAtLocation(expression);
  const signatures = checker.getApparentType(type).getConstructSignatures();
  return (
    isUntyped(type) || signatures.some((each) => typedParametersOf(each, checker).at(-1)?.isRest)
  );
}

/** Makes a mixin's `super(…)` pass on what its constructor was given. */
export function passArguments(call: ts.CallExpression): Repair | undefined {
  const fn = enclosingFunction(call);
  const rest = fn && restParameterOf(fn);
  const name = rest && parameterName(rest);
  const intoCall = (text: string): Edit => insertAt(call.arguments.pos, text);
  if (!fn) return undefined;
  if (name !== undefined) {
    // Arguments that the mixin uses may be meant for it alone.
    const isSafe = referencesTo(name, fn).length === 0;
    if (call.arguments.length === 0) return { edits: [intoCall(`...${name}`)], isSafe };
    const unspread = call.arguments.find((each) => isNamed(each, name));
    return unspread && { edits: [insertAt(unspread.getStart(), '...')], isSafe: false };
  }
  if (!isJavaScript(fn)) return undefined;
  const canAddRest = fn.parameters.length === 0 && referencesTo('args', fn).length === 0;
  const edits = canAddRest
    ? [insertAt(fn.parameters.pos, '...args'), intoCall('...args')]
    : [intoCall('...arguments')];
  return { edits, isSafe: false };
}
