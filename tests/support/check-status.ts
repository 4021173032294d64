import { expect } from 'vitest';
import { checkOf, CHECKS, STATUSES } from '../../scripts/corpus/checks.mjs';
import { configs, lint } from './lint';

/**
 * Holds an invalid case against corpus/checks.json. What it reports must be listed as a check, and
 * a check that is listed outside a config must be silent under that config's options.
 */
export function expectListedStatus(code, setup, messageIds) {
  const { rule } = setup;
  const statuses = messageIds.map((messageId) => CHECKS[checkOf({ rule, messageId })]);
  expect(statuses, 'corpus/checks.json lists a report as a suggestion').not.toContain('suggestion');
  const isIn = (config, status) => ['recommended', config].includes(STATUSES[status]);

  for (const config of ['recommended', 'strict']) {
    const entry = configs[config].rules[`inheritance/${rule}`];
    if (!entry || statuses.every((status) => isIn(config, status))) continue;
    const strays = lint(code, { ...setup, options: [entry].flat().slice(1) })
      .map(({ messageId }) => checkOf({ rule, messageId }))
      .filter((check) => !isIn(config, CHECKS[check]));
    expect(strays, `${config} reports these, against corpus/checks.json`).toEqual([]);
  }
}
