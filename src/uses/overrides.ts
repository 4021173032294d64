import { isOwnPatch, type Patch, patchesBy } from '../contracts/patches';
import { chainOf, isOrExtends } from '../hierarchy/ancestors';
import type { ClassModel, Member } from '../hierarchy/model';
import { isTypeOnly } from '../members/member-traits';
import { ownMember } from '../members/members';
import { copiedMembersOf } from '../members/mixins';
import { append, cached } from '../support/cache';
import { type Codebase, isTyped } from '../symbols/codebase';
import { keyOf, slotOf } from '../symbols/keys';
import { isAmbient } from '../syntax/modifiers';
import { ownFilesOf } from './class-uses';
import { appliedMixinsOf, descendantsOf } from './descendants';
import { type PropertyWrite, writesIn } from '../writes/writes';

/** Every link below a class in the project, each application of a mixin too, in a fixed order. */
export const linksBelow = cached((cls: ClassModel): ClassModel[] => {
  const links = new Set<ClassModel>();
  const mixins = appliedMixinsOf(cls.codebase).filter((link) => isOrExtends(link, cls));
  for (const start of [...descendantsOf(cls), ...mixins]) {
    for (const link of chainOf(start)) {
      if (link.declaration === cls.declaration || links.has(link)) break;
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

/** The project's members that replace a member, at any depth. It reads the whole program. */
export const overridesOf = cached((member: Member): Member[] =>
  linksBelow(member.owner)
    .flatMap((link) =>
      [
        ownMember(link, member) ?? [],
        copiedMembersOf(link).flatMap((copy) =>
          slotOf(copy.member) === slotOf(member) ? copy.member : [],
        ),
      ].flat(),
    )
    .filter((each) => !isTypeOnly(each) && each.node !== member.node),
);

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
