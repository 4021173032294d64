// Options that a constructor uses itself, and keeps from a parent that takes them too.
import { isTypeFlagSet } from 'ts-api-utils';
import ts from 'typescript';
import type { Body } from '../../effects/bodies';
import { chainOf, extendsParameter, parentOf } from '../../hierarchy/ancestors';
import type { ClassModel } from '../../hierarchy/model';
import { findMember } from '../../members/members';
import {
  inheritedConstructorOf,
  type ParentParameter,
  parentParametersOf,
} from '../../super-calls/parent-constructors';
import { isInstance, isUntyped } from '../../symbols/type-kinds';
import {
  accessedName,
  isPlainAssignment,
  isSuper,
  rootOf,
  targetOf,
  wrapped,
} from '../../syntax/expressions';
import { parameterName, parametersOf, referencesTo, usesParameter } from '../../syntax/functions';
import { isThis } from '../../variables/aliases';

const OPTIONS_NAME = /^_*(?:options|opts|config|settings)$/;

export interface UnpassedParameter {
  parameter: ts.ParameterDeclaration;
  /** It is the very next argument, so passing it on needs no other. */
  isNext: boolean;
}

export function unpassedOptionsOf(
  call: ts.CallExpression,
  body: Body,
): UnpassedParameter | undefined {
  const { fn, cls } = body;
  const passed = call.arguments.length;
  const kept = parametersOf(fn).filter((each) => !each.dotDotDotToken && !isHandedOn(each, body));
  if (kept.length === 0 || call.arguments.some(ts.isSpreadElement)) return undefined;
  const found = inheritedConstructorOf(cls);
  const inherited = found === 'none' ? undefined : found?.fn;
  const visible = inherited && parametersOf(inherited);
  if (found === 'none' || (visible && visible.length <= passed)) return undefined;
  if ([...chainOf(cls)].some(extendsParameter)) return undefined;
  // A package's options, such as `EventEmitter`'s, share only their name with the project's.
  const goesByName = found?.cls.codebase === cls.codebase;
  for (const wanted of parentParametersOf(cls)) {
    for (const [position, theirs] of wanted.entries()) {
      const declared = visible?.[position];
      const isIgnored =
        inherited && declared && !declared.modifiers && !usesParameter(inherited, declared);
      if (position < passed || theirs.isRest || isIgnored) continue;
      const isDocumented = goesByName && declared && ts.getJSDocType(declared);
      const type = isDocumented ? cls.codebase.checker?.getTypeAtLocation(declared) : theirs.type;
      const parameter = kept.find((each) =>
        holdsOptions(each, { ...theirs, type }, cls, goesByName),
      );
      if (parameter) return { parameter, isNext: position === passed };
    }
  }
  return undefined;
}

/** To the parent, or later to the object itself: `this.configure(options)`, `Object.assign(this, options)`. */
function isHandedOn(parameter: ts.ParameterDeclaration, { fn, cls }: Body): boolean {
  const name = parameterName(parameter);
  const isInherited = (key: string | undefined): boolean =>
    key !== undefined && !!findMember(parentOf(cls), { key, isStatic: false });
  if (parameter.modifiers && isInherited(name)) return true;
  return (name === undefined ? [] : referencesTo(name, fn.body)).some((reference) => {
    const { parent } = wrapped(reference);
    if (isPlainAssignment(parent)) return isInherited(accessedName(targetOf(parent)));
    if (!ts.isCallExpression(parent)) return false;
    const holder = rootOf(parent.expression);
    return isSuper(holder) || isThis(holder) || isThis(parent.arguments[0]);
  });
}

/** With types, it has properties that the parent's options declare. Without, both are named as options. */
function holdsOptions(
  own: ts.ParameterDeclaration,
  theirs: ParentParameter,
  { codebase: { checker } }: ClassModel,
  goesByName: boolean,
): boolean {
  const type = (own.type ?? ts.getJSDocType(own)) && theirs.type && checker?.getTypeAtLocation(own);
  if (!checker || !theirs.type || !type || isUntyped(type) || isUntyped(theirs.type)) {
    return (
      goesByName && [parameterName(own), theirs.name].every((name = '') => OPTIONS_NAME.test(name))
    );
  }
  const wanted = checker.getNonNullableType(theirs.type);
  const given = checker.getNonNullableType(type);
  const isPlainObject =
    isTypeFlagSet(wanted, ts.TypeFlags.Object | ts.TypeFlags.Intersection) &&
    !checker.isArrayLikeType(wanted) &&
    !isInstance(wanted);
  return (
    isPlainObject &&
    wanted.getProperties().some(({ name, declarations }) => {
      const [declaration] = given.getProperty(name)?.declarations ?? [];
      return !!declaration && !!declarations?.includes(declaration);
    }) &&
    checker.isTypeAssignableTo(given, wanted)
  );
}
