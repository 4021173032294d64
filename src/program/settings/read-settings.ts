import * as v from 'valibot';
import { remember } from '../../util';
import { PRESETS } from './presets';
import { settingsSchema } from './schema';
import type { InheritanceSettings, Settings } from './types';

function assertValid(input: unknown): asserts input is InheritanceSettings {
  const issue = v.safeParse(settingsSchema, input, { abortEarly: true }).issues?.[0];
  if (!issue) return;
  const path = (issue.path ?? [])
    .map(({ key }) => (typeof key === 'number' ? `[${String(key)}]` : `.${String(key)}`))
    .join('');
  throw new Error(
    `Invalid \`settings.inheritance${path}\`: expected ${issue.message}, got ${issue.received}.`,
  );
}

const byText = new Map<string, Settings>();

/** Equal settings give the same object, so files under different configs share one analysis. */
export function readSettings(input: unknown = {}): Settings {
  return remember(byText, JSON.stringify(input), () => {
    assertValid(input);
    const {
      tags = {},
      contracts = [],
      presets = true,
      readLibraries = true,
      openProjects = true,
      build,
    } = input;
    const fromPresets = Object.entries(PRESETS)
      .filter(([preset]) => (Array.isArray(presets) ? presets.includes(preset) : presets))
      .flatMap(([preset, entries]) => entries.map(({ contract }) => ({ ...contract, preset })));
    return { tags, contracts: [...contracts, ...fromPresets], readLibraries, openProjects, build };
  });
}
