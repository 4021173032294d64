import { type MemberSetting, packageNamesOf, type Settings } from '../../program';
import { cached, cachedAlongChain } from '../../util';
import { parentOf } from '../hierarchy/ancestors';
import type { ClassModel, Member } from '../hierarchy/model';
import { keyOfText, type MemberRef, memberId } from '../symbols/keys';
import type { Contract } from './contract';

const MEMBER_KINDS = [
  'final',
  'callSuper',
  'mustOverride',
  'hide',
  'replaces',
  'replaceable',
] as const;

type ConfiguredContract = Contract & { member: MemberRef };

export function refOfSetting(setting: MemberSetting): MemberRef {
  if (typeof setting === 'string') return { key: keyOfText(setting), isStatic: false };
  return { key: keyOfText(setting.name), isStatic: setting.static ?? false };
}

/** The entries of the settings and presets for this class, without those for its ancestors. */
export const contractSettingsFor = cached(({ name, declaration, codebase }: ClassModel) => {
  // Bundlers of typings number the classes whose names clash.
  const plainName = name.replace(/\$\d+$/, '');
  return codebase.settings.contracts.filter(
    (entry) =>
      (entry.class === name || entry.class === plainName) &&
      (entry.package === undefined ||
        packageNamesOf(declaration, codebase).includes(entry.package)),
  );
});

export function sourceOfEntry({ preset }: Settings['contracts'][number]): string {
  return preset === undefined ? 'settings.inheritance' : `the ${preset} preset`;
}

export const configuredContractsOf = cached((owner: ClassModel): ConfiguredContract[] =>
  contractSettingsFor(owner).flatMap((entry) =>
    MEMBER_KINDS.flatMap((kind) => {
      const members = entry[kind];
      return (Array.isArray(members) ? members : []).map((setting) => ({
        kind,
        owner,
        ownerName: owner.name,
        source: sourceOfEntry(entry),
        isPreset: entry.preset !== undefined,
        member: refOfSetting(setting),
        ...(typeof setting === 'string' ? {} : { order: setting.order, paths: setting.paths }),
      }));
    }),
  ),
);

const lifecycleAlong = cachedAlongChain<ClassModel, string[]>(parentOf, (cls, above = []) => {
  const own = contractSettingsFor(cls).flatMap(({ lifecycle = [] }) => lifecycle.map(refOfSetting));
  return own.length > 0 ? [...own.map(memberId), ...above] : above;
});

/** Whether a setting or a preset names a method as a lifecycle hook of its class. */
export function isConfiguredHook(member: Member): boolean {
  return lifecycleAlong(member.owner).includes(memberId(member));
}

/** The configured contracts of a class and all its ancestors, nearest first. */
export const configuredContractsAlong = cachedAlongChain<ClassModel, ConfiguredContract[]>(
  parentOf,
  (cls, above = []) => {
    const own = configuredContractsOf(cls);
    return own.length > 0 ? [...own, ...above] : above;
  },
);
