// Parameters that a constructor does not pass to `super`, although the parent takes them too. Either
// it ignores them, or they are options that it only uses itself.
import { isTypeFlagSet } from 'ts-api-utils';
import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body, ParentParameter } from '../../analysis';
import * as ast from '../../ast';
import type { Invocation } from '../../ast';
import * as classes from '../../classes';
import type { ClassModel } from '../../classes';

const OPTIONS_NAME = /^_*(?:options|opts|config|settings)$/;

export interface UnpassedParameter {
  parameter: ts.ParameterDeclaration;
  /** It is the very next argument, so passing it on needs no other. */
  isNext: boolean;
  /** The parent's parameter has the same name. */
  isSame: boolean;
}

type Matches = (
  own: ts.ParameterDeclaration,
  theirs: ParentParameter,
  declared?: ts.ParameterDeclaration,
) => boolean;

/** The first of some parameters that the parent takes and uses, after those that a call passes. */
function firstUnpassed(
  kept: ts.ParameterDeclaration[],
  call: Invocation,
  cls: ClassModel,
  matches: Matches,
): UnpassedParameter | undefined {
  const passed = call.args.length;
  if (kept.length === 0 || ast.spreadsArguments(call)) return undefined;
  const found = analysis.inheritedConstructorOf(cls);
  if (found === 'none') return undefined;
  const wanted = analysis.parentParametersOf(cls).flatMap((each) => [...each.entries()]);
  for (const [position, theirs] of wanted) {
    const declared = found && ast.parametersOf(found.fn)[position];
    if (position < passed || (declared && isUnused(declared))) continue;
    const parameter = kept.find((each) => matches(each, theirs, declared));
    if (!parameter) continue;
    const fits = analysis.fitsParentParameter(parameter, theirs, cls);
    return {
      parameter,
      isNext: fits && position === passed,
      isSame: ast.parameterName(parameter) === theirs.name,
    };
  }
  return undefined;
}

function isUnused(parameter: ts.ParameterDeclaration): boolean {
  return !parameter.modifiers && !ast.usesParameter(parameter);
}

export function ignoredParameterOf(
  call: Invocation,
  { fn, cls }: Body,
): UnpassedParameter | undefined {
  const ignored = ast
    .parametersOf(fn)
    .filter(
      (each) =>
        isUnused(each) && !ast.parameterName(each)?.startsWith('_') && !ast.usesArguments(fn),
    );
  return firstUnpassed(ignored, call, cls, (own, theirs) => meansTheSame(own, theirs, cls));
}

/**
 * Options that the constructor uses, but that never reach a parent which takes them too:
 * https://github.com/open-telemetry/opentelemetry-js/commit/cb8883323451f0057fac1f9e6fa829692fc91ff8
 */
export function unpassedOptionsOf(call: Invocation, body: Body): UnpassedParameter | undefined {
  const { fn, cls } = body;
  const kept = ast
    .parametersOf(fn)
    .filter(
      (each) => !each.dotDotDotToken && !isPassedOn(each, body) && !isMergedInto(call, each, cls),
    );
  return firstUnpassed(kept, call, cls, (own, theirs, declared) => {
    const found = analysis.inheritedConstructorOf(cls);
    if (theirs.isRest || found === 'none' || (found && !declared)) return false;
    // A package's options, such as `EventEmitter`'s, share only their name with the project's.
    const matchesByName = found?.cls.codebase === cls.codebase;
    const isDocumented = matchesByName && declared && ts.getJSDocType(declared);
    const type = isDocumented ? cls.codebase.checker?.getTypeAtLocation(declared) : theirs.type;
    return holdsOptions(own, { ...theirs, type }, cls, matchesByName);
  });
}

/** `super({ ...options, snap: true })`, also by way of a variable. `options.name` is only one part. */
function isMergedInto(
  call: Invocation,
  parameter: ts.ParameterDeclaration,
  cls: ClassModel,
): boolean {
  const pending = new Set(ast.referencesToParameter(parameter));
  for (const reference of pending) {
    if (ast.accessOn(reference)) continue;
    const position = call.args.findIndex((each) => ast.contains(each, reference));
    const isCopied = position >= 0 && ts.isSpreadAssignment(ast.outermostWrapper(reference).parent);
    if (isCopied || takesOptionsAt(position, parameter, cls)) return true;
    const statement = ts.findAncestor(reference, ts.isStatement);
    const holder = ts.findAncestor(reference, ts.isVariableDeclaration)?.name;
    const name =
      holder && ts.isObjectBindingPattern(holder)
        ? holder.elements.find((each) => each.dotDotDotToken)?.name
        : holder;
    if (!name || !ts.isIdentifier(name) || !statement || !ast.contains(statement, name)) continue;
    for (const next of ast.referencesTo(name.text, parameter.parent)) pending.add(next);
  }
  return false;
}

/** `super(createClient(options))` passes something that is made with the options, and not them. */
function takesOptionsAt(
  position: number,
  parameter: ts.ParameterDeclaration,
  cls: ClassModel,
): boolean {
  return analysis.parentParametersOf(cls).some((signature) => {
    const theirs = signature[position];
    if (!theirs) return false;
    // In JavaScript, a parameter of any name may take them.
    const isOpen = ast.isJavaScript(parameter) && (!theirs.type || classes.isUntyped(theirs.type));
    return isOpen || holdsOptions(parameter, theirs, cls, true);
  });
}

/** To the parent, or later to the object itself: `this.configure(options)`, `Object.assign(this, options)`. */
function isPassedOn(parameter: ts.ParameterDeclaration, { cls }: Body): boolean {
  const name = ast.parameterName(parameter);
  const isInherited = (key: string | undefined): boolean =>
    key !== undefined && !!classes.findMember(classes.parentOf(cls), { key, isStatic: false });
  if (parameter.modifiers && isInherited(name)) return true;
  return ast.referencesToParameter(parameter).some((reference) => {
    const { parent } = ast.outermostWrapper(reference);
    if (ast.isPlainAssignment(parent)) return isInherited(ast.accessedName(ast.targetOf(parent)));
    if (!ts.isCallExpression(parent)) return false;
    const holder = ast.rootOf(parent.expression);
    return ast.isSuper(holder) || ast.isThis(holder) || ast.isThis(parent.arguments[0]);
  });
}

/** With types, it has properties that the parent's options declare. Without, both are named as options. */
function holdsOptions(
  own: ts.ParameterDeclaration,
  theirs: ParentParameter,
  { codebase: { checker } }: ClassModel,
  matchesByName: boolean,
): boolean {
  const type = (own.type ?? ts.getJSDocType(own)) && theirs.type && checker?.getTypeAtLocation(own);
  if (
    !checker ||
    !theirs.type ||
    !type ||
    classes.isUntyped(type) ||
    classes.isUntyped(theirs.type)
  ) {
    return (
      matchesByName &&
      [ast.parameterName(own), theirs.name].every((name = '') => OPTIONS_NAME.test(name))
    );
  }
  const wanted = checker.getNonNullableType(theirs.type);
  const given = checker.getNonNullableType(type);
  const isPlainObject =
    isTypeFlagSet(wanted, ts.TypeFlags.Object | ts.TypeFlags.Intersection) &&
    !checker.isArrayLikeType(wanted) &&
    !classes.isInstance(wanted);
  return (
    isPlainObject &&
    wanted.getProperties().some(({ name, declarations }) => {
      const [declaration] = given.getProperty(name)?.declarations ?? [];
      return !!declaration && !!declarations?.includes(declaration);
    }) &&
    checker.isTypeAssignableTo(given, wanted)
  );
}

/** By name, or by a named type that both are declared with. */
function meansTheSame(
  own: ts.ParameterDeclaration,
  theirs: ParentParameter,
  { codebase }: ClassModel,
): boolean {
  const normalize = (name = ''): string => name.replace(/^_+/, '').replace(/^opts$/, 'options');
  if (!!own.dotDotDotToken !== theirs.isRest) return false;
  if (normalize(ast.parameterName(own)) === normalize(theirs.name)) return true;
  const { checker } = codebase;
  return (
    !!checker &&
    !!theirs.type &&
    !!own.type &&
    ts.isTypeReferenceNode(own.type) &&
    !classes.isUntyped(theirs.type) &&
    checker.getNonNullableType(checker.getTypeAtLocation(own)) ===
      checker.getNonNullableType(theirs.type)
  );
}
