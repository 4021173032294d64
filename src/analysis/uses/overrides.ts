// What overrides or patches a member. Each function reads the whole program, so call it last.
import type ts from 'typescript';
import * as ast from '../../ast';
import type { PropertyWrite } from '../../ast';
import * as classes from '../../classes';
import type { Codebase, Member, Patch } from '../../classes';
import { append, cached } from '../../util';
import { ownFilesOf } from './class-uses';
import { allLinksOf } from './descendants';

const overridesByBase = cached((codebase: Codebase) => {
  const byBase = new Map<ts.Node, Member[]>();
  for (const link of allLinksOf(codebase)) {
    const written = classes.membersOf(link).filter((member) => !classes.isTypeOnly(member));
    const copied = classes.copiedMembersOf(link).map(({ member }) => member);
    for (const member of [...written, ...copied]) {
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
