// The ways in which a subclass gets a static of its own without declaring one.
import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, MemberRef } from '../../classes';
import { isCountingUp, isFallback, keepsInherited, type StaticMutation } from './assignments';

/** Code elsewhere may give the subclass a value of its own: a copy on first write, or a decorator. */
export function mayHaveOwnValue({
  subclass,
  member,
  access,
}: Pick<StaticMutation, 'access' | 'member' | 'subclass'>): boolean {
  const links = [
    ...classes.chainOf(ast.isSuper(access.expression) ? classes.parentOf(subclass) : subclass),
  ];
  if (analysis.findRuntimeMember(links[0], member)?.kind === 'accessor') return true;
  const below = links.slice(0, links.indexOf(member.owner));
  if (ast.isSuper(access.expression) && below.length === 0) return false;
  // Typings do not show a class's decorators.
  if (below.some(({ declaration: cls }) => ast.isDecorated(cls) || ast.isAmbient(cls))) return true;
  if (below.some((link) => isInNamespaceOf(link, member))) return true;
  // `??=` fills a static that the base leaves unset.
  const isUnset = classes.isBareField(member)
    ? !ast.isAmbient(member.node)
    : ast.isNullish(member.value);
  const fillsIt = (change: ts.Expression): boolean =>
    isFallback(change) && ast.isSameCode(change.left, access);
  if (isUnset && ast.getFileIndex(access.getSourceFile()).changes.some(fillsIt)) return true;
  const places = new Map([[access.getSourceFile(), subclass.codebase]]);
  for (const link of analysis.runtimeChainOf(subclass)) {
    places.set(link.declaration.getSourceFile(), link.codebase);
  }
  return [...places].some(([source, codebase]) =>
    ast.writesIn(source).some(({ node, name, receiver, value }) => {
      if (classes.keyOf(name, codebase) !== member.key || isCountingUp(node)) return false;
      if (!isUnset && keepsInherited(node)) return false;
      if (isPartOfValue(access, value)) return false;
      const target = classes.namedReceiver(receiver, codebase);
      if (!target?.isStatic) return !target && !ast.isThis(receiver);
      return below.includes(target.cls) || isLateBound(receiver);
    }),
  );
}

/** In `Sub.list = Object.assign(Sub.list, more)`, the right side still finds the inherited list. */
export function isPartOfValue(access: ts.Node, value: ts.Node | undefined): boolean {
  return (
    !ast.hasBody(value) &&
    !!ast.findInFunction(access, (outer): outer is ts.Node => outer === value)
  );
}

/** A namespace that is merged into a class adds statics to it. */
export function isInNamespaceOf(
  { declaration, codebase }: ClassModel,
  { key }: MemberRef,
): boolean {
  const name = ast.ownNameOf(declaration);
  const symbol = name && codebase.checker && classes.symbolOf(name, codebase.checker);
  const exported = symbol?.exports?.get(ts.escapeLeadingUnderscores(key));
  return exported?.declarations?.some(ts.isVariableDeclaration) ?? false;
}

/** In a static method, `this` is whichever subclass the method was called on. */
function isLateBound(receiver: ts.Expression): boolean {
  const container = ast.isThis(receiver) ? ast.thisContainerOf(receiver) : undefined;
  return container ? ts.isFunctionLike(container) : !!ast.objectOf(receiver, 'constructor');
}
