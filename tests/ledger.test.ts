import { describe, expect, it } from 'vitest';
import { readCorpusFile } from '../scripts/corpus/data.mjs';
import { ledgerOf, noisyChecksIn } from '../scripts/corpus/ledger.mjs';
import { rules } from '../src/rules';
import { PRESETS } from '../src/program/settings/presets';

describe('corpus/ledger.json', () => {
  const ledger = readCorpusFile('ledger.json');

  it('shows no default check to be noisy', () => {
    expect(noisyChecksIn(ledger)).toEqual([]);
  });

  it('counts only checks that exist', () => {
    const messages = Object.entries(rules).flatMap(([rule, { meta }]) =>
      Object.keys(meta.messages).map((id) => `${rule}/${id}`),
    );
    const presets = Object.keys(PRESETS).map((name) => `preset/${name}`);
    expect([...messages, ...presets]).toEqual(expect.arrayContaining(Object.keys(ledger)));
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
    expect(ledger['rule/id']).toEqual({
      bug: ['a/app', 'a/fixed', 'a/library'],
      needless: ['a/app', 'a/library'],
    });
  });

  it("does not take another rule's verdict on the same line", () => {
    const ledger = ledgerOf([judged('a/app', { rule: 'other', expect: 'stay' })]);
    expect(ledger['rule/id']).toEqual({ unjudged: ['a/app'] });
  });

  it('counts a report for the preset that it cites', () => {
    const cited = report('a.ts:1', { message: 'Required (the lit preset).' });
    expect(ledgerOf([fixed('a/app', cited)])).toEqual({ 'preset/lit': { bug: ['a/app'] } });
  });

  it('leaves out what only strict reports', () => {
    expect(ledgerOf([fixed('a/app', report('a.ts:1', { config: 'strict' }))])).toEqual({});
  });

  it.each([
    ['rule/id', 0, 2, false],
    ['rule/id', 0, 3, true],
    ['rule/id', 1, 3, true],
    ['rule/id', 2, 4, false],
    ['rule/id', 2, 5, true],
    ['no-hidden-member-access/privateInBase', 0, 3, true],
    ['prefer-composition-over-deletion/throws', 0, 9, false],
  ])('%s, with bugs in %i and needless in %i, is noisy: %s', (check, bugs, needless, isNoisy) => {
    const ledger = { [check]: { bug: Array(bugs), needless: Array(needless) } };
    expect(noisyChecksIn(ledger)).toEqual(isNoisy ? [check] : []);
  });
});
