import { describe, expect, it } from 'vitest';
import { PRESETS } from '../../../src/program/settings/presets';
import { readSettings } from '../../../src/program/settings/read-settings';

const presetsOf = (presets) => [
  ...new Set(readSettings({ presets }).contracts.map(({ preset }) => preset)),
];

describe('settings', () => {
  it.each([
    [
      { contract: [] },
      '`settings.inheritance.contract`: expected one of the keys tags, contracts, presets, readLibraries',
    ],
    [
      { readLibraries: 'no' },
      '`settings.inheritance.readLibraries`: expected true or false, got "no"',
    ],
    [
      { tags: { final: 'locked' } },
      '`settings.inheritance.tags.final`: expected a list of tag names',
    ],
    [
      { contracts: [{ final: true }] },
      '`settings.inheritance.contracts[0].class`: expected this required key',
    ],
    [
      { contracts: [{ class: 'A', callSuper: [{ name: 'm', order: 'mid' }] }] },
      '`settings.inheritance.contracts[0].callSuper[0].order`: expected one of "first", "last"',
    ],
    [{ presets: ['lti'] }, '`settings.inheritance.presets[0]`: expected one of "ember"'],
    [
      { contracts: [{ class: 'A', runtimeAccessors: { statics: { all: ['*{name}'] } } }] },
      'runtimeAccessors.statics.all[0]`: expected a name with one * or {name}',
    ],
    [[], '`settings.inheritance`: expected an object'],
  ])('names what is wrong with %j', (settings, message) => {
    expect(() => readSettings(settings)).toThrow(message);
  });

  it('turns presets on, off, or picks some', () => {
    expect(presetsOf(undefined)).toEqual(Object.keys(PRESETS));
    expect(presetsOf(false)).toEqual([]);
    expect(presetsOf(['lit'])).toEqual(['lit']);
  });

  it('accepts every preset as a setting', () => {
    const contracts = Object.values(PRESETS).flatMap((entries) =>
      entries.map(({ contract }) => contract),
    );
    expect(readSettings({ contracts, presets: false }).contracts).toEqual(contracts);
  });
});
