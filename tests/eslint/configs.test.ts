import { describe, expect, it } from 'vitest';
import { configs, lint, summarize } from '../support/lint';

it('`explicit` has three rules of its own, and an eslintrc twin', () => {
  const names = Object.keys(configs.explicit.rules);
  expect(names).toEqual(
    ['no-unknown-base', 'prefer-contract-tags', 'require-override-tag'].map(
      (name) => `inheritance/${name}`,
    ),
  );
  expect(configs['legacy-explicit']).toEqual({
    plugins: ['inheritance'],
    rules: configs.explicit.rules,
  });
  for (const name of names) {
    expect({ ...configs.recommended.rules, ...configs.strict.rules }).not.toHaveProperty([name]);
    expect(configs['disable-type-checked'].rules[name]).toBe('off');
  }
});

it('advice on design is a warning in `recommended`, and an error in `strict`', () => {
  const code = `
    class Door { isOpen = false; open(): void { this.isOpen = true; } }
    class Wall extends Door { open(): void { throw new Error('Solid'); } }
    new Wall().open();`;
  const severities = (config) => lint(code, { config }).map(({ severity }) => severity);
  expect(severities('recommended')).toEqual([1, 2]);
  expect(severities('strict')).toEqual([2, 2]);
});

describe('reportHazards', () => {
  it('is all that `strict` sets, and each of its rules accepts it', () => {
    for (const entry of Object.values(configs.strict.rules))
      expect(entry).toEqual(['error', { reportHazards: true }]);
    expect(lint('', { config: 'strict' })).toEqual([]);
  });

  const rule = 'prefer-composition-over-deletion';
  const code = '/** @hide push */ class Sorted extends Array<number> {}';

  it("changes the defaults of a rule's finer options", () => {
    expect(lint(code, { rule })).toEqual([]);
    const options = [{ reportHazards: true }];
    expect(summarize(lint(code, { rule, options }))).toEqual([`1 ${rule}`]);
  });

  it('gives way to a finer option that is set', () => {
    const options = [{ reportHazards: true, allowDeclared: true }];
    expect(lint(code, { rule, options })).toEqual([]);
  });
});
