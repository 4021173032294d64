import { initializationsOf } from '../../construction/field-initializations';
import { entriesFor, sourceOfEntry } from '../../contracts/configured';
import { parentOf } from '../../hierarchy/ancestors';
import { isPrivateName } from '../../hierarchy/keys';
import { isBareField, isTypeOnly } from '../../hierarchy/member-traits';
import type { ClassModel, Member } from '../../hierarchy/model';
import { cachedAlongChain } from '../../syntax/cache';

export interface AccessorInstaller {
  name: string;
  source: string;
}

const installerAlong = cachedAlongChain<ClassModel, AccessorInstaller | undefined>(
  parentOf,
  (cls, above) => {
    const entry = entriesFor(cls).find(({ runtimeAccessors }) => runtimeAccessors);
    return entry ? { name: cls.name, source: sourceOfEntry(entry) } : above;
  },
);

/** The ancestor whose run-time accessor a bare field would hide. */
export function accessorInstallerFor(member: Member): AccessorInstaller | undefined {
  const parent = parentOf(member.owner);
  const isExposed = isBareField(member) && !member.isStatic && !isPrivateName(member);
  const installer = parent && isExposed && !isTypeOnly(member) ? installerAlong(parent) : undefined;
  // A field that the constructor fills is the class's own state.
  return installer && initializationsOf(member).length === 1 ? installer : undefined;
}
