import { expect, it } from 'vitest';
import { configs } from './support/lint';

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
