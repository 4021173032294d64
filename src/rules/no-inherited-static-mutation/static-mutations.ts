import { isTypeFlagSet } from 'ts-api-utils';
import ts from 'typescript';
import * as ast from '../../ast';
import type { Access } from '../../ast';
import * as classes from '../../classes';
import type { Member, TypedCodebase } from '../../classes';
import { type Finding, insertAt } from '../../eslint';
import { MUTATING_METHODS } from '../../util';
import { isFallback, type StaticMutation, updatesItself } from './assignments';
import { isPartOfValue, mayHaveOwnValue } from './own-values';

const MUTATES_ITS_ARGUMENT =
  /^(?:Object\.(?:assign|definePropert(?:y|ies))|Reflect\.(?:set|defineProperty|deleteProperty))$/;
const MUTATING_NAMES = [
  ...new Set([...MUTATING_METHODS, ...ast.WRITING_FUNCTIONS, 'deleteProperty']),
];

type InheritedStatic = Omit<StaticMutation, 'kind'>;

export function staticMutationsIn(
  source: ts.SourceFile,
  codebase: TypedCodebase,
): StaticMutation[] {
  const found: StaticMutation[] = [];
  for (const change of ast.getFileIndex(source).changes) {
    const target = ast.targetOf(change);
    if (!ast.isAccess(target)) continue;
    const shared = inheritedStaticIn(target.expression, codebase);
    if (shared) found.push({ ...shared, kind: 'shared' });
    else if (updatesItself(change, target)) {
      const own = inheritedStaticAt(target, codebase);
      if (own && isNumber(own.member, codebase)) found.push({ ...own, kind: 'forks' });
    }
  }
  for (const call of ast.methodCallsIn(source, MUTATING_NAMES)) {
    const callee = ast.unwrap(call.expression);
    if (!ast.isAccess(callee)) continue;
    const isMethod = MUTATING_METHODS.includes(ast.accessedName(callee) ?? '');
    const changesArgument = MUTATES_ITS_ARGUMENT.test(ast.staticCallName(call) ?? '');
    const object = changesArgument ? call.arguments[0] : isMethod && callee.expression;
    const shared = object && inheritedStaticIn(object, codebase);
    if (shared && (changesArgument || isBuiltInMethod(callee, shared, codebase))) {
      found.push({ ...shared, kind: 'shared' });
    }
  }
  // Several changes through one variable lead to the same access, which gets one report.
  const distinct = new Map(found.toReversed().map((mutation) => [mutation.access, mutation]));
  return [...distinct.values()].filter((mutation) => !mayHaveOwnValue(mutation));
}

/** The inherited static that an expression is, or lies within. */
function inheritedStaticIn(
  object: ts.Expression,
  codebase: TypedCodebase,
): InheritedStatic | undefined {
  const value = valueBehindFallback(object);
  for (let access = value; ast.isAccess(access); access = valueBehindFallback(access.expression)) {
    const reached = inheritedStaticAt(access, codebase);
    if (reached) return { ...reached, isDeep: access !== value };
  }
  return undefined;
}

/**
 * `A.list` for `(A.list ??= [])` and `(A.list || [])`, also where a variable holds either. Unlike
 * `valueBehindVariables`, it follows one variable only and stays in the file, where the report goes.
 */
function valueBehindFallback(expression: ts.Expression): ts.Expression {
  const given = ast.unwrap(expression);
  const held = ast.valueInSameFile(given);
  const value = held && held.end <= given.pos ? ast.unwrap(held) : given;
  return isFallback(value) ? ast.unwrap(value.left) : value;
}

function inheritedStaticAt(access: Access, codebase: TypedCodebase): InheritedStatic | undefined {
  const holder = access.expression;
  const receiver = classes.namedReceiver(holder, codebase);
  const key = receiver?.isStatic ? classes.keyOfAccess(access, codebase) : undefined;
  const found =
    receiver && key !== undefined && classes.findMember(receiver.cls, { key, isStatic: true });
  const nearest =
    found && (isPartOfValue(access, found.value) ? classes.overriddenBy(found) : found);
  if (!nearest) return undefined;
  const member = classes.effectiveMember(nearest);
  const subclass =
    (ast.isSuper(holder) ? classes.thisAt(holder, codebase) : undefined)?.cls ?? receiver.cls;
  const isInherited =
    member.kind === 'field' &&
    classes.isTyped(member.owner.codebase) &&
    member.owner !== subclass &&
    classes.hasKnownChainTo(subclass, member.owner);
  return isInherited ? { access, subclass, member, isDeep: false } : undefined;
}

function isNumber({ nameNode }: Member, { checker }: TypedCodebase): boolean {
  return isTypeFlagSet(
    checker.getTypeAtLocation(nameNode),
    ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike,
  );
}

/** `add` and `set` change a collection, where on another object they may return a new one. */
function isBuiltInMethod(
  callee: Access,
  { member, isDeep }: InheritedStatic,
  codebase: TypedCodebase,
): boolean {
  const { checker } = codebase;
  // The declaration keeps its type where a cast or an untyped mixin loses it.
  const object = checker.getTypeAtLocation(isDeep ? callee.expression : member.nameNode);
  const method = checker.getNonNullableType(object).getProperty(ast.accessedName(callee) ?? '');
  return method?.declarations?.some((each) => classes.isBuiltIn(each, codebase)) ?? false;
}

/** `static defaults = Object.assign(Base.defaults, …)`, which looks like a copy and is none. */
export function mergeIntoBaseBy(member: Member): Finding<'copyFirst' | 'mergesIntoBase'>[] {
  const { isStatic, key, name, owner } = member;
  const call = isStatic ? ast.unwrap(member.value) : undefined;
  if (!call || !ts.isCallExpression(call) || ast.staticCallName(call) !== 'Object.assign')
    return [];
  const [node] = call.arguments;
  const target = node && classes.memberAccessBehind(node, owner.codebase);
  // Through `super` or `this`, it is a change like any other.
  const named =
    target?.key === key && classes.classNamedBy(target.access.expression, owner.codebase);
  if (!node || !named || !classes.ancestorsOf(owner).includes(named)) return [];
  // A getter may make a new object each time.
  const base = classes.findMember(named, member);
  if (base?.kind !== 'field' || ast.isAmbient(base.node)) return [];
  const suggest = [{ messageId: 'copyFirst' as const, fix: [insertAt(node.getStart(), '{}, ')] }];
  const data = { name, base: classes.ownerNameOf(base), subclass: owner.name };
  return [{ node, messageId: 'mergesIntoBase', data, suggest }];
}
