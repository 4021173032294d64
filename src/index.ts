import { readFileSync } from 'node:fs';
import path from 'node:path';
import { cacheKey } from './changes/cache-key';
import { configsFor } from './configs';
import { knownTagsOf } from './contracts/known-tags';
import { PACKAGE_FOLDER } from './package-folder';
import type { Plugin } from './plugin-types';
import { rules } from './rules';
import { readSettings } from './settings/read-settings';
import type { InheritanceSettings } from './settings/types';

const { name, version } = JSON.parse(
  readFileSync(path.join(PACKAGE_FOLDER, 'package.json'), 'utf8'),
) as Plugin['meta'];

const base = { meta: { name, version, namespace: 'inheritance' }, rules };
const plugin = Object.assign(base, { configs: configsFor(base) }) as unknown as Plugin;
plugin.tags = Array.from(knownTagsOf(readSettings()).tags.values(), ({ spelling }) => spelling);

// ESLint reads `version` only to make the key of `--cache`, which knows of no file but the linted one.
Object.defineProperty(plugin, 'version', { get: () => `${version}+${cacheKey()}` });
// With an eslintrc, the key holds no version, but the settings as JSON.
for (const config of Object.values(plugin.configs)) {
  if (Array.isArray(config.plugins))
    Object.assign(config, { settings: { 'inheritance/cache-key': { toJSON: cacheKey } } });
}

// Node finds the named exports of a CommonJS module by looking for assignments like these.
declare const exports: Plugin;
exports.configs = plugin.configs;
exports.meta = plugin.meta;
exports.rules = plugin.rules;
exports.tags = plugin.tags;

declare namespace plugin {
  /** The type of `settings.inheritance`. */
  export type Settings = InheritanceSettings;
}

export = plugin;
