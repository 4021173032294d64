import type * as v from 'valibot';
import type { accessorNamesSchema, contractSchema, memberSchema, settingsSchema } from './schema';

/** What a config may put under `settings.inheritance`. */
export type InheritanceSettings = v.InferInput<typeof settingsSchema>;
export type ContractSetting = v.InferInput<typeof contractSchema>;
export type MemberSetting = v.InferInput<typeof memberSchema>;
export type AccessorNames = v.InferInput<typeof accessorNamesSchema>;
export type Build = NonNullable<InheritanceSettings['build']>;

/** The settings after validation, with the presets among the contracts. */
export interface Settings {
  tags: NonNullable<InheritanceSettings['tags']>;
  contracts: (ContractSetting & { preset?: string })[];
  readLibraries: boolean;
  openProjects: boolean;
  build: Build | undefined;
}
