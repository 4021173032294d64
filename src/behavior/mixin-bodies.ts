import ts from 'typescript';
import { chainOf, extendsParameter, parentExpressionOf, parentOf } from '../hierarchy/ancestors';
import type { TypedCodebase } from '../hierarchy/codebase';
import { branchesOf, callStackOf } from '../hierarchy/evaluate';
import { findMember } from '../hierarchy/members';
import { innerViewsOf } from '../hierarchy/mixins';
import type { ClassModel } from '../hierarchy/model';
import { isNamed } from '../syntax/expressions';
import {
  enclosingFunction,
  isReference,
  parameterName,
  parametersOf,
  referencesTo,
  returnedExpressions,
  usesArguments,
} from '../syntax/functions';
import { findAll } from '../syntax/walk';
import { constructorBodyOf } from './constructors';
import { isUntyped, typedParametersOf } from './signatures';
import { parentConstructorCalls } from './super-uses';

/** The platform builds a custom element with no arguments, so there are none to pass on. */
const MARKS_CUSTOM_ELEMENT = [
  { key: 'attachShadow', isStatic: false },
  { key: 'attributeChangedCallback', isStatic: false },
  { key: 'connectedCallback', isStatic: false },
  { key: 'disconnectedCallback', isStatic: false },
  { key: 'observedAttributes', isStatic: true },
  { key: 'properties', isStatic: true },
];

/** The `super(…)` calls of a mixin's constructor that keep its arguments from the next class. */
export function starvingCallsIn(cls: ClassModel, codebase: TypedCodebase): ts.CallExpression[] {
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
  const isElement = MARKS_CUSTOM_ELEMENT.some((ref) => findMember(cls, ref));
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

/** Whether a link repeats a mixin that lies under it, and the repeat adds nothing new. */
export function repeatsMixin(link: ClassModel): boolean {
  const repeats = (view: ClassModel): boolean =>
    [...chainOf(parentOf(view))].some(({ declaration }) => declaration === view.declaration);
  return (
    repeats(link) &&
    !maySkipItself(link) &&
    !isConfigurable(link) &&
    !innerViewsOf(link).some(repeats)
  );
}

/** A mixin that deduplicates has a way out beside the one that makes the class. */
function maySkipItself({ scope }: ClassModel): boolean {
  return callStackOf(scope).some(
    ({ call }) => !!call && returnedExpressions(call.callee).flatMap(branchesOf).length > 1,
  );
}

/** A class factory makes another class for each of its other arguments. */
function isConfigurable({ declaration }: ClassModel): boolean {
  const heritage = new Set(
    ts.isClassLike(declaration)
      ? declaration.heritageClauses
          ?.flatMap((clause) => findAll(clause, ts.isIdentifier))
          .map(({ text }) => text)
      : [],
  );
  for (let fn = enclosingFunction(declaration); fn; fn = enclosingFunction(fn)) {
    const names = parametersOf(fn)
      .flatMap(({ name }) => findAll(name, ts.isIdentifier))
      .map(({ text }) => text);
    const isSetting = (use: ts.Identifier): boolean =>
      isReference(use) && names.includes(use.text) && !heritage.has(use.text);
    if (findAll(fn.body, ts.isIdentifier).some(isSetting)) return true;
  }
  return false;
}
