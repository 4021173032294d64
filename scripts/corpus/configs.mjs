import { isDeepStrictEqual } from 'node:util';
import plugin from '../../dist/index.js';
import { CONFIGS } from './data.mjs';

// An error inside a rule ends the run, and is not counted as a report.
process.env.INHERITANCE_THROW_ERRORS = '1';

function rulesOf(name) {
  if (name !== 'infer-all') return plugin.configs[name].rules;
  return {
    ...rulesOf('recommended'),
    'inheritance/require-super-init': ['error', { infer: 'all' }],
  };
}

/**
 * One ESLint config that does the work of several, over one parse. A rule's prefix lists the configs
 * that give it the same options, as in `recommended+strict/no-override-final`.
 */
export function combinedConfig(names = CONFIGS) {
  const combined = { plugins: {}, rules: {} };
  for (const name of names) {
    for (const [id, entry] of Object.entries(rulesOf(name))) {
      const prefix = names
        .filter((other) => isDeepStrictEqual(rulesOf(other)[id], entry))
        .join('+');
      combined.plugins[prefix] = plugin;
      combined.rules[id.replace('inheritance', prefix)] = entry;
    }
  }
  return combined;
}

/** A message from `combinedConfig`, as one report for each config that gives it. */
export function reportsOf({ ruleId, messageId, line, message, fix, severity }, file) {
  const [prefix, rule] = ruleId.split('/');
  const report = {
    place: `${file}:${line}`,
    rule,
    messageId,
    message,
    hasAutofix: !!fix,
    isError: severity === 2,
  };
  return prefix.split('+').map((config) => ({ config, ...report }));
}
