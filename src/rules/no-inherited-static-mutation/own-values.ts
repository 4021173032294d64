// The ways in which a subclass gets a static of its own without declaring one.
import ts from 'typescript';
import { runningMemberOn, runningParentOf } from '../../effects/bodies';
import { chainOf, parentOf } from '../../hierarchy/ancestors';
import { keyOf } from '../../hierarchy/keys';
import { isBareField } from '../../hierarchy/member-traits';
import type { ClassModel, Member } from '../../hierarchy/model';
import { namedReceiver } from '../../hierarchy/receivers';
import { symbolOf } from '../../hierarchy/symbols';
import { isThis } from '../../syntax/aliases';
import { ownNameOf } from '../../syntax/classes';
import { isNullish, isSuper, objectOf } from '../../syntax/expressions';
import { indexOf } from '../../syntax/file-index';
import { writesIn } from '../../syntax/file-writes';
import { thisContainerOf } from '../../syntax/functions';
import { decoratorsOf, isAmbient } from '../../syntax/modifiers';
import { isSameCode } from '../../syntax/same-code';
import { isCountingUp, isFallback, keepsInherited } from './change-shapes';
import type { StaticMutation } from './static-mutations';

/** Code elsewhere may give the subclass a value of its own: a copy on first write, or a decorator. */
export function mayHaveOwnValue({ subclass, member, access }: StaticMutation): boolean {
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
    isFallback(change) && isSameCode(change.left, access);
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

/** In a static method, `this` is whichever subclass the method was called on. */
function isLateBound(receiver: ts.Expression): boolean {
  const container = isThis(receiver) ? thisContainerOf(receiver) : undefined;
  return container ? ts.isFunctionLike(container) : !!objectOf(receiver, 'constructor');
}
