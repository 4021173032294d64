import ts from 'typescript';
import { bodiesOfClass, constructorBodyOf } from '../../effects/bodies';
import { selfUsesOf } from '../../effects/summary';
import { chainOf, extendsParameter } from '../../hierarchy/ancestors';
import type { TypedCodebase } from '../../hierarchy/codebase';
import { parentExpressionOf } from '../../hierarchy/heritage';
import { findMember } from '../../hierarchy/members';
import type { ClassModel } from '../../hierarchy/model';
import { typedParametersOf } from '../../hierarchy/signatures';
import { isUntyped } from '../../hierarchy/type-kinds';
import { parentConstructorCalls } from '../../super-calls/super-uses';
import { isNamed } from '../../syntax/expressions';
import {
  enclosingFunction,
  parameterName,
  parametersOf,
  referencesTo,
  usesArguments,
} from '../../syntax/functions';

/** The platform builds a custom element with no arguments, so there are none to pass on. */
const MARKS_CUSTOM_ELEMENT = [
  { key: 'attachShadow', isStatic: false },
  { key: 'attributeChangedCallback', isStatic: false },
  { key: 'connectedCallback', isStatic: false },
  { key: 'disconnectedCallback', isStatic: false },
  { key: 'observedAttributes', isStatic: true },
  { key: 'properties', isStatic: true },
];

const ELEMENT_MEMBERS = [
  'addEventListener',
  'dispatchEvent',
  'getAttribute',
  'setAttribute',
  'shadowRoot',
];

/** The `super(…)` calls of a mixin's constructor that keep its arguments from the next class. */
export function callsDroppingArguments(
  cls: ClassModel,
  codebase: TypedCodebase,
): ts.CallExpression[] {
  const body = enclosingFunction(cls.declaration) && constructorBodyOf(cls);
  if (!body || !ts.isConstructorDeclaration(body.fn) || usesArguments(body.fn)) return [];
  const parameters = parametersOf(body.fn);
  const rest = parameters.find(({ dotDotDotToken }) => dotDotDotToken);
  const restName = rest && parameterName(rest);
  const calls = parentConstructorCalls(body).filter(({ arguments: args }) => {
    if (args.length === 0) return true;
    if (restName === undefined) return false;
    // Arguments of its own making show that a mixin knows its parent, unless it forgets the rest.
    return (
      args.some((each) => isNamed(each, restName)) || referencesTo(restName, body.fn).length === 0
    );
  });
  if (calls.length === 0 || !hasUnknownConstructor(cls, codebase)) return [];
  const isElement =
    MARKS_CUSTOM_ELEMENT.some((ref) => findMember(cls, ref)) ||
    bodiesOfClass(cls)
      .flatMap(selfUsesOf)
      .some(({ key }) => ELEMENT_MEMBERS.includes(key));
  return parameters.length === 0 && isElement ? [] : calls;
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
