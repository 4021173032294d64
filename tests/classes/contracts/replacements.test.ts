import { describe, expect, it } from 'vitest';
import { replacesOnPurpose } from '../../../src/classes/contracts/replacements';
import { ownMember } from '../../../src/classes/members/members';
import { leafOf } from '../../support/model';

function isOnPurpose({ root = 'm() {}', middle = '', leaf = 'm() {}', settings }) {
  const cls = leafOf(
    `declare const replaces: any, replaceable: any;
    class Root { ${root} } class Middle extends Root { ${middle} } class Leaf extends Middle { ${leaf} }`,
    { settings },
  );
  return replacesOnPurpose(ownMember(cls, { key: 'm', isStatic: false }));
}

const setting = (name, kind) => ({ contracts: [{ class: name, [kind]: ['m'] }] });

describe('replacesOnPurpose', () => {
  it.each([
    { leaf: '/** @replaces It has no handle. */ m() {}' },
    { leaf: '@replaces m() {}' },
    { leaf: '/** @instead */ m() {}', settings: { tags: { replaces: ['instead'] } } },
    { settings: setting('Leaf', 'replaces') },
    { root: '/** @replaceable */ m() {}' },
    { root: '@replaceable() m() {}' },
    { root: '/** @replaceable */ m() {}', middle: 'declare m: () => void;' },
    { settings: setting('Root', 'replaceable') },
    { settings: setting('Middle', 'replaceable') },
  ])('holds for %j', (setup) => {
    expect(isOnPurpose(setup)).toBe(true);
  });

  it.each([
    {},
    { middle: '/** @replaces */ m() {}' },
    { leaf: '/** @replaceable */ m() {}' },
    { root: '/** @replaceable */ m() {}', middle: 'm() {}' },
    { root: 'm() {} /** @replaceable */ static m() {}' },
    { middle: 'm() {}', settings: setting('Root', 'replaceable') },
  ])('does not hold for %j', (setup) => {
    expect(isOnPurpose(setup)).toBe(false);
  });
});
