import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, TypedCodebase } from '../../classes';
import { canPassAt, type Edit, insertAt, type Repair } from '../../eslint';

/** The `super(…)` calls of a mixin's constructor that do not pass its arguments on. */
export function callsDroppingArguments(
  cls: ClassModel,
  codebase: TypedCodebase,
): ts.CallExpression[] {
  const body = ast.enclosingFunction(cls.declaration) && analysis.constructorBodyOf(cls);
  if (!body || !ts.isConstructorDeclaration(body.fn) || ast.usesArguments(body.fn)) return [];
  const rest = ast.restParameterOf(body.fn);
  const calls = analysis.parentConstructorCalls(body).filter(({ arguments: args }) => {
    if (args.length === 0) return true;
    const name = rest && ast.parameterName(rest);
    // A mixin that passes other arguments knows its parent, unless it forgets its rest parameter.
    return !!rest && (args.some((each) => ast.isNamed(each, name)) || !ast.usesParameter(rest));
  });
  return calls.length > 0 && hasUnknownConstructor(cls, codebase) ? calls : [];
}

function hasUnknownConstructor(cls: ClassModel, { checker }: TypedCodebase): boolean {
  const open = [...classes.chainOf(cls)].find(classes.extendsParameter);
  const expression = open && classes.parentExpressionOf(open);
  if (!expression) return false;
  const type = checker.getTypeAtLocation(expression);
  const signatures = checker.getApparentType(type).getConstructSignatures();
  return (
    classes.isUntyped(type) ||
    signatures.some((each) => classes.typedParametersOf(each, checker).at(-1)?.isRest)
  );
}

/** Makes a mixin's `super(…)` pass on what its constructor was given. */
export function passArguments(call: ts.CallExpression): Repair | undefined {
  const fn = ast.enclosingFunction(call);
  const rest = fn && ast.restParameterOf(fn);
  const name = rest && ast.parameterName(rest);
  const intoCall = (text: string): Edit => insertAt(call.arguments.pos, text);
  if (!fn || (name !== undefined && !canPassAt(call, [name], fn))) return undefined;
  if (name !== undefined) {
    // Arguments that the mixin uses may be meant for it alone.
    const isSafe = ast.referencesTo(name, fn).length === 0;
    if (call.arguments.length === 0) return { edits: [intoCall(`...${name}`)], isSafe };
    const unspread = call.arguments.find((each) => ast.isNamed(each, name));
    return unspread && { edits: [insertAt(unspread.getStart(), '...')], isSafe: false };
  }
  if (!ast.isJavaScript(fn)) return undefined;
  const canAddRest = fn.parameters.length === 0 && ast.referencesTo('args', fn).length === 0;
  const edits = canAddRest
    ? [insertAt(fn.parameters.pos, '...args'), intoCall('...args')]
    : [intoCall('...arguments')];
  return { edits, isSafe: false };
}

/**
 * Finds a class that the mixin is applied to, and whose constructor takes arguments. Dropping them is
 * harmless if every base is known to take none, as is true of any custom element.
 */
export function effectOfDroppedArguments(mixin: ClassModel): {
  affectedBase?: ClassModel;
  isHarmless: boolean;
} {
  const { codebase, declaration } = mixin;
  const links = analysis
    .appliedMixinsOf(codebase)
    .concat(analysis.descendantsOf(mixin).flatMap(classes.ancestorsOf))
    // Inside another mixin, the base is only known where that mixin is applied.
    .filter((link) => link.declaration === declaration && !classes.isInUnappliedMixin(link));
  const affectedBase = links.find(takesArguments);
  if (affectedBase) return { affectedBase: classes.parentOf(affectedBase), isHarmless: false };
  const isElement = classes.ancestorsOf(mixin).some(({ name }) => name === 'HTMLElement');
  return { isHarmless: isElement || (links.length > 0 && links.every(classes.hasCompleteChain)) };
}

/** Whether the constructor that an applied mixin inherits is known to take arguments. */
function takesArguments(link: ClassModel): boolean {
  for (const cls of classes.ancestorsOf(link)) {
    if (cls.type && cls.name === 'Object') return false;
    const body = analysis.constructorBodyOf(cls);
    if (body && !onlyForwardsArguments(body))
      return ast.parametersOf(body.fn).length > 0 || ast.usesArguments(body.fn);
    if (!ast.isAmbient(cls.declaration)) continue;
    return classes.constructSignaturesOf(cls).some(({ parameters }) => parameters.length > 0);
  }
  return false;
}

/** `constructor(...args) { super(...args); }`, as other mixins are written. */
function onlyForwardsArguments(body: Body): boolean {
  const [first] = ast.parametersOf(body.fn);
  const calls = analysis
    .parentConstructorCalls(body)
    .filter((call) => ast.passesParameters(ast.asInvocation(call), body.fn));
  return (
    !!first?.dotDotDotToken &&
    calls.length > 0 &&
    ast.referencesToParameter(first).length === calls.length
  );
}
