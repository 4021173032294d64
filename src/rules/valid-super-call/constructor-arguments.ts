import ts from 'typescript';
import type { Body } from '../../effects/bodies';
import { chainOf, extendsNull, extendsParameter, parentOf } from '../../hierarchy/ancestors';
import type { ClassModel } from '../../hierarchy/model';
import type { Finding } from '../../linting/linted-file';
import {
  inheritedConstructorOf,
  type ParentParameter,
  parentParametersOf,
} from '../../super-calls/parent-constructors';
import { parentConstructorCalls } from '../../super-calls/super-uses';
import { excerptOf } from '../../support/excerpt';
import { isUntyped } from '../../symbols/type-kinds';
import {
  argumentText,
  parameterName,
  parametersOf,
  usesArguments,
  usesParameter,
} from '../../syntax/functions';
import { isJavaScript } from '../../syntax/modifiers';
import { extraArgumentOf } from './extra-arguments';
import { appendArgument } from './rewrite-call';
import { unpassedOptionsOf, type UnpassedParameter } from './unpassed-options';

type ConstructorFinding = Finding<
  'extraArgument' | 'forwardIt' | 'ignoredParameter' | 'nullParent' | 'unpassedOptions'
>;

export function constructorFindingsOf(body: Body, reportHazards: boolean): ConstructorFinding[] {
  const { cls, fn } = body;
  const calls = ts.isConstructorDeclaration(fn) ? parentConstructorCalls(body) : [];
  return calls.flatMap((call): ConstructorFinding[] => {
    const node = call.expression;
    if (extendsNull(cls)) return [{ node, messageId: 'nullParent', data: { name: cls.name } }];
    const base = parentOf(cls)?.name;
    if (base === undefined) return [];
    const ignored = ignoredParameterOf(call, body);
    const missing = ignored ?? (reportHazards ? unpassedOptionsOf(call, body) : undefined);
    if (missing) {
      const name = argumentText(missing.parameter);
      const data = { base, argument: name ?? excerptOf(missing.parameter.name) };
      const fix = name && missing.isNext ? appendArgument(call, name) : undefined;
      return [
        {
          node,
          messageId: ignored ? 'ignoredParameter' : 'unpassedOptions',
          data,
          suggest: [{ messageId: 'forwardIt', data, fix }],
        },
      ];
    }
    const isChecked = isJavaScript(fn) && call.arguments.length > 0;
    const extra = isChecked && extraArgumentOf(call.arguments, fn, inheritedConstructorOf(cls));
    const callee = `The constructor of \`${base}\``;
    return extra ? [{ node: extra, messageId: 'extraArgument', data: { callee } }] : [];
  });
}

/** A parameter that a constructor accepts and ignores, although its parent takes it. */
function ignoredParameterOf(call: ts.CallExpression, body: Body): UnpassedParameter | undefined {
  const { fn, cls } = body;
  const ignored = parametersOf(fn).filter(
    (parameter) =>
      !parameter.modifiers &&
      !parameterName(parameter)?.startsWith('_') &&
      !usesParameter(fn, parameter),
  );
  // A mixin does not know its parent, and has a rule of its own.
  const isOpen = ignored.length > 0 && [...chainOf(cls)].some(extendsParameter);
  if (
    ignored.length === 0 ||
    isOpen ||
    usesArguments(fn) ||
    call.arguments.some(ts.isSpreadElement)
  ) {
    return undefined;
  }
  const passed = call.arguments.length;
  const found = inheritedConstructorOf(cls);
  const inherited = found === 'none' ? undefined : found?.fn;
  const visible = inherited && parametersOf(inherited);
  for (const wanted of parentParametersOf(cls)) {
    for (const parameter of ignored) {
      const position = wanted.findIndex(
        (each, index) => index >= passed && isSame(parameter, each, cls),
      );
      const theirs = visible?.[position];
      if (
        position < 0 ||
        (inherited && theirs && !theirs.modifiers && !usesParameter(inherited, theirs))
      )
        continue;
      return { parameter, isNext: position === passed };
    }
  }
  return undefined;
}

/** By name, or by a named type that both are declared with. */
function isSame(
  own: ts.ParameterDeclaration,
  theirs: ParentParameter,
  { codebase }: ClassModel,
): boolean {
  const normalize = (name = ''): string => name.replace(/^_+/, '').replace(/^opts$/, 'options');
  if (!!own.dotDotDotToken !== theirs.isRest) return false;
  if (normalize(parameterName(own)) === normalize(theirs.name)) return true;
  const { checker } = codebase;
  return (
    !!checker &&
    !!theirs.type &&
    !!own.type &&
    ts.isTypeReferenceNode(own.type) &&
    !isUntyped(theirs.type) &&
    checker.getNonNullableType(checker.getTypeAtLocation(own)) ===
      checker.getNonNullableType(theirs.type)
  );
}
