import { describe, expect, it } from 'vitest';
import { CHECKS, isBorneOut, recordOf, STATUSES } from '../scripts/corpus/checks.mjs';
import { readCorpusFile } from '../scripts/corpus/data.mjs';
import { ledgerOf } from '../scripts/corpus/ledger.mjs';
import { rules } from '../src/rules';
import { PRESETS } from '../src/settings/presets';
import { readSettings } from '../src/settings/read-settings';

/** In `recommended` without a reason, and still to be moved. This list may only shrink. */
const STILL_TO_MOVE = [
  'no-broken-mixin-chain/appliedTwice',
  'no-broken-mixin-chain/cutsOffWork',
  'no-broken-mixin-chain/dropsArguments',
  'no-incompatible-constructor/storesLength',
  'no-incompatible-constructor/throwsOnArguments',
  'no-inherited-static-mutation/forks',
  'no-inherited-static-mutation/shared',
  'no-misspelled-override/nearConstructor',
  'no-misspelled-override/nearElementHook',
  'no-shadowed-member/fieldOverAccessor',
  'no-shadowed-member/fieldOverGetter',
  'no-shadowed-member/fieldOverMethod',
  'no-shadowed-member/hidesPrototypeValue',
  'no-shadowed-member/internalName',
  'no-shadowed-member/lostDecorator',
  'no-shadowed-member/methodOverAccessor',
  'no-shadowed-member/overwritesField',
  'no-shadowed-member/overwritesUnlistedField',
  'no-shadowed-member/resetsValue',
  'no-shadowed-member/underOwnProperty',
  'no-shadowed-member/wipesCopy',
  'no-skipped-super/fromInstance',
  'no-skipped-super/skipping',
  'no-virtual-call-in-constructor/reset',
  'no-virtual-call-in-constructor/setTooLate',
  'prefer-composition-over-deletion/deleted',
  'require-super-init/functionSometimes',
  'require-super-init/habitMissing',
  'require-super-init/habitSometimes',
  'require-super-init/hookMissing',
  'require-super-init/hookSometimes',
  'require-super-init/nativeParent',
  'require-super-init/swallowedFailure',
  'valid-super-call/extraArgument',
  'valid-super-call/ignoredParameter',
  'valid-super-call/runsTwice',
  'preset/ember',
  'preset/fast',
  'preset/lexical',
  'preset/node',
  'preset/objection',
  'preset/oclif',
  'preset/phaser',
  'preset/sequelize',
  'preset/stimulus',
];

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

  it('gives each a known status', () => {
    expect(checksWith((status) => !Object.hasOwn(STATUSES, status))).toEqual([]);
  });

  it('has a reason for every check in recommended', () => {
    const lacking = checksWith((status) => status === 'no reason');
    expect(lacking.filter((check) => !STILL_TO_MOVE.includes(check))).toEqual([]);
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

  it('lists in recommended just the presets that are on by default', () => {
    const on = new Set(readSettings().contracts.map(({ preset }) => `preset/${preset}`));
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
