import { describe, expect, it } from 'vitest';
import { dedent } from '../support/project';
import { eslint, NODE_24, projectIn, read, runTool, TSCONFIG } from './support/installs';
import { namedSnippet, snippetWith } from './support/snippets';

const BASE = `
  export class Base {
    /** @callSuper last */
    close() {}
    /** @callSuper */
    open() {}
  }`;

/** A call is missing in line 4, with an autofix. In line 7 it takes code paths to see that. */
const LEAF = dedent(`
  import { Base } from './base';
  export class Leaf extends Base {
    label = 'é😀';
    close() {
      this.label = '';
    }
    open() {
      if (this.label) super.open();
    }
  }`);
const FIXED = LEAF.replace("this.label = '';", '$&\n    super.close();');
const JS_PROJECT = { 'tsconfig.json': null, 'src/widget.ts': null, 'src/base.js': BASE };

const lint = (folder, ...args) => eslint(folder, args, { node: NODE_24 });
const reportsAt = (file, offset = 0) =>
  [4, 7].map((line) => `${file}:${line + offset} require-super-init`).sort();

const BABEL = `
  import parser from '@babel/eslint-parser';
  import inheritance from 'eslint-plugin-inheritance';
  const parserOptions = { requireConfigFile: false, babelOptions: { presets: ['@babel/preset-flow'] } };
  export default [inheritance.configs.recommended, { languageOptions: { parser, parserOptions } }];`;

describe('with no tsconfig and no typed linting', () => {
  it.each([
    ['espree', snippetWith('export default [inheritance.configs.recommended];')],
    ['typescript-eslint', snippetWith('tseslint.configs.recommended,')],
    ['Babel', BABEL],
  ])('%s reports and fixes', (_, config) => {
    const files = { ...JS_PROJECT, 'eslint.config.mjs': config, 'src/leaf.js': LEAF };
    const folder = projectIn('tools', files);
    expect(lint(folder, '.')).toMatchObject({ reports: reportsAt('src/leaf.js'), stderr: '' });
    lint(folder, '.', '--fix');
    expect(read(folder, 'src/leaf.js')).toBe(FIXED);
  });

  it('Flow is passed over', () => {
    const folder = projectIn('tools', {
      ...JS_PROJECT,
      'eslint.config.mjs': BABEL,
      'src/marked.js': `// @flow\n${FIXED.replace('super.close', '$&<string>')}`,
      'src/unmarked.js': LEAF.replace('close()', 'close(options: ?{| force: boolean |})'),
    });
    expect(lint(folder, '.')).toMatchObject({ status: 0, reports: [], stderr: '' });
  });
});

const COMPONENTS = {
  'src/Leaf.vue': [
    2,
    `<template><p /></template>\n<script lang="ts">\n${LEAF}\n</script>\n<script setup lang="ts">\nconst n = 1;\n</script>\n`,
  ],
  'src/Script.vue': [1, `<script>\n${LEAF}\n</script>\n`],
  'src/Leaf.svelte': [
    2,
    `<p>{1}</p>\n<script lang="ts" module>\n${LEAF}\n</script>\n<script lang="ts">\nlet n = 1;\n</script>\n`,
  ],
  'src/Leaf.astro': [1, `---\n${LEAF}\n---\n<p>{1}</p>\n`],
  'src/leaf.gts': [
    1,
    `const Top = <template>a</template>;\n${LEAF.replace(/\}$/, '  <template>{{this.label}}</template>\n}')}\n`,
  ],
};
const COMPONENT_FILES = {
  'src/base.ts': BASE,
  'src/Plain.vue': '<template><p /></template>\n',
  'src/Plain.svelte': '<p>{1}</p>\n',
  ...Object.fromEntries(Object.entries(COMPONENTS).map(([file, [, text]]) => [file, text])),
};
const componentReports = (files) =>
  files.flatMap((file) => reportsAt(file, COMPONENTS[file][0])).sort();

const TYPED = `
  { languageOptions: { parserOptions: { projectService: true, extraFileExtensions: ['.vue', '.svelte', '.astro', '.gts'] } } },
  { settings: { inheritance: { openProjects: false } } },
];`;

it.each([
  ['without typed linting', snippetWith('svelte-eslint-parser')],
  ['with typed linting', snippetWith('svelte-eslint-parser').replace(/^\];$/m, TYPED)],
])('components are checked and fixed %s', (_, config) => {
  const compilerOptions = { ...TSCONFIG.compilerOptions, module: 'preserve', allowJs: true };
  const folder = projectIn('tools', {
    ...COMPONENT_FILES,
    'eslint.config.mjs': config,
    'tsconfig.json': { ...TSCONFIG, compilerOptions },
  });
  expect(lint(folder, 'src').reports).toEqual(componentReports(Object.keys(COMPONENTS)));
  lint(folder, 'src', '--fix');
  for (const [file, [, text]] of Object.entries(COMPONENTS)) {
    expect(read(folder, file)).toBe(text.replace("this.label = '';", '$&\n    super.close();'));
  }
});

it.each(['oxlint.config.ts', '.oxlintrc.json'])('oxlint reports and fixes with %s', (config) => {
  const folder = projectIn('tools', {
    ...COMPONENT_FILES,
    'package.json': { name: 'app', type: 'module' },
    'tsconfig.json': { compilerOptions: { types: [] } },
    [config]: namedSnippet(config),
    'src/leaf.ts': LEAF,
  });
  const { status, stdout } = runTool(folder, 'oxlint', ['--format', 'json', 'src']);
  const reports = JSON.parse(stdout)
    .diagnostics.filter(({ code }) => !code?.startsWith('eslint('))
    .map(
      ({ filename, labels, code, message }) =>
        `${filename}:${labels[0]?.span.line} ${code?.slice('inheritance('.length, -1) ?? message}`,
    );
  const components = Object.keys(COMPONENTS).filter((file) => !file.endsWith('.gts'));
  expect({ status, reports: reports.sort() }).toEqual({
    status: 1,
    reports: [...componentReports(components), ...reportsAt('src/leaf.ts')].sort(),
  });
  runTool(folder, 'oxlint', ['--fix', 'src']);
  for (const file of ['src/leaf.ts', ...components]) expect(read(folder, file)).toContain(FIXED);
});

it.each(['recommended', 'base'])("%s leaves angular-eslint's inline templates to it", (config) => {
  const folder = projectIn('tools', {
    'eslint.config.mjs': `
      import template from '@angular-eslint/eslint-plugin-template';
      import templateParser from '@angular-eslint/template-parser';
      import parser from '@typescript-eslint/parser';
      import { configs } from 'eslint-plugin-inheritance';
      export default [
        { files: ['**/*.ts'], languageOptions: { parser }, processor: template.processors['extract-inline-html'] },
        { files: ['**/*.html'], languageOptions: { parser: templateParser }, plugins: { template }, rules: { 'template/banana-in-box': 'error' } },
        configs.${config},
        configs.recommended,
      ];`,
    'src/base.ts': BASE,
    'src/leaf.component.ts': LEAF.replace(
      'export',
      "import { Component } from '@angular/core';\n@Component({ template: '<a ([b])=\"c\"></a>' })\n$&",
    ),
  });
  expect(lint(folder, 'src').reports).toEqual([
    'src/leaf.component.ts:3 template/banana-in-box',
    ...reportsAt('src/leaf.component.ts', 2),
  ]);
});
