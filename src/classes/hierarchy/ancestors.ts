import { cached, cachedAlongChain } from '../../util';
import { heritageOf } from './heritage';
import type { ClassModel } from './model';
import { callStackOf } from './scopes';

const parents = new WeakMap<ClassModel, ClassModel | undefined>();

/** The parent as written, before mixins are deduplicated. Classes in a cycle have none. */
function writtenParentOf(cls: ClassModel): ClassModel | undefined {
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

/** Whether a mixin's class is never created, as the mixin deduplicates and is already applied. */
export function isDeduplicated(link: ClassModel): boolean {
  if (!link.over && !callStackOf(link.scope).some(({ call }) => call?.deduplicates)) return false;
  for (let above = writtenParentOf(link); above; above = writtenParentOf(above)) {
    if (above.declaration === link.declaration) return true;
  }
  return false;
}

/** The next class in the prototype chain. */
export const parentOf = cached((cls: ClassModel): ClassModel | undefined => {
  let parent = writtenParentOf(cls);
  while (parent && isDeduplicated(parent)) parent = writtenParentOf(parent);
  return parent;
});

/** The class, then its ancestors, in the order of a property lookup at run time. */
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

/** Whether either class is, or extends, the other. */
export function areInOneChain(one: ClassModel, other: ClassModel): boolean {
  return isOrExtends(one, other) || isOrExtends(other, one);
}

/** Whether the class is a mixin's, and extends whatever the mixin is given. */
export function extendsParameter(cls: ClassModel): boolean {
  return heritageOf(cls).isParameter === true;
}

/** Whether the class or an ancestor extends whatever a mixin is given. */
export const isInUnappliedMixin = cachedAlongChain<ClassModel, boolean>(
  parentOf,
  (cls, above = false) => above || extendsParameter(cls),
);

export function hasExactParent(cls: ClassModel): boolean {
  const { isExact, parent } = heritageOf(cls);
  return isExact && parent === writtenParentOf(cls);
}

/** Whether every ancestor is known, so that a member that none has does not exist. */
export const hasCompleteChain = cachedAlongChain<ClassModel, boolean>(
  parentOf,
  (cls, above = true) => above && hasExactParent(cls),
);

/** The furthest ancestor up to which every parent is known exactly. */
const endOfExactChain = cachedAlongChain<ClassModel, ClassModel>(
  (cls) => (hasExactParent(cls) ? parentOf(cls) : undefined),
  (cls, end) => end ?? cls,
);

/** Whether every class between a class and one of its ancestors is known. */
export function hasKnownChainTo(cls: ClassModel, ancestor: ClassModel): boolean {
  return endOfExactChain(cls) === endOfExactChain(ancestor);
}
