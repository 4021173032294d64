import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { writeFiles } from '../support/project';
import { eslint, projectIn, UNFIXABLE, UNTYPED_CONFIG, WIDGET } from './support/installs';

const FINAL = ['src/badge.ts:3 no-override-final'];

/** A project with a `node_modules` of its own, in which nothing is final yet. */
function projectWithHook(environment) {
  const folder = projectIn(environment, {
    'eslint.config.mjs': UNTYPED_CONFIG,
    'node_modules/.package-lock.json': {},
    'src/widget.ts': WIDGET.replace('@final', ''),
    'src/badge.ts': UNFIXABLE,
  });
  const hook = () => eslint(folder, ['src/badge.ts'], { env: { NODE_DEBUG: 'inheritance' } });
  const cache = path.join(folder, 'node_modules/.cache/eslint-plugin-inheritance');
  return { folder, hook, cache, makeFinal: () => writeFiles(folder, { 'src/widget.ts': WIDGET }) };
}

describe.each([
  ['5.9', 'eslint-9'],
  ['6.0', 'eslint-10'],
])('on TypeScript %s', (_, environment) => {
  it('a hook takes the whole program only at first, and for a finding', () => {
    const { folder, hook, makeFinal } = projectWithHook(environment);
    expect(hook().stderr).toContain('takes the whole program: no index');
    writeFiles(folder, {
      'src/label.ts': 'export const label = new Map([[1, 2]]).size;',
      'src/badge.ts': `${UNFIXABLE}\nimport { label } from './label';\nlabel.toFixed();`,
    });
    expect(hook()).toMatchObject({ reports: [], stderr: '' });
    makeFinal();
    expect(hook()).toMatchObject({ reports: FINAL, stderr: expect.stringContaining('a finding') });
  });
});

it('on another TypeScript, there is no index', () => {
  const { folder, cache } = projectWithHook('eslint-8');
  expect(eslint(folder, ['src/badge.ts']).status).toBe(0);
  expect(fs.existsSync(cache)).toBe(false);
});

it('a cache that is broken, or cannot be written, changes no report and prints nothing', () => {
  const { folder, cache, makeFinal } = projectWithHook('eslint-10');
  expect(eslint(folder, ['src', '--concurrency=2']).status).toBe(0);
  makeFinal();
  const [file, ...others] = fs.readdirSync(cache);
  expect(others).toEqual([]);
  fs.truncateSync(path.join(cache, file), 1000);
  expect(eslint(folder, ['src'])).toMatchObject({ reports: FINAL, stderr: '' });
  fs.rmSync(cache, { recursive: true });
  fs.writeFileSync(cache, 'A file in the place of the folder.');
  expect(eslint(folder, ['src'])).toMatchObject({ reports: FINAL, stderr: '' });
});
