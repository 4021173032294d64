import { describe, expect, it } from 'vitest';
import { CHECKS, isBorneOut, recordOf, STATUSES } from '../scripts/corpus/checks.mjs';
import { readCorpusFile } from '../scripts/corpus/data.mjs';
import { ledgerOf } from '../scripts/corpus/ledger.mjs';
import { rules } from '../src/rules';
import { PRESETS } from '../src/settings/presets';
import { readSettings } from '../src/settings/read-settings';

const checksWith = (isWanted) => Object.keys(CHECKS).filter((check) => isWanted(CHECKS[check]));
const isRecommended = (status) => STATUSES[status] === 'recommended';

// `testRule` holds each invalid case against the same file.
describe('corpus/checks.json', () => {
  it('lists every message and every preset, and nothing else', () => {
    const messages = Object.entries(rules).flatMap(([rule, { meta }]) =>
      Object.keys(meta.messages).map((id) => `${rule}/${id}`),
    );
    const presets = Object.keys(PRESETS).map((name) => `preset/${name}`);
    expect(Object.keys(CHECKS).sort()).toEqual([...messages, ...presets].sort());
  });

  it('gives each a reason to be in recommended, or another place', () => {
    expect(checksWith((status) => !Object.hasOwn(STATUSES, status))).toEqual([]);
  });

  it('calls a check borne out only where the ledger agrees', () => {
    const ledger = readCorpusFile('ledger.json');
    const claimed = checksWith((status) => status === 'borne out');
    expect(claimed.filter((check) => !isBorneOut(recordOf(check, ledger)))).toEqual([]);
  });

  it('lists a check in recommended only if its rule is', () => {
    const isOff = (rule) => rule && rule.meta.docs.recommended !== 'recommended';
    const off = checksWith(isRecommended).filter((check) => isOff(rules[check.split('/')[0]]));
    expect(off).toEqual([]);
  });

  it('lists in recommended just the presets that bind without reportHazards', () => {
    const binding = readSettings().contracts.filter(({ isHazard }) => !isHazard);
    const on = new Set(binding.map(({ preset }) => `preset/${preset}`));
    const listed = checksWith(isRecommended).filter((check) => check.startsWith('preset/'));
    expect(new Set(listed)).toEqual(on);
  });
});

describe('the ledger', () => {
  const report = (place, more = {}) => ({
    config: 'recommended',
    place,
    rule: 'rule',
    messageId: 'id',
    message: 'Wrong.',
    ...more,
  });
  const judged = (repo, ...verdicts) => ({
    repo,
    reports: verdicts.map((_, line) => report(`a.ts:${line}`)),
    verdicts: verdicts.map((each, line) => ({ place: `a.ts:${line}`, rule: 'rule', ...each })),
  });
  const fixed = (repo, ...reports) => ({ repo, reports, isFixed: true });

  it('counts a repository once, over applications, libraries and fixes', () => {
    const ledger = ledgerOf([
      judged('a/app', { expect: 'go' }, { expect: 'go' }, { expect: 'stay' }),
      judged('a/taste', { verdict: 'intended', expect: 'either' }),
      judged('a/library', { verdict: 'bug' }, { verdict: 'intended' }),
      fixed('a/app', report('b.ts:1')),
      fixed('a/fixed', report('b.ts:1')),
    ]);
    expect(ledger['rule/id'].recommended).toEqual({
      bug: ['a/app', 'a/fixed', 'a/library'],
      needless: ['a/app', 'a/library'],
    });
  });

  it("does not take another rule's verdict on the same line", () => {
    const ledger = ledgerOf([judged('a/app', { rule: 'other', expect: 'stay' })]);
    expect(ledger['rule/id'].recommended).toEqual({ unjudged: ['a/app'] });
  });

  it('counts a report for the preset that it cites, and each config apart', () => {
    const cited = report('a.ts:1', { config: 'strict', message: 'Required (the lit preset).' });
    expect(ledgerOf([fixed('a/app', cited)])).toEqual({
      'preset/lit': { strict: { bug: ['a/app'] } },
    });
  });

  it.each([
    [0, 0, false],
    [1, 1, true],
    [1, 2, false],
  ])('with bugs in %i and needless in %i, bears a check out: %s', (bugs, needless, expected) => {
    expect(isBorneOut({ bug: Array(bugs), needless: Array(needless) })).toBe(expected);
  });
});
