import { isTypeFlagSet } from 'ts-api-utils';
import ts from 'typescript';
import { runningMemberOn, runningParentOf } from '../../effects/bodies';
import { chainOf, hasKnownChainTo } from '../../hierarchy/ancestors';
import { isBuiltIn, type TypedCodebase } from '../../hierarchy/codebase';
import { keyOf } from '../../hierarchy/keys';
import { effectiveMember } from '../../hierarchy/member-traits';
import { findMember } from '../../hierarchy/members';
import type { ClassModel, Member } from '../../hierarchy/model';
import { namedReceiver } from '../../hierarchy/receivers';
import {
  type Access,
  accessedName,
  isAccess,
  isAssignment,
  isBinary,
  isIncrement,
  isPlainAssignment,
  isThis,
  lastNameOf,
  nameNodeOf,
  objectOf,
  shortCircuits,
  staticCallName,
  unwrap,
} from '../../syntax/expressions';
import { indexOf, writesIn } from '../../syntax/file-index';
import { thisContainerOf } from '../../syntax/functions';
import { decoratorsOf, isStaticElement } from '../../syntax/modifiers';
import { findAll } from '../../syntax/walk';

const CHANGES_ITS_OBJECT = new Set(
  'add clear copyWithin delete fill pop push reverse set shift sort splice unshift'.split(' '),
);
const CHANGES_ITS_ARGUMENT =
  /^(?:Object\.(?:assign|definePropert(?:y|ies))|Reflect\.(?:set|defineProperty|deleteProperty))$/;

/** A change, through a subclass, of a static that an ancestor declares. */
export interface StaticMutation {
  kind: 'forks' | 'shared';
  /** `Subclass.name`. */
  access: Access;
  subclass: ClassModel;
  member: Member;
  /** It changes something inside the value, which a shallow copy would still share. */
  isDeep: boolean;
}

type Reached = Omit<StaticMutation, 'kind'>;

export function staticMutationsIn(
  source: ts.SourceFile,
  codebase: TypedCodebase,
): StaticMutation[] {
  const { changes, calls } = indexOf(source);
  const found: StaticMutation[] = [];
  for (const change of changes) {
    const target = targetOf(change);
    if (!target || !isAccess(target)) continue;
    const shared = inheritedStaticIn(target.expression, codebase);
    const own = !shared && updatesItself(change, target) && inheritedStaticAt(target, codebase);
    if (shared) found.push({ ...shared, kind: 'shared' });
    else if (own && isNumber(own.member, codebase)) found.push({ ...own, kind: 'forks' });
  }
  for (const call of calls) {
    const callee = unwrap(call.expression);
    if (!isAccess(callee)) continue;
    const isMethod = CHANGES_ITS_OBJECT.has(accessedName(callee) ?? '');
    const changesArgument = CHANGES_ITS_ARGUMENT.test(staticCallName(call) ?? '');
    const object = changesArgument ? call.arguments[0] : isMethod && callee.expression;
    const shared = object && inheritedStaticIn(object, codebase);
    if (shared && (changesArgument || isBuiltInMethod(callee, shared, codebase))) {
      found.push({ ...shared, kind: 'shared' });
    }
  }
  return found.filter((mutation) => !mayHaveOwnValue(mutation));
}

function targetOf(change: ts.Expression): ts.Expression | undefined {
  if (isIncrement(change)) return unwrap(change.operand);
  if (isAssignment(change)) return unwrap(change.left);
  return ts.isDeleteExpression(change) ? unwrap(change.expression) : undefined;
}

function updatesItself(change: ts.Node, target: Access): boolean {
  if (!isPlainAssignment(change)) return !ts.isDeleteExpression(change) && !shortCircuits(change);
  return (
    mayNameClass(target.expression) &&
    findAll(change.right, isAccess).some((each) => each.getText() === target.getText())
  );
}

/** The inherited static that an expression is, or lies within. */
function inheritedStaticIn(object: ts.Expression, codebase: TypedCodebase): Reached | undefined {
  for (let access = unwrap(object); isAccess(access); access = unwrap(access.expression)) {
    const reached = inheritedStaticAt(access, codebase);
    if (reached) return { ...reached, isDeep: access !== unwrap(object) };
  }
  return undefined;
}

function mayNameClass(holder: ts.Expression): boolean {
  if (!isThis(holder)) return /^(?:constructor$|_*\p{Lu})/u.test(lastNameOf(holder) ?? '');
  const container = thisContainerOf(holder);
  return !!container && isStaticElement(container);
}

function inheritedStaticAt(access: Access, codebase: TypedCodebase): Reached | undefined {
  const receiver = mayNameClass(access.expression)
    ? namedReceiver(access.expression, codebase)
    : undefined;
  const key = receiver?.isStatic ? keyOf(nameNodeOf(access), codebase) : undefined;
  const nearest =
    receiver && key !== undefined && findMember(receiver.cls, { key, isStatic: true });
  if (!nearest) return undefined;
  const member = effectiveMember(nearest);
  const subclass = receiver.cls;
  const isInherited =
    member.kind === 'field' && member.owner !== subclass && hasKnownChainTo(subclass, member.owner);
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
  { member, isDeep }: Reached,
  codebase: TypedCodebase,
): boolean {
  const { checker } = codebase;
  // The declaration keeps its type where a cast or an untyped mixin loses it.
  const object = checker.getTypeAtLocation(isDeep ? callee.expression : member.nameNode);
  const method = checker.getNonNullableType(object).getProperty(accessedName(callee) ?? '');
  return method?.declarations?.some((each) => isBuiltIn(each, codebase)) ?? false;
}

/** Code elsewhere may give the subclass a value of its own: a copy on first write, or a decorator. */
function mayHaveOwnValue({ subclass, member, access }: StaticMutation): boolean {
  if (runningMemberOn(subclass, member)?.kind === 'accessor') return true;
  const links = [...chainOf(subclass)];
  const below = links.slice(0, links.indexOf(member.owner));
  if (below.some(({ declaration }) => decoratorsOf(declaration).length > 0)) return true;
  const places = new Map([[access.getSourceFile(), subclass.codebase]]);
  for (let link: ClassModel | undefined = subclass; link; link = runningParentOf(link)) {
    places.set(link.declaration.getSourceFile(), link.codebase);
  }
  return [...places].some(([source, codebase]) =>
    writesIn(source).some(({ node, name, receiver }) => {
      if (keyOf(name, codebase) !== member.key || isCountingUp(node)) return false;
      const target = namedReceiver(receiver, codebase);
      if (!target?.isStatic) return !target && !isThis(receiver);
      return below.includes(target.cls) || isLateBound(receiver);
    }),
  );
}

function isCountingUp(write: ts.Node): boolean {
  return (
    isPlainAssignment(write) &&
    isAccess(write.left) &&
    isBinary(unwrap(write.right), ts.SyntaxKind.PlusToken, ts.SyntaxKind.MinusToken) &&
    updatesItself(write, write.left)
  );
}

/** In a static method, `this` is whichever subclass the method was called on. */
function isLateBound(receiver: ts.Expression): boolean {
  const container = isThis(receiver) ? thisContainerOf(receiver) : undefined;
  return container ? ts.isFunctionLike(container) : !!objectOf(receiver, 'constructor');
}
