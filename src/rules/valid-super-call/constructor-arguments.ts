import type ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import { appendToList, canPassAt, type Finding, fixOrSuggest } from '../../eslint';
import { excerptOf } from '../../util';
import { isExplained } from './overrides';
import {
  ignoredParameterOf,
  unpassedOptionsOf,
  type UnpassedParameter,
} from './unpassed-parameters';
import { extraArgumentOf, type UnspreadFinding, unspreadFindingOf } from './wrong-arguments';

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
  if (classes.extendsNull(cls)) return { node, messageId: 'nullParent', data: { name: cls.name } };
  const base = classes.parentOf(cls)?.name;
  // A mixin does not know its parent, and has a rule of its own.
  if (base === undefined || classes.isInUnappliedMixin(cls)) return undefined;
  const unspread = unspreadFindingOf(
    call.arguments,
    fn,
    () => analysis.parentParametersOf(cls),
    cls.codebase.checker,
  );
  if (unspread) return unspread;
  const unpassed = (
    messageId: 'ignoredParameter' | 'unpassedOptions',
    { parameter, isNext, isSame }: UnpassedParameter,
  ): ConstructorFinding => {
    const name = ast.argumentText(parameter);
    const data = { base, argument: name ?? excerptOf(parameter.name) };
    const edits =
      name && isNext && canPassAt(call, [name], fn)
        ? [appendToList(call.arguments, name)]
        : undefined;
    const isHazard = messageId === 'unpassedOptions';
    const isSafe =
      !isHazard && isSame && !isExplained(call) && !analysis.commentMentionsBase(fn, base);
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
  const isChecked = ast.isJavaScript(fn) && call.arguments.length > 0;
  const extra =
    isChecked && extraArgumentOf(call.arguments, fn, analysis.inheritedConstructorOf(cls));
  const callee = `The constructor of \`${base}\``;
  if (extra) return { node: extra, messageId: 'extraArgument', data: { callee } };
  const options = unpassedOptionsOf(call, body);
  return options && unpassed('unpassedOptions', options);
}
