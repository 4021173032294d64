import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { writeFiles } from '../support/project';
import {
  CONFIG,
  CONFIGS,
  eslint,
  FIXABLE,
  projectIn,
  run,
  TSCONFIG,
  UNFIXABLE,
  UNTYPED_CONFIG,
  WIDGET,
} from './support/installs';

const SOURCES = {
  'src/badge.ts': UNFIXABLE,
  'src/panel.ts': FIXABLE,
  'src/frozen.ts':
    "import { Widget } from './widget';\nexport class Frozen extends Widget { dispose(): void { throw new Error(); } }",
  'src/app.ts': "import { Frozen } from './frozen';\nnew Frozen().dispose();",
};
const REPORTS = [
  'src/app.ts:2 no-hidden-member-access',
  'src/badge.ts:3 no-override-final',
  'src/frozen.ts:2 prefer-composition-over-deletion',
  'src/panel.ts:4 require-super-init',
];

describe('as a CI gate', () => {
  it('exits with 0 when clean, 1 on a report and 2 on a bad config', () => {
    expect(eslint(projectIn('eslint-10', {}), ['.']).status).toBe(0);
    expect(eslint(projectIn('eslint-10', SOURCES), ['.']).status).toBe(1);
    const config = CONFIG.replace('];', ', { settings: { inheritance: { presets: 1 } } }];');
    expect(eslint(projectIn('eslint-10', { 'eslint.config.mjs': config }), ['.'])).toMatchObject({
      status: 2,
      output: expect.stringContaining('Invalid `settings.inheritance.presets`'),
    });
  });

  it('names a broken tsconfig once, under no rule, and goes on', () => {
    const tsconfig = { ...TSCONFIG, extends: './gone.json' };
    const files = { ...SOURCES, 'eslint.config.mjs': UNTYPED_CONFIG, 'tsconfig.json': tsconfig };
    const { reports, stderr } = eslint(projectIn('eslint-10', files), ['.']);
    expect(reports).toEqual(REPORTS);
    expect(stderr.match(/tsconfig\.json: Cannot read file '.*gone\.json'/g)).toHaveLength(1);
  });

  it.each(CONFIGS)(
    'gives the same reports with two threads, in any order, and file by file, %s',
    (_, config) => {
      const folder = projectIn('eslint-10', { ...SOURCES, 'eslint.config.mjs': config });
      const files = Object.keys(SOURCES);
      for (const args of [['.'], ['.', '--concurrency', '2'], files, files.toReversed()]) {
        expect(eslint(folder, args).reports).toEqual(REPORTS);
      }
      expect(files.flatMap((file) => eslint(folder, [file]).reports).sort()).toEqual(REPORTS);
    },
  );

  it.each(['before', 'after'].flatMap((when) => CONFIGS.map((config) => [when, ...config])))(
    'gives the same reports package by package, %s a monorepo is built, %s',
    (when, _, config) => {
      const compilerOptions = {
        ...TSCONFIG.compilerOptions,
        composite: true,
        rootDir: 'src',
        outDir: 'dist',
      };
      const fromCore = (code) => code.replace('./widget', 'core');
      const folder = projectIn('eslint-10', {
        'eslint.config.mjs': config,
        'src/widget.ts': null,
        'tsconfig.json': { files: [], references: [{ path: 'core' }, { path: 'app' }] },
        'core/package.json': { name: 'core', main: 'dist/widget.js', types: 'dist/widget.d.ts' },
        'core/tsconfig.json': { compilerOptions, include: ['src'] },
        'core/src/widget.ts': WIDGET,
        'core/src/badge.ts': UNFIXABLE,
        'app/package.json': { name: 'app' },
        'app/tsconfig.json': {
          compilerOptions,
          include: ['src'],
          references: [{ path: '../core' }],
        },
        'app/src/panel.ts': fromCore(FIXABLE),
        'app/src/badge.ts': fromCore(UNFIXABLE),
      });
      fs.mkdirSync(path.join(folder, 'node_modules'));
      fs.symlinkSync(path.join(folder, 'core'), path.join(folder, 'node_modules/core'));
      if (when === 'after') {
        expect(
          run(folder, process.execPath, ['../node_modules/typescript/bin/tsc', '-b']),
        ).toMatchObject({ status: 0 });
      }
      const expected = [
        'app/src/badge.ts:3 no-override-final',
        'app/src/panel.ts:4 require-super-init',
        'core/src/badge.ts:3 no-override-final',
      ];
      expect(eslint(folder, ['app/src', 'core/src']).reports).toEqual(expected);
      expect(
        ['app', 'core'].flatMap(
          (name) => eslint(folder, ['src'], { cwd: path.join(folder, name) }).reports,
        ),
      ).toEqual(expected);
    },
  );

  it('can be adopted with bulk suppressions, which let only new violations fail', () => {
    const folder = projectIn('eslint-10', SOURCES);
    eslint(folder, ['.', '--suppress-all']);
    // ESLint records errors only.
    const warning = 'src/frozen.ts:2 prefer-composition-over-deletion';
    expect(eslint(folder, ['.'])).toMatchObject({ status: 0, reports: [warning] });
    writeFiles(folder, { 'src/new.ts': UNFIXABLE });
    expect(eslint(folder, ['.'])).toMatchObject({
      status: 1,
      reports: [warning, 'src/new.ts:3 no-override-final'],
    });
  });
});
