import ts from 'typescript';
import { attachmentsOf } from '../syntax/attachments';
import { cached, cachedAlongChain } from '../syntax/cache';
import { extendsClauseOf } from '../syntax/classes';
import { unwrap } from '../syntax/expressions';
import { hasBody } from '../syntax/functions';
import { asClass, evaluate } from './evaluate';
import type { ClassModel } from './model';
import { classConstructedBy, isRealClass, isTyped, parentOfInterface } from './typed-classes';

interface Heritage {
  parent?: ClassModel;
  /** Nothing unseen lies between the class and its parent, or above a class that has none. */
  isExact: boolean;
  /** The parent is whatever a mixin is given, and `parent` is only the constraint on it. */
  isParameter?: boolean;
}

/** The expression after `extends`, or the parent that a constructor function is linked to. */
export function parentExpressionOf({ declaration, type }: ClassModel): ts.Expression | undefined {
  if (type) return undefined;
  if (hasBody(declaration)) return attachmentsOf(declaration).parents.at(-1);
  return extendsClauseOf(declaration)?.expression;
}

const heritageOf = cached((cls: ClassModel): Heritage => {
  const { codebase, type, over, scope } = cls;
  if (over) return { parent: over, isExact: false };
  if (type && isTyped(codebase)) {
    return { parent: parentOfInterface(type, codebase), isExact: isRealClass(cls) };
  }
  const expression = parentExpressionOf(cls);
  if (!expression || unwrap(expression).kind === ts.SyntaxKind.NullKeyword) {
    return { isExact: true };
  }
  const value = evaluate(expression, scope);
  if (value.kind !== 'unknown') return { parent: asClass(value), isExact: !!asClass(value) };
  if (!isTyped(codebase)) return { isExact: false };
  const byType = (node: ts.Node): ClassModel | undefined =>
    classConstructedBy(codebase.checker.getTypeAtLocation(node), codebase);
  const parent = byType(value.at) ?? byType(expression);
  const definition = ts.isIdentifier(value.at) ? codebase.definitionOf(value.at) : undefined;
  const isParameter = !!definition && ts.isParameter(definition);
  const isExact = !!parent && !isParameter && !ts.isCallExpression(value.at);
  return { parent, isExact, isParameter };
});

const parents = new WeakMap<ClassModel, ClassModel | undefined>();

/** The next link of the prototype chain. Classes that extend each other in a cycle have none. */
export function parentOf(cls: ClassModel): ClassModel | undefined {
  if (!parents.has(cls)) {
    const path = new Set<ClassModel>();
    let link: ClassModel | undefined = cls;
    for (; link && !parents.has(link) && !path.has(link); link = heritageOf(link).parent) {
      path.add(link);
    }
    let isInCycle = false;
    for (const each of path) {
      isInCycle ||= each === link;
      parents.set(each, isInCycle ? undefined : heritageOf(each).parent);
    }
  }
  return parents.get(cls);
}

/** The class, then its ancestors, in the order in which a lookup meets them at run time. */
export function* chainOf(cls: ClassModel | undefined): Generator<ClassModel> {
  for (let link = cls; link; link = parentOf(link)) yield link;
}

export function ancestorsOf(cls: ClassModel): ClassModel[] {
  return [...chainOf(parentOf(cls))];
}

/** Whether `cls` is `ancestor` or descends from it. Applications of one mixin count as one class. */
export function isOrExtends(cls: ClassModel, ancestor: ClassModel): boolean {
  for (const link of chainOf(cls)) if (link.declaration === ancestor.declaration) return true;
  return false;
}

/** Whether the class is a mixin's, and extends whatever the mixin is given. */
export function extendsParameter(cls: ClassModel): boolean {
  return heritageOf(cls).isParameter === true;
}

export function hasExactParent(cls: ClassModel): boolean {
  const { isExact, parent } = heritageOf(cls);
  return isExact && parent === parentOf(cls);
}

/** Whether every ancestor is known, so that a member that none has does not exist. */
export const hasCompleteChain = cachedAlongChain<ClassModel, boolean>(
  parentOf,
  (cls, above = true) => above && hasExactParent(cls),
);

/** The furthest ancestor up to which every link is known. */
const endOfExactChain = cachedAlongChain<ClassModel, ClassModel>(
  (cls) => (hasExactParent(cls) ? parentOf(cls) : undefined),
  (cls, end) => end ?? cls,
);

/** Whether nothing unseen lies between a class and one of its ancestors. */
export function hasKnownChainTo(cls: ClassModel, ancestor: ClassModel): boolean {
  return endOfExactChain(cls) === endOfExactChain(ancestor);
}
