import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { writeFiles } from '../support/project';
import {
  eslint,
  projectIn,
  read,
  ROOT,
  run,
  UNFIXABLE,
  UNTYPED_CONFIG,
  WIDGET,
} from './support/installs';

const OPEN = WIDGET.replace('@final', '');
const REPORTS = ['src/badge.ts:3 no-override-final'];
const FILES = {
  'eslint.config.mjs': UNTYPED_CONFIG,
  'src/widget.ts': OPEN,
  'src/badge.ts': UNFIXABLE,
  'src/other.ts': 'export const one = 1;',
};
const ESLINTRC = {
  'eslint.config.mjs': null,
  '.eslintrc.json': read(ROOT, '.eslintrc.example.json'),
};

it.each([
  ['eslint-8', 'an eslintrc', ESLINTRC, []],
  ['eslint-8', 'a flat config', {}, []],
  ['eslint-9', 'a flat config', {}, []],
  ['eslint-10', 'a flat config', {}, []],
  ['eslint-10', 'two threads', {}, ['--concurrency', '2']],
])(
  '--cache follows a base, and outlives another edit, under %s with %s',
  (name, _, files, flags) => {
    const folder = projectIn(name, { ...FILES, ...files });
    const lintAfter = (changes) => {
      writeFiles(folder, changes);
      const { reports, stderr } = eslint(folder, ['--cache', '--debug', ...flags, '.']);
      return { reports, isCached: /Skipping file since.*badge\.ts/.test(stderr) };
    };
    expect(lintAfter({})).toEqual({ reports: [], isCached: false });
    expect(lintAfter({ 'src/widget.ts': WIDGET })).toEqual({ reports: REPORTS, isCached: false });
    expect(lintAfter({ 'src/other.ts': 'export const one = 11;' })).toEqual({
      reports: REPORTS,
      isCached: true,
    });
    expect(lintAfter({ 'src/widget.ts': OPEN })).toEqual({ reports: [], isCached: false });
  },
);

it('--cache follows a base in a process that lives through the change', () => {
  const folder = projectIn('eslint-10', {
    ...FILES,
    'daemon.mjs': `
      import fs from 'node:fs';
      import { ESLint } from 'eslint';
      for (const text of ${JSON.stringify([OPEN, WIDGET, OPEN])}) {
        fs.writeFileSync('src/widget.ts', text);
        const [{ errorCount }] = await new ESLint({ cache: true }).lintFiles(['src/badge.ts']);
        console.log(errorCount);
      }`,
  });
  expect(run(folder, process.execPath, ['daemon.mjs']).output).toBe('0\n1\n0\n');
});

it('only a run with --cache reads the files that it does not lint', () => {
  const folder = projectIn('eslint-10', {
    ...FILES,
    'node_modules/.keep': ' ',
    'far/away.ts': 'export class OutsideTheProject {}',
  });
  const hasReadAfter = (...flags) => {
    eslint(folder, [...flags, 'src/badge.ts']);
    const index = path.join(folder, 'node_modules/.cache/eslint-plugin-inheritance');
    return (fs.existsSync(index) ? fs.readdirSync(index) : []).some((name) =>
      read(index, name).includes('OutsideTheProject'),
    );
  };
  expect(hasReadAfter()).toBe(false);
  expect(hasReadAfter('--cache')).toBe(true);
});
