import ts from 'typescript';
import { type Body, constructorBodyOf, runningParentOf } from '../../effects/bodies';
import { argumentText } from '../../fixes/parameters';
import { chainOf, extendsParameter, hasExactParent } from '../../hierarchy/ancestors';
import type { ClassModel } from '../../hierarchy/model';
import { isUntyped } from '../../hierarchy/signatures';
import { type ParentParameter, parentParametersOf } from '../../super-calls/parent-parameters';
import {
  type FunctionWithBody,
  parameterName,
  parametersOf,
  usesArguments,
  usesParameter,
} from '../../syntax/functions';
import { isAmbient } from '../../syntax/modifiers';

/** A parameter that a constructor accepts and ignores, although its parent takes it. */
export interface IgnoredParameter {
  name: string;
  /** It is the very next argument, so passing it on needs no other. */
  isNext: boolean;
}

export function ignoredParameterOf(
  call: ts.CallExpression,
  body: Body,
): IgnoredParameter | undefined {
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
  const inherited = found === 'none' ? undefined : found;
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
      return { name: argumentText(parameter) ?? '', isNext: position === passed };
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

/** The constructor that `super(…)` runs, where its code is in sight. */
export function inheritedConstructorOf(cls: ClassModel): FunctionWithBody | 'none' | undefined {
  for (let link = cls; hasExactParent(link);) {
    const parent = runningParentOf(link);
    if (!parent) return 'none';
    if (isAmbient(parent.declaration) || parent.type) return undefined;
    const body = constructorBodyOf(parent);
    if (body) return body.fn;
    link = parent;
  }
  return undefined;
}
