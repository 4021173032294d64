import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import type { Access, FunctionWithBody } from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member } from '../../classes';
import { wordsOf } from '../../util';

const COPYING_WORDS = new Set(['clone', 'copy', 'duplicate', 'with']);
/** Methods that fill an object in and return it, as in `new Point().copy(this)`. */
const FILLS_IN = /^(?:copy|set|from|init)/;

/** Each `new ThatClass(…)` that a method returns. */
export function returnedConstructionsOf(member: Member): ts.NewExpression[] {
  const { fn, owner } = member;
  const made = (fn ? ast.findAll(fn.body, ts.isNewExpression, ast.rebindsThis) : []).filter(
    ({ expression }) => classes.classNamedBy(expression, owner.codebase) === owner,
  );
  const results = fn && made.length > 0 ? resultsOf(fn, member) : [];
  return made.filter((node) => results.includes(node));
}

/** Each `new ThatClass(…)` that a static factory or a copying method returns. */
export function fixedConstructionsIn(member: Member): ts.NewExpression[] {
  const { fn, kind, isStatic, key } = member;
  // A `this` parameter says that the method is called apart from its class.
  if (!fn || kind !== 'method' || classes.isPrivate(member) || ast.thisParameterOf(fn)) return [];
  const isNamedCopy = wordsOf(key).some((word) => COPYING_WORDS.has(word));
  return returnedConstructionsOf(member).filter(
    (node) =>
      !isStoredElsewhere(node, member) &&
      (isStatic || isNamedCopy || ast.findAll(node, ast.isThisAccess).length > 0),
  );
}

/**
 * What a method returns, or what the promise that it returns resolves to:
 * https://github.com/ckeditor/ckeditor5/commit/ab3ae54cc19b7b63472425b7857b602f10a6b78d
 */
function resultsOf(fn: FunctionWithBody, member: Member): ts.Expression[] {
  const results = new Set(ast.returnedExpressions(fn));
  for (const result of results) {
    const origins = ast.branchesOf(result).map((each) => originOf(each, member));
    for (const each of [...origins, ...origins.flatMap(resolutionsOf)]) results.add(each);
  }
  return [...results];
}

function resolutionsOf(promise: ts.Expression): ts.Expression[] {
  if (!ts.isCallOrNewExpression(promise)) return [];
  const [first] = promise.arguments ?? [];
  if (first && ast.staticCallName(promise) === 'Promise.resolve') return [first];
  const callback = ast.asFunction(first);
  if (callback && ast.lastNameOf(promise.expression) === 'then')
    return ast.returnedExpressions(callback);
  return ast
    .referencesToParameter(ast.executorParametersOf(promise)[0])
    .flatMap((reference) => ast.callOf(reference)?.arguments[0] ?? []);
}

/** Whether a subclass has a use for the method. One with other arguments has none for a factory. */
export function mayNeedOwnInstance(subclass: ClassModel, member: Member): boolean {
  return (
    !member.isStatic ||
    takesSameArguments(subclass, member.owner) ||
    analysis.usesOfKey(subclass.codebase, member.key).some((use) => {
      const object = analysis.objectOfUse(use);
      return !!object && classes.classNamedBy(object, subclass.codebase) === subclass;
    })
  );
}

/** Whether a subclass's constructor takes what its ancestor's takes, in the same order. */
export function takesSameArguments(subclass: ClassModel, ancestor: ClassModel): boolean {
  const [own = [], inherited = []] = [subclass, ancestor].map((cls) => {
    const constructor = [...classes.chainOf(cls)].flatMap(
      ({ declaration }) => ast.constructorOf(declaration) ?? [],
    )[0];
    return constructor && ast.parametersOf(constructor);
  });
  return (
    own.every((each, index) => {
      const other = inherited[index];
      return other && !each.dotDotDotToken
        ? ast.parameterName(each) === ast.parameterName(other)
        : ast.isOptional(each);
    }) &&
    (own.length >= inherited.length || own.some(({ dotDotDotToken }) => dotDotDotToken))
  );
}

function originOf(result: ts.Expression, { fn, owner }: Member): ts.Expression {
  let origin = ast.withoutAwait(result);
  while (
    ts.isCallExpression(origin) &&
    FILLS_IN.test(ast.accessedName(ast.targetOf(origin)) ?? '')
  ) {
    origin = ast.unwrap((ast.targetOf(origin) as Access).expression);
  }
  const value = classes.valueBehindVariables(origin, owner.codebase);
  return fn && ast.contains(fn, value) ? value : origin;
}

/** An instance that is also stored elsewhere is a singleton or a cache entry, shared by all. */
function isStoredElsewhere(made: ts.NewExpression, { fn }: Member): boolean {
  const { parent } = ast.outermostWrapper(made);
  const name = ts.isVariableDeclaration(parent) ? ast.ownNameOf(parent)?.text : undefined;
  if (name === undefined || !fn) return false;
  return ast
    .referencesTo(name, fn.body)
    .map(ast.outermostWrapper)
    .some((use) => ast.isPlainAssignment(use.parent) && use.parent.right === use);
}
