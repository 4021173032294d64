import { isTypeFlagSet } from 'ts-api-utils';
import ts from 'typescript';
import { runningMemberOn, runningParentOf } from '../../effects/bodies';
import { chainOf, hasKnownChainTo, parentOf } from '../../hierarchy/ancestors';
import { isBuiltIn, symbolOf, type TypedCodebase } from '../../hierarchy/codebase';
import { keyOf } from '../../hierarchy/keys';
import { effectiveMember, isBareField } from '../../hierarchy/member-traits';
import { findMember } from '../../hierarchy/members';
import type { ClassModel, Member } from '../../hierarchy/model';
import { namedReceiver, selfAt } from '../../hierarchy/receivers';
import { isTyped } from '../../hierarchy/typed-classes';
import { throughVariables } from '../../hierarchy/variables';
import { cached } from '../../syntax/cache';
import { ownNameOf } from '../../syntax/classes';
import {
  type Access,
  accessedName,
  isAccess,
  isAssignment,
  isBinary,
  isIncrement,
  isNullish,
  isPlainAssignment,
  isSuper,
  isThis,
  lastNameOf,
  nameNodeOf,
  objectOf,
  shortCircuits,
  staticCallName,
  unwrap,
  wrapped,
} from '../../syntax/expressions';
import { indexOf, writesIn } from '../../syntax/file-index';
import { thisContainerOf } from '../../syntax/functions';
import { decoratorsOf, isAmbient, isStaticElement } from '../../syntax/modifiers';
import { findAll } from '../../syntax/walk';

const FALLBACKS = [
  ts.SyntaxKind.BarBarToken,
  ts.SyntaxKind.BarBarEqualsToken,
  ts.SyntaxKind.QuestionQuestionToken,
  ts.SyntaxKind.QuestionQuestionEqualsToken,
] as const;
type Fallback = (typeof FALLBACKS)[number];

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
  // One variable may lead several changes to the same place.
  const distinct = new Map(found.toReversed().map((mutation) => [mutation.access, mutation]));
  return [...distinct.values()].filter((mutation) => !mayHaveOwnValue(mutation));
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
  const value = resultBehind(object, codebase);
  for (let access = value; isAccess(access); access = resultBehind(access.expression, codebase)) {
    const reached = inheritedStaticAt(access, codebase);
    if (reached) return { ...reached, isDeep: access !== value };
  }
  return undefined;
}

/** `A.list` for `(A.list ??= [])` and `(A.list || [])`, also where a variable holds the result. */
function resultBehind(expression: ts.Expression, codebase: TypedCodebase): ts.Expression {
  const given = unwrap(expression);
  const isHeld =
    ts.isIdentifier(given) && fallbackVariablesIn(given.getSourceFile()).has(given.text);
  const value = isHeld ? throughVariables(given, codebase) : given;
  return isFallback(value) ? unwrap(value.left) : given;
}

function isFallback(
  node: ts.Node,
): node is ts.BinaryExpression & { operatorToken: { kind: Fallback } } {
  return isBinary(node, ...FALLBACKS);
}

const fallbackVariablesIn = cached(
  (source: ts.SourceFile) =>
    new Set(
      indexOf(source)
        .changes.filter(isFallback)
        .flatMap((change) => {
          const holder = wrapped(change).parent;
          return ts.isVariableDeclaration(holder) ? (ownNameOf(holder)?.text ?? []) : [];
        }),
    ),
);

function mayNameClass(holder: ts.Expression): boolean {
  if (!isThis(holder) && !isSuper(holder))
    return /^(?:constructor$|_*\p{Lu})/u.test(lastNameOf(holder) ?? '');
  const container = thisContainerOf(holder);
  return !!container && isStaticElement(container);
}

function inheritedStaticAt(access: Access, codebase: TypedCodebase): Reached | undefined {
  const holder = access.expression;
  const receiver = mayNameClass(holder) ? namedReceiver(holder, codebase) : undefined;
  const key = receiver?.isStatic ? keyOf(nameNodeOf(access), codebase) : undefined;
  const nearest =
    receiver && key !== undefined && findMember(receiver.cls, { key, isStatic: true });
  if (!nearest) return undefined;
  const member = effectiveMember(nearest);
  const subclass = (isSuper(holder) ? selfAt(holder, codebase) : undefined)?.cls ?? receiver.cls;
  const isInherited =
    member.kind === 'field' &&
    isTyped(member.owner.codebase) &&
    member.owner !== subclass &&
    hasKnownChainTo(subclass, member.owner);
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
  const links = [...chainOf(isSuper(access.expression) ? parentOf(subclass) : subclass)];
  if (runningMemberOn(links[0], member)?.kind === 'accessor') return true;
  const below = links.slice(0, links.indexOf(member.owner));
  if (isSuper(access.expression) && below.length === 0) return false;
  if (
    below.some((link) => decoratorsOf(link.declaration).length > 0 || isInNamespaceOf(link, member))
  )
    return true;
  // `??=` fills a static that the base leaves unset.
  const isUnset = isBareField(member)
    ? !isAmbient(member.node)
    : !!member.value && isNullish(member.value);
  const fillsIt = (change: ts.Expression): boolean =>
    isFallback(change) && change.left.getText() === access.getText();
  if (isUnset && indexOf(access.getSourceFile()).changes.some(fillsIt)) return true;
  const places = new Map([[access.getSourceFile(), subclass.codebase]]);
  for (let link: ClassModel | undefined = subclass; link; link = runningParentOf(link)) {
    places.set(link.declaration.getSourceFile(), link.codebase);
  }
  return [...places].some(([source, codebase]) =>
    writesIn(source).some(({ node, name, receiver }) => {
      if (keyOf(name, codebase) !== member.key || isCountingUp(node)) return false;
      if (!isUnset && keepsInherited(node)) return false;
      const target = namedReceiver(receiver, codebase);
      if (!target?.isStatic) return !target && !isThis(receiver);
      return below.includes(target.cls) || isLateBound(receiver);
    }),
  );
}

/** A namespace that is merged into a class adds statics to it. */
function isInNamespaceOf({ declaration, codebase }: ClassModel, { key }: Member): boolean {
  const name = ownNameOf(declaration);
  const symbol = name && codebase.checker && symbolOf(name, codebase.checker);
  const exported = symbol?.exports?.get(ts.escapeLeadingUnderscores(key));
  return exported?.declarations?.some(ts.isVariableDeclaration) ?? false;
}

/** `A.list = A.list || []` and `A.list || (A.list = [])` find the inherited value, and keep it. */
function keepsInherited(write: ts.Node): boolean {
  if (!isPlainAssignment(write)) return false;
  return [unwrap(write.right), wrapped(write).parent].some(
    (node) => isFallback(node) && node.left.getText() === write.left.getText(),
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
