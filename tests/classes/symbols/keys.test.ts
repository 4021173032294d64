import { expect, it } from 'vitest';
import { lint, summarize } from '../../support/lint';

const KEYS = "const KEYS = { SAVE: 'save' } as const;";

it.each([
  ['the file', KEYS, ''],
  ['the same function', '', KEYS],
])('a key is read from a constant object of %s', (_, outside, inside) => {
  const code = `
    class Store { /** @final */ save() {} } ${outside}
    export function patch(store: Store) {
      ${inside} const { SAVE } = KEYS;
      store[SAVE] = () => {};
    }`;
  expect(summarize(lint(code))).toEqual(['4 no-override-final']);
});
