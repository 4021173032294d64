import ts from 'typescript';
import { chainOf } from '../../hierarchy/ancestors';
import { classNamedBy } from '../../hierarchy/evaluate';
import type { ClassModel, Member } from '../../hierarchy/model';
import { visibilityOfMember } from '../../members/member-traits';
import { findMember } from '../../members/members';
import { wordsOf } from '../../support/spelling';
import { throughVariables } from '../../symbols/constants';
import { constructorOf, ownNameOf } from '../../syntax/classes';
import {
  type Access,
  accessedName,
  callOf,
  isPlainAssignment,
  lastNameOf,
  staticCallName,
  targetOf,
  unwrap,
  withoutAwait,
  wrapped,
} from '../../syntax/expressions';
import {
  asFunction,
  executorParametersOf,
  type FunctionWithBody,
  isOptional,
  parameterName,
  parametersOf,
  rebindsThis,
  referencesTo,
  referencesToParameter,
  returnedExpressions,
  thisParameterOf,
} from '../../syntax/functions';
import { contains, findAll } from '../../syntax/walk';
import { descendantsOf } from '../../uses/descendants';
import { objectOfUse, usesOfKey } from '../../uses/member-uses';
import { isThisAccess } from '../../variables/aliases';
import { branchesOf } from '../../variables/returned-values';

const COPYING_WORDS = new Set(['clone', 'copy', 'duplicate', 'with']);
/** Methods that fill an object in and return it, as in `new Point().copy(this)`. */
const FILLS_IN = /^(?:copy|set|from|init)/;

/** Each `new ThatClass(…)` that a method returns. */
export function returnedConstructionsOf(member: Member): ts.NewExpression[] {
  const { fn, owner } = member;
  const made = (fn ? findAll(fn.body, ts.isNewExpression, rebindsThis) : []).filter(
    ({ expression }) => classNamedBy(expression, owner.codebase) === owner,
  );
  const results = fn && made.length > 0 ? resultsOf(fn, member) : [];
  return made.filter((node) => results.includes(node));
}

/** Those of a static factory or a copying method. */
export function fixedConstructionsIn(member: Member): ts.NewExpression[] {
  const { fn, kind, isStatic, key } = member;
  // A `this` parameter says that the method is called apart from its class.
  if (!fn || kind !== 'method' || visibilityOfMember(member) === 'private' || thisParameterOf(fn))
    return [];
  const isNamedCopy = wordsOf(key).some((word) => COPYING_WORDS.has(word));
  return returnedConstructionsOf(member).filter(
    (node) =>
      !isKept(node, member) && (isStatic || isNamedCopy || findAll(node, isThisAccess).length > 0),
  );
}

/** What a method returns, or what the promise that it returns resolves to. */
function resultsOf(fn: FunctionWithBody, member: Member): ts.Expression[] {
  const results = new Set(returnedExpressions(fn));
  for (const result of results) {
    const origins = branchesOf(result).map((each) => originOf(each, member));
    for (const each of [...origins, ...origins.flatMap(resolutionsOf)]) results.add(each);
  }
  return [...results];
}

function resolutionsOf(promise: ts.Expression): ts.Expression[] {
  if (!ts.isCallOrNewExpression(promise)) return [];
  const [first] = promise.arguments ?? [];
  if (first && staticCallName(promise) === 'Promise.resolve') return [first];
  const callback = asFunction(first);
  if (callback && lastNameOf(promise.expression) === 'then') return returnedExpressions(callback);
  return referencesToParameter(executorParametersOf(promise)[0]).flatMap(
    (reference) => callOf(reference)?.arguments[0] ?? [],
  );
}

/** The subclasses that get a method as it is, and so get its class in place of their own. */
export function inheritorsOf(member: Member): ClassModel[] {
  return descendantsOf(member.owner).filter((cls) => findMember(cls, member)?.node === member.node);
}

/** Whether a subclass could want the method. One that is built otherwise has no use for a factory. */
export function mayWant(subclass: ClassModel, member: Member): boolean {
  return (
    !member.isStatic ||
    isBuiltAlike(subclass, member.owner) ||
    usesOfKey(subclass.codebase, member.key).some((use) => {
      const object = objectOfUse(use);
      return !!object && classNamedBy(object, subclass.codebase) === subclass;
    })
  );
}

/** Whether a subclass's constructor takes what its ancestor's takes, in the same order. */
export function isBuiltAlike(subclass: ClassModel, ancestor: ClassModel): boolean {
  const [own = [], inherited = []] = [subclass, ancestor].map((cls) => {
    const constructor = [...chainOf(cls)].flatMap(
      ({ declaration }) => constructorOf(declaration) ?? [],
    )[0];
    return constructor && parametersOf(constructor);
  });
  return (
    own.every((each, index) => {
      const other = inherited[index];
      return other && !each.dotDotDotToken
        ? parameterName(each) === parameterName(other)
        : isOptional(each);
    }) &&
    (own.length >= inherited.length || own.some(({ dotDotDotToken }) => dotDotDotToken))
  );
}

function originOf(result: ts.Expression, { fn, owner }: Member): ts.Expression {
  let origin = withoutAwait(result);
  while (ts.isCallExpression(origin) && FILLS_IN.test(accessedName(targetOf(origin)) ?? '')) {
    origin = unwrap((targetOf(origin) as Access).expression);
  }
  const value = throughVariables(origin, owner.codebase);
  return fn && contains(fn, value) ? value : origin;
}

/** An instance that is also stored elsewhere is a singleton or a cache entry, shared by all. */
function isKept(made: ts.NewExpression, { fn }: Member): boolean {
  const { parent } = wrapped(made);
  const name = ts.isVariableDeclaration(parent) ? ownNameOf(parent)?.text : undefined;
  if (name === undefined || !fn) return false;
  return referencesTo(name, fn.body)
    .map(wrapped)
    .some((use) => isPlainAssignment(use.parent) && use.parent.right === use);
}
