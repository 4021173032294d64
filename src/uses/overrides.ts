// What extends a class, and what overrides a member. Each answer reads the whole program, so ask it last.
import type ts from 'typescript';
import { isOwnPatch, type Patch, patchesBy } from '../contracts/patches';
import { ancestorsOf, chainOf, isOrExtends } from '../hierarchy/ancestors';
import type { ClassModel, Member } from '../hierarchy/model';
import { classOf } from '../hierarchy/scopes';
import { subclassesIn } from '../hierarchy/subclasses';
import { isTypeOnly } from '../members/member-traits';
import { membersOf, overriddenBy } from '../members/members';
import { copiedMembersOf } from '../members/mixins';
import { append, cached } from '../support/cache';
import { type Codebase, isTyped } from '../symbols/codebase';
import { keyOf } from '../symbols/keys';
import { isAmbient } from '../syntax/modifiers';
import { type PropertyWrite, writesIn } from '../writes/writes';
import { ownFilesOf } from './class-uses';
import { appliedMixinsOf } from './descendants';

/** The links of the project's chains that have code, in an order that no config changes. */
const linksOf = cached((codebase: Codebase): ClassModel[] => {
  const written = ownFilesOf(codebase)
    .flatMap(subclassesIn)
    .map((node) => classOf(node, codebase));
  const links = new Set<ClassModel>();
  for (const start of [...written, ...appliedMixinsOf(codebase)]) {
    for (const link of chainOf(start)) {
      if (links.has(link)) break;
      links.add(link);
    }
  }
  const fileOf = ({ declaration }: ClassModel): string => declaration.getSourceFile().fileName;
  return [...links]
    .filter(({ declaration, type }) => !type && !isAmbient(declaration))
    .sort(
      (one, other) =>
        fileOf(one).localeCompare(fileOf(other), 'en') ||
        one.declaration.pos - other.declaration.pos,
    );
});

const linksByAncestor = cached((codebase: Codebase) => {
  const byAncestor = new Map<ts.Node, ClassModel[]>();
  for (const link of linksOf(codebase)) {
    for (const ancestor of new Set(ancestorsOf(link).map(({ declaration }) => declaration)))
      append(byAncestor, ancestor, link);
  }
  return byAncestor;
});

/** Like `descendantsOf`, with a link for each application of a mixin too. */
export function linksBelow({ declaration, codebase }: ClassModel): readonly ClassModel[] {
  return linksByAncestor(codebase).get(declaration) ?? [];
}

const overridesByBase = cached((codebase: Codebase) => {
  const byBase = new Map<ts.Node, Member[]>();
  for (const link of linksOf(codebase)) {
    const written = membersOf(link).filter((member) => !isTypeOnly(member));
    for (const member of [...written, ...copiedMembersOf(link).map((copy) => copy.member)]) {
      for (let base = overriddenBy(member); base; base = overriddenBy(base))
        if (base.node !== member.node) append(byBase, base.node, member);
    }
  }
  return byBase;
});

/** The members that replace a member at any depth. For a package's member, name the project's codebase. */
export function overridesOf({ node, owner }: Member, codebase = owner.codebase): readonly Member[] {
  return overridesByBase(codebase).get(node) ?? [];
}

const writesByKey = cached((codebase: Codebase) => {
  const byKey = new Map<string | undefined, PropertyWrite[]>();
  for (const write of ownFilesOf(codebase).flatMap(writesIn))
    append(byKey, keyOf(write.name, codebase), write);
  return byKey;
});

/** The project's writes that replace a member on an object or a prototype. */
export function patchesOf({ key, isStatic, owner }: Member): Patch[] {
  const { codebase } = owner;
  if (!isTyped(codebase)) return [];
  return (writesByKey(codebase).get(key) ?? [])
    .flatMap((write) => patchesBy(write, key, codebase))
    .filter((patch) => patch.member.isStatic === isStatic && isOrExtends(patch.cls, owner))
    .filter((patch) => !isOwnPatch(patch, owner));
}
