import { isOwnPatch, type Patch, patchesBy } from '../../contracts/patches';
import { chainOf, isOrExtends } from '../../hierarchy/ancestors';
import type { ClassModel, Member } from '../../hierarchy/model';
import { isTypeOnly } from '../../members/member-traits';
import { ownMember } from '../../members/members';
import { copiedMembersOf } from '../../members/mixins';
import { cached } from '../../support/cache';
import { isTyped } from '../../symbols/codebase';
import { keyOf, slotOf } from '../../symbols/keys';
import { isAmbient } from '../../syntax/modifiers';
import { ownFilesOf } from '../../uses/class-uses';
import { appliedMixinsOf, descendantsOf } from '../../uses/descendants';
import { writesIn } from '../../writes/writes';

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

/** The project's writes that replace a member on an object or a prototype. */
export function patchesOf({ key, isStatic, owner, name }: Member): Patch[] {
  const { codebase } = owner;
  if (!isTyped(codebase)) return [];
  return ownFilesOf(codebase)
    .filter(({ text }) => key.startsWith('[') || text.includes(name))
    .flatMap(writesIn)
    .filter((write) => keyOf(write.name, codebase) === key)
    .flatMap((write) => patchesBy(write, key, codebase))
    .filter((patch) => patch.member.isStatic === isStatic && isOrExtends(patch.cls, owner))
    .filter((patch) => !isOwnPatch(patch, owner));
}
