import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { folderWith, writeFiles } from '../support/project';
import {
  CONFIG,
  CONFIGS,
  ENVIRONMENTS,
  eslint,
  FIXABLE,
  HOME,
  NODES,
  projectIn,
  read,
  ROOT,
  run,
  TARBALL,
  TSCONFIG,
  WIDGET,
} from './support/installs';

const PANEL = { 'src/panel.ts': FIXABLE };
const REPORT = ['src/panel.ts:4 require-super-init'];

describe.each(NODES)('the tarball, on %s', (_, node) => {
  const setUps = ENVIRONMENTS.flatMap((each) => CONFIGS.map((config) => [each, ...config]));
  it.each(setUps)('reports and fixes with a flat config under %s, %s', (environment, _, config) => {
    const folder = projectIn(environment, { ...PANEL, 'eslint.config.mjs': config });
    const options = { node, env: { ESLINT_USE_FLAT_CONFIG: 'true' } };
    expect(eslint(folder, ['.'], options)).toMatchObject({ status: 1, reports: REPORT });
    expect(eslint(folder, ['.', '--fix'], options)).toMatchObject({ status: 0, reports: [] });
    expect(read(folder, 'src/panel.ts')).toContain('this.open = false;\n    super.dispose();');
  });

  it('works with the example eslintrc as it is', () => {
    const files = {
      ...PANEL,
      'eslint.config.mjs': null,
      '.eslintrc.json': read(ROOT, '.eslintrc.example.json'),
      'tool.js': 'class A { init() { this.n = 1; } }\nclass B extends A { init() {} }',
    };
    expect(eslint(projectIn('eslint-8', files), ['.'], { node })).toMatchObject({
      status: 1,
      reports: [...REPORT, 'tool.js:2 require-super-init'],
    });
  });
});

describe('configs', () => {
  it.each(['eslint-9', 'eslint-10'])(
    'eslint.config.ts compiles without a cast and runs under %s',
    (environment) => {
      const folder = projectIn(environment, {
        ...PANEL,
        'eslint.config.mjs': null,
        'package.json': { type: 'module' },
        'src/panel.ts': FIXABLE.replace('./widget', './widget.js'),
        'eslint.config.ts': `
        import { defineConfig } from 'eslint/config';
        import inheritance from 'eslint-plugin-inheritance';
        import tseslint from 'typescript-eslint';
        const settings: inheritance.Settings = { presets: false };
        export const viaTypeScriptEslint = tseslint.config(inheritance.configs.base, inheritance.configs.strict, { plugins: { inheritance } });
        export default defineConfig(inheritance.configs.base, inheritance.configs.recommended, { plugins: { inheritance }, settings: { inheritance: settings } });`,
        'tsconfig.config.json': {
          compilerOptions: {
            ...TSCONFIG.compilerOptions,
            module: 'nodenext',
            noEmit: true,
            skipLibCheck: true,
          },
          files: ['eslint.config.ts'],
        },
      });
      const tsc = path.join(folder, '../node_modules/typescript/bin/tsc');
      expect(run(folder, process.execPath, [tsc, '-p', 'tsconfig.config.json'])).toMatchObject({
        status: 0,
        output: '',
      });
      expect(eslint(folder, ['.']).reports).toEqual(REPORT);
    },
  );

  it.each([
    [
      'CommonJS',
      'eslint.config.cjs',
      "const { configs } = require('eslint-plugin-inheritance'); module.exports = [configs.base, configs.recommended];",
    ],
    [
      'a named import',
      'eslint.config.mjs',
      "import { configs } from 'eslint-plugin-inheritance'; export default [configs.base, configs.recommended];",
    ],
    [
      "typescript-eslint's typed linting",
      'eslint.config.mjs',
      `import inheritance from 'eslint-plugin-inheritance'; import tseslint from 'typescript-eslint';
      export default [{ files: ['**/*.ts'], ...tseslint.configs.base }, { files: ['**/*.ts'], languageOptions: { parserOptions: { project: true } } }, inheritance.configs.recommended];`,
    ],
  ])('load with %s', (_, file, text) => {
    expect(
      eslint(projectIn('eslint-10', { ...PANEL, 'eslint.config.mjs': null, [file]: text }), ['.'])
        .reports,
    ).toEqual(REPORT);
  });

  it('base does not fail on files outside the tsconfig', () => {
    const folder = projectIn('eslint-10', {
      'dist/out.js': 'class A extends Error {} class B extends A {}',
      'test/plain.ts': 'export const n: number = 1;',
    });
    expect(eslint(folder, ['.'])).toMatchObject({ status: 0, reports: [], stderr: '' });
  });

  it('a jsconfig.json with {} is enough for JavaScript', () => {
    const code = 'class A { init() { this.n = 1; } }\nclass B extends A { init() {} }';
    const folder = projectIn('eslint-10', {
      'tsconfig.json': null,
      'src/widget.ts': null,
      'jsconfig.json': {},
      'src/a.js': code,
    });
    expect(eslint(folder, ['.']).reports).toEqual(['src/a.js:2 require-super-init']);
  });

  it('JSON, Markdown and CSS are passed over', () => {
    const folder = projectIn('eslint-10', {
      'eslint.config.mjs': `
        import css from '@eslint/css';
        import json from '@eslint/json';
        import markdown from '@eslint/markdown';
        import { configs } from 'eslint-plugin-inheritance';
        export default [
          configs.base,
          configs.strict,
          { files: ['**/*.json'], plugins: { json }, language: 'json/json' },
          { files: ['**/*.css'], plugins: { css }, language: 'css/css' },
          { files: ['a.md'], plugins: { markdown }, language: 'markdown/commonmark' },
          { files: ['b.md'], plugins: { markdown }, processor: 'markdown/markdown' },
        ];`,
      'a.css': 'a { color: red }',
      'a.md': '# Title',
      'b.md': '```js\nclass A extends B {}\n```',
    });
    const { status, files, reports } = eslint(folder, ['.']);
    expect({ status, reports }).toEqual({ status: 0, reports: [] });
    expect(files.map(({ filePath }) => path.basename(filePath))).toEqual(
      expect.arrayContaining(['a.css', 'a.md', 'b.md', 'package.json']),
    );
  });
});

/** Typed linting, with the plugin and the parser from two installs. */
function configAcross(pluginHome, parserHome) {
  const load = (home, name) => `createRequire(${JSON.stringify(`${home}/`)})('${name}')`;
  return `
    import { createRequire } from 'node:module';
    const parser = ${load(parserHome, '@typescript-eslint/parser')};
    export default [
      ${load(pluginHome, 'eslint-plugin-inheritance')}.configs.recommended,
      { files: ['**/*.ts'], languageOptions: { parser, parserOptions: { projectService: true } } },
    ];`;
}

describe('the package', () => {
  it(
    "installs from a git URL, keeps the project's TypeScript, and works beside a second one",
    { timeout: 600_000 },
    () => {
      const repository = folderWith({});
      const tracked = run(ROOT, 'git', [
        'ls-files',
        '--cached',
        '--others',
        '--exclude-standard',
      ]).stdout.split('\n');
      for (const file of tracked.filter((each) => each && fs.existsSync(path.join(ROOT, each)))) {
        fs.cpSync(path.join(ROOT, file), path.join(repository, file));
      }
      const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
      for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Test']])
        run(repository, 'git', args);
      const app = folderWith({
        'package.json': { name: 'app', devDependencies: { typescript: '~5.7.3' } },
        'app/tsconfig.json': TSCONFIG,
        'app/eslint.config.mjs': CONFIG,
        'app/src/widget.ts': WIDGET,
        'app/src/panel.ts': FIXABLE,
      });
      const { devDependencies } = JSON.parse(read(ROOT, 'package.json'));
      const peer = `eslint@${devDependencies.eslint}`;
      expect(
        run(app, 'npm', ['install', '--save-dev', `git+${pathToFileURL(repository)}`, peer]),
      ).toMatchObject({ status: 0 });
      expect(read(app, 'node_modules/typescript/package.json')).toContain('"version": "5.7.3"');
      expect(eslint(path.join(app, 'app'), ['.']).reports).toEqual(REPORT);

      // A shared lint config may bring the plugin with a TypeScript of its own, or a parser with one.
      const newer = path.join(HOME, 'eslint-10');
      for (const [pluginHome, parserHome] of [
        [newer, app],
        [app, newer],
        [newer, path.join(HOME, 'eslint-8')],
      ]) {
        writeFiles(app, { 'app/eslint.config.mjs': configAcross(pluginHome, parserHome) });
        expect(eslint(path.join(app, 'app'), ['.']).reports).toEqual(REPORT);
      }
    },
  );

  it.each([
    ['publint', ['run', '--strict', TARBALL]],
    ['attw', [TARBALL]],
  ])('passes %s', (tool, args) => {
    expect(run(ROOT, path.join(ROOT, 'node_modules/.bin', tool), args)).toMatchObject({
      status: 0,
    });
  });

  it('says what to do when its own `typescript` is forced to version 7', () => {
    const folder = folderWith({});
    const installed = path.join(HOME, 'eslint-10/node_modules');
    fs.cpSync(
      path.join(installed, 'eslint-plugin-inheritance'),
      path.join(folder, 'node_modules/eslint-plugin-inheritance'),
      { recursive: true },
    );
    const { dependencies } = JSON.parse(read(ROOT, 'package.json'));
    for (const name of Object.keys(dependencies).filter((each) => !each.includes('typescript'))) {
      fs.symlinkSync(path.join(installed, name), path.join(folder, 'node_modules', name));
    }
    fs.symlinkSync(
      path.join(installed, '@typescript/native'),
      path.join(folder, 'node_modules/typescript'),
    );
    expect(
      run(folder, process.execPath, ['-e', "require('eslint-plugin-inheritance')"]).output,
    ).toMatch(/"typescript" is 7\.[\d.]+ Exempt the plugin from any "overrides"/);
  });
});
