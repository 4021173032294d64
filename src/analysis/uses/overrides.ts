// What overrides or patches a member. Each function reads the whole program, so call it last.
import type ts from 'typescript';
import * as ast from '../../ast';
import type { PropertyWrite } from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Codebase, Member, Patch } from '../../classes';
import { append, cached } from '../../util';
import { ownFilesOf } from './class-uses';
import { appliedMixinsOf } from './descendants';

/** The project's subclasses, applied mixins and ancestors that have code, in a stable order. */
const linksOf = cached((codebase: Codebase): ClassModel[] => {
  const written = ownFilesOf(codebase)
    .flatMap(classes.subclassesIn)
    .map((node) => classes.classOf(node, codebase));
  const links = new Set<ClassModel>();
  for (const start of [...written, ...appliedMixinsOf(codebase)]) {
    for (const link of classes.chainOf(start)) {
      if (links.has(link)) break;
      links.add(link);
    }
  }
  const fileOf = ({ declaration }: ClassModel): string => declaration.getSourceFile().fileName;
  return [...links]
    .filter(({ declaration, type }) => !type && !ast.isAmbient(declaration))
    .sort(
      (one, other) =>
        fileOf(one).localeCompare(fileOf(other), 'en') ||
        one.declaration.pos - other.declaration.pos,
    );
});

const linksByAncestor = cached((codebase: Codebase) => {
  const byAncestor = new Map<ts.Node, ClassModel[]>();
  for (const link of linksOf(codebase)) {
    for (const ancestor of new Set(classes.ancestorsOf(link).map(({ declaration }) => declaration)))
      append(byAncestor, ancestor, link);
  }
  return byAncestor;
});

/** Like `descendantsOf`, but includes a class for each application of a mixin. */
export function descendantLinksOf({ declaration, codebase }: ClassModel): readonly ClassModel[] {
  return linksByAncestor(codebase).get(declaration) ?? [];
}

const overridesByBase = cached((codebase: Codebase) => {
  const byBase = new Map<ts.Node, Member[]>();
  for (const link of linksOf(codebase)) {
    const written = classes.membersOf(link).filter((member) => !classes.isTypeOnly(member));
    for (const member of [
      ...written,
      ...classes.copiedMembersOf(link).map((copy) => copy.member),
    ]) {
      for (let base = classes.overriddenBy(member); base; base = classes.overriddenBy(base))
        if (base.node !== member.node) append(byBase, base.node, member);
    }
  }
  return byBase;
});

/** The overrides of a member at any depth. For a package's member, pass the project's codebase. */
export function overridesOf({ node, owner }: Member, codebase = owner.codebase): readonly Member[] {
  return overridesByBase(codebase).get(node) ?? [];
}

const writesByKey = cached((codebase: Codebase) => {
  const byKey = new Map<string | undefined, PropertyWrite[]>();
  for (const write of ownFilesOf(codebase).flatMap(ast.writesIn))
    append(byKey, classes.keyOf(write.name, codebase), write);
  return byKey;
});

/** The project's writes that replace a member on an object or a prototype. */
export function patchesOf({ key, isStatic, owner }: Member): Patch[] {
  const { codebase } = owner;
  if (!classes.isTyped(codebase)) return [];
  return (writesByKey(codebase).get(key) ?? [])
    .flatMap((write) => classes.patchesBy(write, key, codebase))
    .filter((patch) => patch.member.isStatic === isStatic && classes.isOrExtends(patch.cls, owner))
    .filter((patch) => !classes.isOwnPatch(patch, owner));
}
