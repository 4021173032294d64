import { describe, expect, it } from 'vitest';
import { writeFiles } from '../support/project';
import { eslint, NODE_24, projectIn, read, run, runTool, TSCONFIG } from './support/installs';
import { ESLINT_CONFIGS, snippetWith } from './support/snippets';

const SCRIPT =
  'export class A { /** @final */ id() {} }\nexport class B extends A { /** @override */ id() { return 1; } }';

it.each(ESLINT_CONFIGS)('the config at $place runs as it is written', ({ code }) => {
  const folder = projectIn('tools', { 'eslint.config.mjs': code, 'src/script.js': SCRIPT });
  const isOn = !code.includes('openProjects: false');
  // Settings are read only where a rule runs.
  const loadsRules = /configs\.(?:recommended|strict)/.test(code);
  const rule = ['--plugin', 'inheritance', '--rule', 'inheritance/no-override-final: error'];
  expect(eslint(folder, ['.', ...(loadsRules ? [] : rule)], { node: NODE_24 })).toMatchObject({
    status: isOn ? 1 : 0,
    reports: isOn ? ['src/script.js:2 no-override-final'] : [],
  });
});

it.each([false, true])('the decorator works, with experimentalDecorators %s', (isOn) => {
  const folder = projectIn('tools', {
    'tsconfig.json': {
      ...TSCONFIG,
      compilerOptions: { ...TSCONFIG.compilerOptions, experimentalDecorators: isOn, noEmit: true },
    },
    'src/money.ts': snippetWith('export const final'),
    'src/euro.ts': `
      import { final, Money } from './money';
      export class Euro extends Money {
        @final round(): void {}
      }`,
  });
  expect(runTool(folder, 'tsc', [])).toMatchObject({ status: 0, output: '' });
  expect(eslint(folder, ['src']).reports).toEqual(['src/euro.ts:2 no-override-final']);
});

describe('documentation tools know the tags:', () => {
  /** A library with a method under each tag. `@hidden` is TypeDoc's. */
  function library(files) {
    const folder = projectIn('tools', {});
    const listTags = "console.log(require('eslint-plugin-inheritance').tags.join())";
    const tags = run(folder, process.execPath, ['-e', listTags]).stdout.trim().split(',');
    expect(tags).toEqual(expect.arrayContaining(['final', 'callSuper', 'hide']));
    const methods = tags
      .filter((tag) => tag !== 'hidden')
      .map((tag) => `  /**\n   * See {@link Stream}.\n   * @${tag}\n   */\n  ${tag}(): void {}`);
    const compilerOptions = {
      ...TSCONFIG.compilerOptions,
      declaration: true,
      rootDir: 'src',
      outDir: 'dist',
    };
    writeFiles(folder, {
      'package.json': { name: 'library', version: '1.0.0' },
      'tsconfig.json': { ...TSCONFIG, compilerOptions },
      'src/index.ts': `/** @public */\nexport class Stream {\n${methods.join('\n')}\n}\n`,
      ...files,
    });
    return folder;
  }

  it('eslint-plugin-jsdoc', () => {
    const config = snippetWith('definedTags').replace(
      'inheritance.configs.recommended,',
      '{ ...inheritance.configs.base, plugins: {} },',
    );
    const reportsWith = (text) =>
      eslint(library({ 'eslint.config.mjs': text }), ['src/index.ts'], { node: NODE_24 });
    expect(reportsWith(config)).toMatchObject({ status: 0, reports: [] });
    expect(reportsWith(config.replace('inheritance.tags', '[]')).status).toBe(1);
  });

  const FILES = {
    'eslint.config.mjs': `
      import parser from '@typescript-eslint/parser';
      import tsdoc from 'eslint-plugin-tsdoc';
      export default [{ files: ['**/*.ts'], languageOptions: { parser }, plugins: { tsdoc }, rules: { 'tsdoc/syntax': 'error' } }];`,
    'api-extractor.json': {
      mainEntryPointFilePath: 'dist/index.d.ts',
      apiReport: { enabled: false },
      docModel: { enabled: true },
      dtsRollup: { enabled: false },
    },
  };

  const forTypeDoc = snippetWith('"typedoc/tsdoc.json"');
  const forApiExtractor = snippetWith('tsdoc-base.json');

  it.each([
    ['eslint', ['src'], [forTypeDoc, forApiExtractor, forTypeDoc.replace(/"typedoc.*?, /, '')]],
    ['typedoc', ['src/index.ts', '--emit', 'none', '--treatWarningsAsErrors'], [forTypeDoc]],
    ['api-extractor', ['run'], [forApiExtractor]],
  ])('%s, with the documented tsdoc.json', (tool, args, configs) => {
    const folder = library(FILES);
    expect(runTool(folder, 'tsc', []).status).toBe(0);
    expect(runTool(folder, tool, args).output).toContain('@callSuper');
    for (const text of configs) {
      writeFiles(folder, { 'tsdoc.json': text });
      const { status, output } = runTool(folder, tool, args);
      expect(status, output).toBe(0);
    }
  });

  it("and TypeDoc's own tags keep their meaning", () => {
    const folder = library({
      ...FILES,
      'tsdoc.json': forTypeDoc,
      'src/index.ts': `
        /** @category Streams */
        export class Stream {
          /** @hidden */
          secret(): void {}
          /** @final */
          shown(): void {}
        }`,
    });
    const args = ['src/index.ts', '--json', 'api.json', '--treatWarningsAsErrors'];
    const { status, output } = runTool(folder, 'typedoc', args);
    expect(status, output).toBe(0);
    const [stream] = JSON.parse(read(folder, 'api.json')).children;
    expect(stream.children.map(({ name }) => name)).toEqual(['constructor', 'shown']);
    expect(runTool(folder, 'eslint', ['src'])).toMatchObject({ status: 0, output: '' });
  });
});
