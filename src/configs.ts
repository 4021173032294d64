import { SCRIPT_ENDINGS } from './files/paths';
import { baseParser } from './linting/base-parser';
import type { RuleDocs } from './linting/create-rule';
import type { Configs, RuleEntry } from './plugin-types';
import { rules } from './rules';

type RuleName = keyof typeof rules;
type RuleEntries = Record<string, RuleEntry>;

function entries(entryFor: (name: RuleName) => RuleEntry | undefined): RuleEntries {
  return Object.fromEntries(
    (Object.keys(rules) as RuleName[]).flatMap((name) => {
      const entry = entryFor(name);
      return entry ? [[`inheritance/${name}`, entry]] : [];
    }),
  );
}

function rulesFirstIn(config: RuleDocs['recommended']): RuleEntries {
  return entries((name) => (rules[name].meta.docs?.recommended === config ? 'error' : undefined));
}

/** ESLint demands that every flat config refers to the very same plugin object. */
export function configsFor(plugin: object): Configs {
  const plugins = { inheritance: plugin };
  const recommended = rulesFirstIn('recommended');
  const explicit = rulesFirstIn('explicit');
  const strict = entries((name) => {
    const { docs, defaultOptions: [defaults] = [] } = rules[name].meta;
    if (docs?.recommended === 'explicit') return undefined;
    const hasHazards = !!defaults && 'reportHazards' in defaults;
    const options = { ...docs?.strictOptions, ...(hasHazards && { reportHazards: true }) };
    return Object.keys(options).length > 0 ? ['error', options] : 'error';
  });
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
      rules: entries(() => 'off'),
    },
    'legacy-recommended': { plugins: ['inheritance'], rules: recommended },
    'legacy-strict': { plugins: ['inheritance'], rules: strict },
    'legacy-explicit': { plugins: ['inheritance'], rules: explicit },
  };
}
