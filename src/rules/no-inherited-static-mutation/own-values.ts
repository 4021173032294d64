// The ways in which a subclass gets a static of its own without declaring one.
import ts from 'typescript';
import { findRuntimeMember, runtimeChainOf } from '../../effects/bodies';
import { chainOf, parentOf } from '../../hierarchy/ancestors';
import type { ClassModel } from '../../hierarchy/model';
import { isBareField } from '../../members/member-traits';
import { namedReceiver } from '../../members/receivers';
import { keyOf, type MemberRef } from '../../symbols/keys';
import { symbolOf } from '../../symbols/symbols';
import { ownNameOf } from '../../syntax/classes';
import { isNullish, isSuper, objectOf } from '../../syntax/expressions';
import { indexOf } from '../../syntax/file-index';
import { findInFunction, hasBody, thisContainerOf } from '../../syntax/functions';
import { isAmbient, isDecorated } from '../../syntax/modifiers';
import { isThis } from '../../variables/aliases';
import { isSameCode } from '../../variables/same-code';
import { writesIn } from '../../writes/writes';
import { isCountingUp, isFallback, keepsInherited, type StaticMutation } from './change-shapes';

/** Code elsewhere may give the subclass a value of its own: a copy on first write, or a decorator. */
export function mayHaveOwnValue({
  subclass,
  member,
  access,
}: Pick<StaticMutation, 'access' | 'member' | 'subclass'>): boolean {
  const links = [...chainOf(isSuper(access.expression) ? parentOf(subclass) : subclass)];
  if (findRuntimeMember(links[0], member)?.kind === 'accessor') return true;
  const below = links.slice(0, links.indexOf(member.owner));
  if (isSuper(access.expression) && below.length === 0) return false;
  // Typings do not show a class's decorators.
  if (below.some(({ declaration: cls }) => isDecorated(cls) || isAmbient(cls))) return true;
  if (below.some((link) => isInNamespaceOf(link, member))) return true;
  // `??=` fills a static that the base leaves unset.
  const isUnset = isBareField(member) ? !isAmbient(member.node) : isNullish(member.value);
  const fillsIt = (change: ts.Expression): boolean =>
    isFallback(change) && isSameCode(change.left, access);
  if (isUnset && indexOf(access.getSourceFile()).changes.some(fillsIt)) return true;
  const places = new Map([[access.getSourceFile(), subclass.codebase]]);
  for (const link of runtimeChainOf(subclass)) {
    places.set(link.declaration.getSourceFile(), link.codebase);
  }
  return [...places].some(([source, codebase]) =>
    writesIn(source).some(({ node, name, receiver, value }) => {
      if (keyOf(name, codebase) !== member.key || isCountingUp(node)) return false;
      if (!isUnset && keepsInherited(node)) return false;
      if (isPartOfValue(access, value)) return false;
      const target = namedReceiver(receiver, codebase);
      if (!target?.isStatic) return !target && !isThis(receiver);
      return below.includes(target.cls) || isLateBound(receiver);
    }),
  );
}

/** In `Sub.list = Object.assign(Sub.list, more)`, the right side still finds the inherited list. */
export function isPartOfValue(access: ts.Node, value: ts.Node | undefined): boolean {
  return !hasBody(value) && !!findInFunction(access, (outer): outer is ts.Node => outer === value);
}

/** A namespace that is merged into a class adds statics to it. */
export function isInNamespaceOf(
  { declaration, codebase }: ClassModel,
  { key }: MemberRef,
): boolean {
  const name = ownNameOf(declaration);
  const symbol = name && codebase.checker && symbolOf(name, codebase.checker);
  const exported = symbol?.exports?.get(ts.escapeLeadingUnderscores(key));
  return exported?.declarations?.some(ts.isVariableDeclaration) ?? false;
}

/** In a static method, `this` is whichever subclass the method was called on. */
function isLateBound(receiver: ts.Expression): boolean {
  const container = isThis(receiver) ? thisContainerOf(receiver) : undefined;
  return container ? ts.isFunctionLike(container) : !!objectOf(receiver, 'constructor');
}
