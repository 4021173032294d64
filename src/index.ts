import { readFileSync } from 'node:fs';
import path from 'node:path';
import * as classes from './classes';
import { cacheKey, configsFor, PACKAGE_FOLDER } from './eslint';
// The published typings import these two, and must not reach the types of our dev dependencies.
import type { Plugin } from './eslint/plugin-types';
import { readSettings } from './program';
import type { InheritanceSettings } from './program/settings/types';
import { rules } from './rules';

const { name, version } = JSON.parse(
  readFileSync(path.join(PACKAGE_FOLDER, 'package.json'), 'utf8'),
) as Plugin['meta'];

const base = { meta: { name, version, namespace: 'inheritance' }, rules };
const plugin = Object.assign(base, { configs: configsFor(base) }) as unknown as Plugin;
plugin.tags = Array.from(
  classes.knownTagsOf(readSettings()).tags.values(),
  ({ spelling }) => spelling,
);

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
