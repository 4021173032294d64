import fc from 'fast-check';
import { expect } from 'vitest';
import { lint } from './lint';
import { respellings } from './respell';

const SEED = Number(process.env.SEED ?? 1);
/** How many kinds of rewrite each case gets. `REWRITES=9` tries them all. */
const REWRITES = Number(process.env.REWRITES ?? 2);

/** Demands that some code gets the same reports when it is spelled in other ways. */
export function expectSameAnswer(code, setup, files = setup.files) {
  const { file = 'case.ts', settings } = setup;
  const answerTo = (text) =>
    lint(text, setup)
      .map(({ messageId, message }) => messageId ?? message)
      .sort();
  const all = respellings(code, file, { files, settings }, SEED);
  const count = Math.min(REWRITES, all.length);
  const [chosen] = fc.sample(fc.subarray(all, { minLength: count, maxLength: count }), {
    seed: SEED + code.length,
    numRuns: 1,
  });
  const expected = answerTo(code);
  for (const { kind, text } of chosen)
    expect.soft(answerTo(text), `${kind}:\n${text}`).toEqual(expected);
}
