import type ts from 'typescript';
import type { Body } from '../../effects/bodies';
import { appendToList } from '../../fixes/edits';
import { chainOf, extendsParameter, parentOf } from '../../hierarchy/ancestors';
import { extendsNull } from '../../hierarchy/heritage';
import { type Finding, fixOrSuggest } from '../../linting/linted-file';
import { commentsOnBase } from '../../super-calls/forgotten-calls';
import { inheritedConstructorOf, parentParametersOf } from '../../super-calls/parent-constructors';
import { excerptOf } from '../../support/excerpt';
import { argumentText } from '../../syntax/functions';
import { isJavaScript } from '../../syntax/modifiers';
import { extraArgumentOf } from './extra-arguments';
import { isExplained } from './overrides';
import {
  ignoredParameterOf,
  type UnpassedParameter,
  unpassedOptionsOf,
} from './unpassed-parameters';
import { type UnspreadFinding, unspreadFindingOf } from './unspread-arguments';

type ConstructorFinding =
  | Finding<'extraArgument' | 'forwardIt' | 'ignoredParameter' | 'nullParent' | 'unpassedOptions'>
  | UnspreadFinding;

/** What is wrong with the arguments of a `super(…)`, or with the call itself. */
export function constructorFindingOf(
  call: ts.CallExpression,
  body: Body,
): ConstructorFinding | undefined {
  const { cls, fn } = body;
  const node = call.expression;
  if (extendsNull(cls)) return { node, messageId: 'nullParent', data: { name: cls.name } };
  const base = parentOf(cls)?.name;
  // A mixin does not know its parent, and has a rule of its own.
  if (base === undefined || [...chainOf(cls)].some(extendsParameter)) return undefined;
  const unspread = unspreadFindingOf(
    call.arguments,
    fn,
    () => parentParametersOf(cls),
    cls.codebase.checker,
  );
  if (unspread) return unspread;
  const unpassed = (
    messageId: 'ignoredParameter' | 'unpassedOptions',
    { parameter, isNext, isSame }: UnpassedParameter,
  ): ConstructorFinding => {
    const name = argumentText(parameter);
    const data = { base, argument: name ?? excerptOf(parameter.name) };
    const edits = name && isNext ? [appendToList(call.arguments, name)] : undefined;
    const isHazard = messageId === 'unpassedOptions';
    const isSafe = !isHazard && isSame && !isExplained(call) && !commentsOnBase(fn, base);
    return {
      node,
      messageId,
      data,
      isHazard,
      ...fixOrSuggest(edits && { edits, isSafe }, 'forwardIt', data),
    };
  };
  const ignored = ignoredParameterOf(call, body);
  if (ignored) return unpassed('ignoredParameter', ignored);
  const isChecked = isJavaScript(fn) && call.arguments.length > 0;
  const extra = isChecked && extraArgumentOf(call.arguments, fn, inheritedConstructorOf(cls));
  const callee = `The constructor of \`${base}\``;
  if (extra) return { node: extra, messageId: 'extraArgument', data: { callee } };
  const options = unpassedOptionsOf(call, body);
  return options && unpassed('unpassedOptions', options);
}
