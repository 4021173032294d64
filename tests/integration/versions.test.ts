import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { examplesIn, readPage } from '../support/doc-examples';
import {
  ENVIRONMENTS,
  eslint,
  FIXABLE,
  HOME,
  NODE_24,
  NODES,
  projectIn,
  read,
  ROOT,
  run,
  TSCONFIG,
} from './support/installs';

/** The source and its tests, copied to where imports find an environment's ESLint and TypeScript. */
function runRuleTests(environment, node, env) {
  const folder = fs.mkdtempSync(path.join(HOME, environment, 'checkout-'));
  for (const part of ['src', 'tests/rules', 'tests/libraries', 'tests/support']) {
    fs.cpSync(path.join(ROOT, part), path.join(folder, part), { recursive: true });
  }
  const vitest = path.join(ROOT, 'node_modules/vitest/vitest.mjs');
  return run(
    folder,
    node,
    [vitest, 'run', '--no-isolate', '--testTimeout=120000', '--reporter=dot'],
    env,
  );
}

it('has the versions that it claims to test', () => {
  const versionOf = (environment, name) =>
    JSON.parse(read(path.join(HOME, environment), `node_modules/${name}/package.json`)).version;
  const versions = ENVIRONMENTS.map(
    (each) => `${versionOf(each, 'eslint')} ${versionOf(each, 'typescript')}`,
  );
  expect(versions.join()).toMatch(/^8\.57\.\d+ 5\.0\.\d+,9\.\S+ 6\.0\.\d+,10\.\S+ 6\.0\.\d+$/);
  expect(run(HOME, NODE_24, ['--version']).stdout).toMatch(/^v24\./);
});

describe.each(NODES)('the rule tests, on %s', (_, node) => {
  it.each(ENVIRONMENTS)('pass under %s', (environment) => {
    const { status, output } = runRuleTests(environment, node);
    expect(status, output.slice(-4000)).toBe(0);
  });
});

it('lints and fixes the script of a Vue component', () => {
  const script = FIXABLE.replaceAll('\n  ', '\n');
  const folder = projectIn('eslint-10', {
    'eslint.config.mjs': `
      import parser from '@typescript-eslint/parser';
      import inheritance from 'eslint-plugin-inheritance';
      import vueParser from 'vue-eslint-parser';
      export default [
        inheritance.configs.recommended,
        { files: ['**/*.vue'], languageOptions: { parser: vueParser, parserOptions: { parser, projectService: true, extraFileExtensions: ['.vue'] } } },
      ];`,
    'src/Panel.vue': `<template>\n  <p>Panel</p>\n</template>\n<script lang="ts">${script}\n</script>\n`,
    'src/Plain.vue': '<template><p /></template>\n',
  });
  const { files, reports } = eslint(folder, ['src/Panel.vue', 'src/Plain.vue']);
  expect(reports).toEqual(['src/Panel.vue:8 require-super-init']);
  expect(files[0].messages).toMatchObject([{ column: 3, endColumn: 10 }]);
  expect(eslint(folder, ['src/Panel.vue', '--fix']).status).toBe(0);
  expect(read(folder, 'src/Panel.vue')).toContain(
    '    this.open = false;\n    super.dispose();\n  }',
  );
});

it("gives the same reports on typescript-eslint's TypeScript 7 backend", () => {
  const examples = fs
    .readdirSync(path.join(ROOT, 'docs/rules'))
    .flatMap((page) => examplesIn(readPage(`docs/rules/${page}`)))
    .map(({ file, code }, index) => [`src/${index}-${file}`, `${code}export {};`]);
  const reportsWith = (projectService) => {
    const folder = projectIn('eslint-10', {
      'eslint.config.mjs': `
        import { configs } from 'eslint-plugin-inheritance';
        export default [configs.base, configs.strict, { languageOptions: { parserOptions: { projectService: ${projectService} } } }];`,
      'tsconfig.json': {
        ...TSCONFIG,
        compilerOptions: { ...TSCONFIG.compilerOptions, allowJs: true, noEmit: true },
      },
      ...Object.fromEntries(examples),
    });
    const { reports, status, output } = eslint(folder, ['src']);
    expect(status, output).toBe(1);
    return reports;
  };
  expect(reportsWith("{ EXPERIMENTAL_backend: 'tsgo' }")).toEqual(reportsWith('true'));
});
