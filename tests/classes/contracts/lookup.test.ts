import { describe, expect, it } from 'vitest';
import { contractsFrom } from '../../../src/classes/contracts/lookup';
import { leafOf } from '../../support/model';

function contractsOn(member, kind, setup) {
  const leaf = leafOf(
    `declare const final: any; class A { ${member} } class Leaf extends A { m() {} }`,
    setup,
  );
  return contractsFrom(leaf, { key: 'm', isStatic: false }, kind);
}

describe('contracts', () => {
  it.each([
    '/** @final */ m() {}',
    '/** @SEALED */ m() {}',
    '/** Runs. @final */ m() {}',
    '/** @public @final */ m() {}',
    '/**\n * Runs\n * @final\n */ m() {}',
    'm(): void; /** @final */ m(a: 1): void; m() {}',
    '@final m() {}',
    '@final() m() {}',
  ])('reads %j as final, imposed by the base', (member) => {
    expect(contractsOn(member, 'final').map(({ ownerName }) => ownerName)).toEqual(['A']);
  });

  it.each([
    '/** No longer @final, alas. */ m() {}',
    '/** Write `@final` to lock it. */ m() {}',
    '/** @finally */ m() {}',
    '// @final\nm() {}',
    'n() {} /** @final */\nm() {}',
  ])('finds no contract in %j', (member) => {
    expect(contractsOn(member, 'final')).toEqual([]);
  });

  it('reads the order and the first line of the reason', () => {
    expect(
      contractsOn('/** @must-call-super last Frees the pool.\n * More. */ m() {}', 'callSuper'),
    ).toMatchObject([{ order: 'last', reason: 'Frees the pool.' }]);
  });

  it('takes more tag names from the settings', () => {
    const settings = { tags: { final: ['locked'] } };
    expect(contractsOn('/** @locked */ m() {}', 'final', { settings })).toMatchObject([
      { source: '@locked' },
    ]);
  });

  it('takes contracts from the settings', () => {
    const settings = { contracts: [{ class: 'A', callSuper: [{ name: 'm', order: 'first' }] }] };
    expect(contractsOn('m() {}', 'callSuper', { settings })).toMatchObject([
      { ownerName: 'A', order: 'first' },
    ]);
  });
});
