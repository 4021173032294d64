import { parentOf } from '../hierarchy/ancestors';
import { keyOfText } from '../hierarchy/keys';
import type { ClassModel, MemberRef } from '../hierarchy/model';
import { packageNamesOf } from '../hierarchy/packages';
import type { MemberSetting, Settings } from '../settings/types';
import { cached, cachedAlongChain } from '../syntax/cache';
import type { Contract } from './contract';

const MEMBER_KINDS = ['final', 'callSuper', 'mustOverride', 'hide'] as const;

export type ConfiguredContract = Contract & { member: MemberRef };

export function refOfSetting(setting: MemberSetting): MemberRef {
  if (typeof setting === 'string') return { key: keyOfText(setting), isStatic: false };
  return { key: keyOfText(setting.name), isStatic: setting.static ?? false };
}

/** The entries of the settings and presets that speak of this very class. */
export const entriesFor = cached(
  ({ name, declaration, codebase }: ClassModel): Settings['contracts'] => {
    // Bundlers of typings number the classes whose names clash.
    const plainName = name.replace(/\$\d+$/, '');
    return codebase.settings.contracts.filter(
      (entry) =>
        (entry.class === name || entry.class === plainName) &&
        (entry.package === undefined ||
          packageNamesOf(declaration, codebase).includes(entry.package)),
    );
  },
);

export function sourceOfEntry({ preset }: Settings['contracts'][number]): string {
  return preset === undefined ? 'settings.inheritance' : `the ${preset} preset`;
}

export const configuredContractsOf = cached((owner: ClassModel): ConfiguredContract[] =>
  entriesFor(owner).flatMap((entry) =>
    MEMBER_KINDS.flatMap((kind) => {
      const members = entry[kind];
      return (Array.isArray(members) ? members : []).map((setting) => ({
        kind,
        owner,
        ownerName: owner.name,
        source: sourceOfEntry(entry),
        member: refOfSetting(setting),
        ...(typeof setting === 'string' ? {} : { order: setting.order, paths: setting.paths }),
      }));
    }),
  ),
);

/** The configured contracts of a class and all its ancestors, nearest first. */
export const configuredContractsAlong = cachedAlongChain<ClassModel, ConfiguredContract[]>(
  parentOf,
  (cls, above = []) => {
    const own = configuredContractsOf(cls);
    return own.length > 0 ? [...own, ...above] : above;
  },
);
