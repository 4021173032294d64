import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { givesValue, initializationsOf } from '../../construction/field-initializations';
import { bodyOf } from '../../effects/bodies';
import { certainUsesOf, possibleUsesOf } from '../../effects/summary';
import { unguardedReadsOf } from '../../flow/unguarded-reads';
import { chainOf, hasCompleteChain, isOrExtends } from '../../hierarchy/ancestors';
import type { ClassModel, Member } from '../../hierarchy/model';
import { isOwnClass } from '../../hierarchy/origins';
import type { Finding } from '../../linting/linted-file';
import { findMember, membersOf } from '../../members/members';
import { namedReceiver, receiversOf } from '../../members/receivers';
import { listOf } from '../../support/excerpt';
import { isBuiltIn, isTyped, type TypedCodebase } from '../../symbols/codebase';
import { memberAccessBehind, throughVariables } from '../../symbols/constants';
import { isPrivateName, nameOfKey } from '../../symbols/keys';
import { isAnyOrUnknown } from '../../symbols/type-kinds';
import { objectOf, unwrap } from '../../syntax/expressions';
import { callsOfMembersIn } from '../../syntax/file-index';
import { borrowedCallsIn } from '../../syntax/invocations';
import { callsGivenClass } from '../../uses/class-uses';
import { isThis } from '../../variables/aliases';
import { prototypeChangesIn } from '../../writes/writes';

/** An object that is given a class's methods without the state that they count on. */
type ForeignObject = Finding<'borrowed' | 'reclassed'>;

function prototypeOwnerOf(
  expression: ts.Expression,
  codebase: TypedCodebase,
): ClassModel | undefined {
  const prototype = throughVariables(expression, codebase);
  return objectOf(prototype, 'prototype') && namedReceiver(prototype, codebase)?.cls;
}

export function reclassingsIn(source: ts.SourceFile, codebase: TypedCodebase): ForeignObject[] {
  return prototypeChangesIn(source).flatMap((change) => {
    const cls = prototypeOwnerOf(change.prototype, codebase);
    // Setting a prototype's prototype links two classes.
    if (!cls || objectOf(throughVariables(change.object, codebase), 'prototype')) return [];
    const object = unwrap(change.object);
    const built = receiversOf(object, codebase).filter(({ isStatic }) => !isStatic);
    if (isThis(object) && built.length === 0) return [];
    const type = codebase.checker.getTypeAtLocation(object);
    const lacks = [...chainOf(cls)]
      .filter((link) => built.length === 0 || !built.every((each) => isOrExtends(each.cls, link)))
      .flatMap(membersOf)
      .filter(
        (member) => isState(member) && (isPrivateName(member) || !type.getProperty(member.key)),
      )
      .map(({ name }) => name);
    const data = { owner: cls.name, names: listOf([...new Set(lacks)]) };
    return lacks.length > 0 ? { node: change.prototype, messageId: 'reclassed', data } : [];
  });
}

function isState(member: Member): boolean {
  return !member.isStatic && (isPrivateName(member) || initializationsOf(member).some(givesValue));
}

export function foreignCallsIn(source: ts.SourceFile, codebase: TypedCodebase): ForeignObject[] {
  const bindings = callsOfMembersIn(source, ['bind']).flatMap(({ expression, arguments: args }) => {
    const [callee, thisArgument] = [objectOf(expression, 'bind'), args[0]];
    return callee && thisArgument ? { callee, thisArgument } : [];
  });
  return [...borrowedCallsIn(source), ...bindings].flatMap((borrowedCall) => {
    const borrowed = memberAccessBehind(borrowedCall.callee, codebase);
    const cls = borrowed && prototypeOwnerOf(borrowed.access.expression, codebase);
    const method = cls && findMember(cls, { key: borrowed.key, isStatic: false });
    if (!method || !isTyped(method.owner.codebase) || isBuiltIn(method.node, codebase)) return [];
    const object = unwrap(borrowedCall.thisArgument);
    const type = knownTypeOf(object, method.owner, codebase);
    if (!type) return [];
    const lacks = neededKeysOf(method)
      .filter(
        (key) => isPrivateName({ key, isStatic: false }) || !mayHave(type, key, codebase.checker),
      )
      .map(nameOfKey);
    const data = { owner: cls.name, name: method.name, names: listOf(lacks) };
    return lacks.length > 0 ? { node: borrowedCall.callee, messageId: 'borrowed', data } : [];
  });
}

/** The type of an object that is surely no instance of a class. */
function knownTypeOf(
  object: ts.Expression,
  cls: ClassModel,
  codebase: TypedCodebase,
): ts.Type | undefined {
  const { checker } = codebase;
  const type = checker.getTypeAtLocation(object);
  const receivers = receiversOf(object, codebase);
  const mayInherit = (other: ClassModel): boolean =>
    isOrExtends(other, cls) || (isThis(object) && mayInheritUnseen(other));
  if (isAnyOrUnknown(type) || receivers.some((each) => mayInherit(each.cls))) return undefined;
  const value = throughVariables(object, codebase);
  const isMadeHere = ts.isObjectLiteralExpression(value) || ts.isNewExpression(value);
  // A wider type, such as `object`, may hold a real instance.
  const mayBeInstance = checker.isTypeAssignableTo(
    checker.getTypeAtLocation(cls.declaration),
    checker.getBaseConstraintOfType(type) ?? type,
  );
  return isMadeHere || !mayBeInstance ? type : undefined;
}

/** A helper that is handed a class's prototype may copy another class's members onto it. */
function mayInheritUnseen(cls: ClassModel): boolean {
  const mayCopy = (link: ClassModel): boolean =>
    isOwnClass(link) && callsGivenClass(link).some((call) => call.arguments.length > 1);
  return !hasCompleteChain(cls) || [...chainOf(cls)].some(mayCopy);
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
  const body = bodyOf(method);
  if (!body) return [];
  const all = possibleUsesOf(body);
  const needed = certainUsesOf(body).filter(
    ({ key, node, reads, isOnParent }) =>
      isPrivateName({ key, isStatic: false }) ||
      (reads &&
        !isOnParent &&
        !all.some((other) => other.key === key && other.writes && other.node.pos < node.pos) &&
        unguardedReadsOf(node).length > 0),
  );
  return [...new Set(needed.map(({ key }) => key))];
}
