import type ts from 'typescript';
import { type Edit, insertAt, type Repair } from '../../fixes/edits';
import { isNamed } from '../../syntax/expressions';
import {
  enclosingFunction,
  parameterName,
  parametersOf,
  referencesTo,
} from '../../syntax/functions';
import { isJavaScript } from '../../syntax/modifiers';

/** Makes a mixin's `super(…)` pass on what its constructor was given. */
export function passArguments(call: ts.CallExpression): Repair | undefined {
  const fn = enclosingFunction(call);
  const rest = fn && parametersOf(fn).find(({ dotDotDotToken }) => dotDotDotToken);
  const name = rest && parameterName(rest);
  const intoCall = (text: string): Edit => insertAt(call.arguments.pos, text);
  if (!fn) return undefined;
  if (name !== undefined) {
    // Arguments that the mixin uses may be meant for it alone.
    const isCertain = referencesTo(name, fn).length === 0;
    if (call.arguments.length === 0) return { edits: [intoCall(`...${name}`)], isCertain };
    const unspread = call.arguments.find((each) => isNamed(each, name));
    return unspread && { edits: [insertAt(unspread.getStart(), '...')], isCertain: false };
  }
  if (!isJavaScript(fn)) return undefined;
  const canAddRest = fn.parameters.length === 0 && referencesTo('args', fn).length === 0;
  const edits = canAddRest
    ? [insertAt(fn.parameters.pos, '...args'), intoCall('...args')]
    : [intoCall('...arguments')];
  return { edits, isCertain: false };
}
