import type { ContractSetting } from './types';

export interface PresetEntry {
  contract: ContractSetting;
  /** Where the package bears the contract out. */
  source: string;
}

export const PRESETS: Record<string, PresetEntry[]> = {};
