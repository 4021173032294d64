import { SCRIPT_ENDINGS } from '../program';
import { baseParser } from './base-parser';
import type { RuleDocs } from './create-rule';
import type { Configs, RuleEntry } from './plugin-types';

type Rules = Record<string, { meta: { docs?: RuleDocs } }>;
type RuleEntries = Record<string, RuleEntry>;

function entries(rules: Rules, entryFor: (docs: RuleDocs) => RuleEntry | undefined): RuleEntries {
  return Object.fromEntries(
    Object.entries(rules).flatMap(([name, { meta }]) => {
      const entry = meta.docs && entryFor(meta.docs);
      return entry ? [[`inheritance/${name}`, entry]] : [];
    }),
  );
}

function rulesFirstIn(rules: Rules, config: RuleDocs['recommended']): RuleEntries {
  return entries(rules, ({ recommended, isAdvice }) => {
    if (recommended !== config) return undefined;
    return isAdvice ? 'warn' : 'error';
  });
}

/** ESLint demands that every flat config refers to the very same plugin object. */
export function configsFor(plugin: { rules: Rules }): Configs {
  const { rules } = plugin;
  const plugins = { inheritance: plugin };
  const recommended = rulesFirstIn(rules, 'recommended');
  const explicit = rulesFirstIn(rules, 'explicit');
  const strict = entries(rules, ({ recommended: first }) =>
    first === 'explicit' ? undefined : ['error', { reportHazards: true }],
  );
  return {
    base: {
      name: 'inheritance/base',
      files: SCRIPT_ENDINGS.map((ending) => `**/*${ending}`),
      plugins,
      languageOptions: { parser: baseParser, parserOptions: { projectService: true } },
    },
    recommended: { name: 'inheritance/recommended', plugins, rules: recommended },
    strict: { name: 'inheritance/strict', plugins, rules: strict },
    explicit: { name: 'inheritance/explicit', plugins, rules: explicit },
    'disable-type-checked': {
      name: 'inheritance/disable-type-checked',
      rules: entries(rules, () => 'off'),
    },
    'legacy-recommended': { plugins: ['inheritance'], rules: recommended },
    'legacy-strict': { plugins: ['inheritance'], rules: strict },
    'legacy-explicit': { plugins: ['inheritance'], rules: explicit },
  };
}
