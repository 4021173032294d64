import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import { appendToList, canPassAt, type Finding, fixOrSuggest, parentCallText } from '../../eslint';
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

/** What is wrong with the arguments of a `super(…)` or `Parent.call(this, …)`, or with the call itself. */
export function constructorFindingOf(
  call: ts.CallExpression,
  body: Body,
): ConstructorFinding | undefined {
  const { cls, fn } = body;
  const node = call.expression;
  const invocation = ast.asInvocation(call);
  const { args, form } = invocation;
  if (form === 'apply') return undefined;
  if (ts.isConstructorDeclaration(fn) && classes.extendsNull(cls))
    return { node, messageId: 'nullParent', data: { name: cls.name } };
  const base = classes.parentOf(cls)?.name;
  // A mixin does not know its parent, and has a rule of its own.
  if (base === undefined || classes.isInUnappliedMixin(cls)) return undefined;
  const unspread = unspreadFindingOf(
    invocation,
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
    const data = {
      base,
      argument: name ?? excerptOf(parameter.name),
      call: parentCallText(body, fn),
    };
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
  const ignored = ignoredParameterOf(invocation, body);
  if (ignored) return unpassed('ignoredParameter', ignored);
  const isChecked = ast.isJavaScript(fn) && args.length > 0;
  const extra = isChecked && extraArgumentOf(args, fn, analysis.inheritedConstructorOf(cls));
  const callee = `The constructor of \`${base}\``;
  if (extra) return { node: extra, messageId: 'extraArgument', data: { callee } };
  const options = unpassedOptionsOf(invocation, body);
  return options && unpassed('unpassedOptions', options);
}
