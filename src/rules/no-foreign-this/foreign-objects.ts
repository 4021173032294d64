import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member, TypedCodebase } from '../../classes';
import type { Finding } from '../../eslint';
import { listOf } from '../../util';

/** An object that is given a class's methods without the state that they rely on. */
type ForeignObject = Finding<'borrowed' | 'reclassed'>;

function prototypeOwnerOf(
  expression: ts.Expression,
  codebase: TypedCodebase,
): ClassModel | undefined {
  const prototype = classes.valueBehindVariables(expression, codebase);
  return ast.objectOf(prototype, 'prototype') && classes.namedReceiver(prototype, codebase)?.cls;
}

export function prototypeSwapsIn(source: ts.SourceFile, codebase: TypedCodebase): ForeignObject[] {
  return ast.prototypeChangesIn(source).flatMap((change) => {
    const cls = prototypeOwnerOf(change.prototype, codebase);
    // Setting a prototype's prototype links two classes.
    if (!cls || ast.objectOf(classes.valueBehindVariables(change.object, codebase), 'prototype'))
      return [];
    const object = ast.unwrap(change.object);
    const constructedAs = classes.receiversOf(object, codebase).filter(({ isStatic }) => !isStatic);
    if (ast.isThis(object) && constructedAs.length === 0) return [];
    const type = codebase.checker.getTypeAtLocation(object);
    const missing = [...classes.chainOf(cls)]
      .filter(
        (link) =>
          constructedAs.length === 0 ||
          !constructedAs.every((each) => classes.isOrExtends(each.cls, link)),
      )
      .flatMap(classes.membersOf)
      .filter(
        (member) =>
          isState(member) && (classes.isPrivateName(member) || !type.getProperty(member.key)),
      )
      .map(({ name }) => name);
    const data = { owner: cls.name, names: listOf([...new Set(missing)]) };
    return missing.length > 0 ? { node: change.prototype, messageId: 'reclassed', data } : [];
  });
}

function isState(member: Member): boolean {
  return (
    !member.isStatic &&
    (classes.isPrivateName(member) || analysis.initializationsOf(member).some(analysis.givesValue))
  );
}

/** The class whose method is taken, from its prototype or from a variable that holds a new instance. */
function lenderOf(holder: ts.Expression, codebase: TypedCodebase): ClassModel | undefined {
  const value = classes.valueBehindVariables(holder, codebase);
  return ts.isNewExpression(value)
    ? classes.classNamedBy(value.expression, codebase)
    : prototypeOwnerOf(value, codebase);
}

export function foreignCallsIn(source: ts.SourceFile, codebase: TypedCodebase): ForeignObject[] {
  return [...ast.borrowedCallsIn(source), ...ast.bindCallsIn(source)].flatMap((borrowedCall) => {
    const borrowed = classes.memberAccessBehind(borrowedCall.callee, codebase);
    const cls = borrowed && lenderOf(borrowed.access.expression, codebase);
    const method = cls && classes.findMember(cls, { key: borrowed.key, isStatic: false });
    if (
      !cls ||
      method?.kind !== 'method' ||
      !classes.isTyped(method.owner.codebase) ||
      classes.isBuiltIn(method.node, codebase)
    )
      return [];
    const object = ast.unwrap(borrowedCall.thisArgument);
    const type = knownTypeOf(object, method.owner, codebase);
    if (!type) return [];
    const missing = neededKeysOf(method)
      .filter(
        (key) =>
          classes.isPrivateName({ key, isStatic: false }) || !mayHave(type, key, codebase.checker),
      )
      .map(classes.nameOfKey);
    const data = { owner: cls.name, name: method.name, names: listOf(missing) };
    return missing.length > 0 ? { node: borrowedCall.callee, messageId: 'borrowed', data } : [];
  });
}

/** The type of an object, if it is certainly not an instance of `cls`. */
function knownTypeOf(
  object: ts.Expression,
  cls: ClassModel,
  codebase: TypedCodebase,
): ts.Type | undefined {
  const { checker } = codebase;
  const type = checker.getTypeAtLocation(object);
  const receivers = classes.receiversOf(object, codebase);
  const mayInherit = (other: ClassModel): boolean =>
    classes.isOrExtends(other, cls) || (ast.isThis(object) && mayHaveUnknownMembers(other));
  if (classes.isAnyOrUnknown(type) || receivers.some((each) => mayInherit(each.cls)))
    return undefined;
  const value = classes.valueBehindVariables(object, codebase);
  const isMadeHere = ts.isObjectLiteralExpression(value) || ts.isNewExpression(value);
  // A wider type, such as `object`, may hold a real instance.
  const mayBeInstance = checker.isTypeAssignableTo(
    checker.getTypeAtLocation(cls.declaration),
    checker.getBaseConstraintOfType(type) ?? type,
  );
  return isMadeHere || !mayBeInstance ? type : undefined;
}

/** A helper that is passed a class's prototype may copy another class's members onto it. */
function mayHaveUnknownMembers(cls: ClassModel): boolean {
  const mayCopy = (link: ClassModel): boolean =>
    classes.isOwnClass(link) &&
    analysis.callsPassingClass(link).some((call) => call.arguments.length > 1);
  return !classes.hasCompleteChain(cls) || [...classes.chainOf(cls)].some(mayCopy);
}

function mayHave(given: ts.Type, key: string, checker: ts.TypeChecker): boolean {
  return unionConstituents(checker.getApparentType(given)).some(
    (type) =>
      key.startsWith('[') ||
      key in Object.prototype ||
      !!(type.getProperty(key) ?? type.getStringIndexType()),
  );
}

/** What a method reads without a guard and does not write first, and every private name in it. */
function neededKeysOf(method: Member): string[] {
  const body = analysis.bodyOf(method);
  if (!body) return [];
  const all = analysis.possibleUsesOf(body);
  const needed = analysis
    .certainUsesOf(body)
    .filter(
      ({ key, node, reads, isOnParent }) =>
        classes.isPrivateName({ key, isStatic: false }) ||
        (reads &&
          !isOnParent &&
          !all.some((other) => other.key === key && other.writes && other.node.pos < node.pos) &&
          analysis.isUnguardedRead(node)),
    );
  return [...new Set(needed.map(({ key }) => key))];
}
