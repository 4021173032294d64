// A static method that keeps state on `this`, and is used on a subclass that finds its base's state.
import ts from 'typescript';
import { fillingCallOn } from '../../construction/collections';
import { type Body, ownBodyOf } from '../../effects/bodies';
import { withHelpers } from '../../effects/helpers';
import { possibleUsesOf, type SelfUse } from '../../effects/summary';
import { isTestedForPresence, testsThis } from '../../flow/conditions';
import { hasKnownChainTo, isOrExtends } from '../../hierarchy/ancestors';
import { classNamedBy } from '../../hierarchy/evaluate';
import type { ClassModel, Member } from '../../hierarchy/model';
import type { Finding } from '../../linting/linted-file';
import { ownDeclarationsOf } from '../../members/declared-members';
import { findMember } from '../../members/members';
import { namedReceiver } from '../../members/receivers';
import type { Codebase } from '../../symbols/codebase';
import { isPrivateName, nameIndex, nameOfKey } from '../../symbols/keys';
import { classesIn } from '../../syntax/classes';
import {
  type Access,
  accessedName,
  accessOn,
  callOf,
  isEmptyCollection,
  isPlainAssignment,
  unwrap,
  wrapped,
} from '../../syntax/expressions';
import { indexOf } from '../../syntax/file-index';
import { findAll } from '../../syntax/walk';
import { objectOfUse, usesOfKey } from '../../uses/member-uses';
import { isThis, mentionsThis } from '../../variables/aliases';
import { wordingOf } from '../../variables/same-code';
import { isFallback, keepsInherited } from './change-shapes';
import { mayHaveOwnValue } from './own-values';

export type InheritedState = Finding<'fillsInherited' | 'findsInherited'>;

/** Few names are those of such a method, so few objects need to be looked up. */
const staticsThatUseThis = nameIndex(
  (source) =>
    (source.isDeclarationFile ? [] : classesIn(source))
      .flatMap(ownDeclarationsOf)
      .filter(({ isStatic, node }) => isStatic && mentionsThis(node))
      .map(({ nameNode }) => ({ name: nameNode })),
  'statics that use this',
);

export function inheritedStatesIn(source: ts.SourceFile, codebase: Codebase): InheritedState[] {
  return [...indexOf(source).accessesByName].flatMap(([key, accesses]) =>
    (staticsThatUseThis(key, codebase).length > 0 ? accesses : []).flatMap((access) => {
      const receiver = namedReceiver(access.expression, codebase);
      if (!receiver?.isStatic) return [];
      const { cls } = receiver;
      const method = findMember(cls, { key, isStatic: true });
      const isInherited = method && method.owner !== cls && hasKnownChainTo(cls, method.owner);
      return (isInherited && inheritedStateAt(access, cls, method)) || [];
    }),
  );
}

function inheritedStateAt(
  access: Access,
  subclass: ClassModel,
  method: Member,
): InheritedState | undefined {
  const start = ownBodyOf(method, callOf(access) ? 'method' : 'get');
  const bodies = start ? withHelpers(start, subclass) : [];
  if (bodies.some(asksForOwn)) return undefined;
  const uses = bodies.flatMap(possibleUsesOf).filter(({ isOnParent }) => !isOnParent);
  for (const key of new Set(uses.map((use) => use.key))) {
    const ref = { key, isStatic: true };
    const state = findMember(subclass, ref);
    if (isPrivateName(ref) || (state && (state.kind !== 'field' || state.owner === subclass)))
      continue;
    const own = uses.filter((use) => use.key === key);
    const writes = own.filter((use) => use.writes);
    if (!writes.every((write) => isLazy(write, own))) continue;
    const isFilled = own.some(isFilledAt);
    // A cache that is the same for every class may well be shared.
    if (!isFilled && (writes.length === 0 || !bodies.some((body) => dependsOnClass(body, key))))
      continue;
    const startsFilled = isFilled && !!state?.value && isBuiltInList(state.value);
    const base = startsFilled ? state.owner : writes.length > 0 && ancestorUsing(method, subclass);
    if (!base || (startsFilled && mayHaveOwnValue({ access, subclass, member: state }))) continue;
    const data = {
      name: nameOfKey(key),
      method: method.name,
      base: base.name,
      subclass: subclass.name,
    };
    return { node: access, messageId: isFilled ? 'fillsInherited' : 'findsInherited', data };
  }
  return undefined;
}

/** `Object.hasOwn(this, …)`, or a test of whose the value is. */
function asksForOwn({ code }: Body): boolean {
  return /\b(?:hasOwn|getOwnProperty|getPrototypeOf)/.test(wordingOf(code)) || testsThis(code);
}

/** `this.x ??= …`, `this.x = this.x || …`, or a write that a test of `this.x` comes before. */
function isLazy({ node }: SelfUse, uses: SelfUse[]): boolean {
  const { parent: write } = wrapped(node);
  return (
    isFallback(write) ||
    keepsInherited(write) ||
    uses.some((use) => use.node.end <= write.pos && isTestedForPresence(use.node))
  );
}

function isFilledAt({ node }: SelfUse): boolean {
  const { parent } = wrapped(node);
  return !!fillingCallOn(isFallback(parent) || isPlainAssignment(parent) ? parent : node);
}

function isBuiltInList(value: ts.Expression): boolean {
  return isEmptyCollection(value) || ts.isArrayLiteralExpression(unwrap(value));
}

/** Whether a body uses `this` for more than to keep its state. */
function dependsOnClass({ code }: Body, key: string): boolean {
  return findAll(code, ts.isExpression).some((each) => {
    const isSelf =
      each === unwrap(each) &&
      isThis(each, code) &&
      !ts.isVariableDeclaration(wrapped(each).parent);
    const access = isSelf ? accessOn(each) : undefined;
    return isSelf && (!access || accessedName(access) !== key);
  });
}

/** An ancestor on which the project uses the method too, and which may so get its state first. */
function ancestorUsing({ key, owner }: Member, subclass: ClassModel): ClassModel | undefined {
  const { codebase } = subclass;
  return usesOfKey(codebase, key)
    .flatMap((use) => objectOfUse(use) ?? [])
    .filter((object) => !isThis(object))
    .flatMap((object) => classNamedBy(object, codebase) ?? [])
    .find((cls) => cls !== subclass && isOrExtends(subclass, cls) && isOrExtends(cls, owner));
}
