import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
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
function runRuleTests(environment, node) {
  const folder = fs.mkdtempSync(path.join(HOME, environment, 'checkout-'));
  const tests = ['rules', 'program/libraries', 'program/projects', 'support'].map(
    (name) => `tests/${name}`,
  );
  for (const part of ['src', ...tests]) {
    fs.cpSync(path.join(ROOT, part), path.join(folder, part), { recursive: true });
  }
  // The tests' own library does not depend on the versions under test.
  const library = 'node_modules/fast-check';
  fs.mkdirSync(path.join(folder, 'node_modules'));
  fs.symlinkSync(path.join(ROOT, library), path.join(folder, library), 'junction');
  const vitest = path.join(ROOT, 'node_modules/vitest/vitest.mjs');
  const args = [vitest, 'run', '--no-isolate', '--testTimeout=120000', '--reporter=dot'];
  // The unit tests already respell each case.
  return run(folder, node, args, { REWRITES: '0' });
}

it('has the versions that it claims to test', () => {
  const versionOf = (environment, name) =>
    JSON.parse(read(path.join(HOME, environment), `node_modules/${name}/package.json`)).version;
  const versions = ENVIRONMENTS.map(
    (each) => `${versionOf(each, 'eslint')} ${versionOf(each, 'typescript')}`,
  );
  expect(versions.join()).toMatch(/^8\.57\.\d+ 5\.0\.\d+,9\.\S+ 5\.9\.\d+,10\.\S+ 6\.0\.\d+$/);
  expect(run(HOME, NODE_24, ['--version']).stdout).toMatch(/^v24\./);
});

it.each([
  ['eslint-8', ...NODES[0]],
  ['eslint-9', ...NODES[1]],
])('the rule tests pass under %s, on %s', (environment, _, node) => {
  const { status, output } = runRuleTests(environment, node);
  expect(status, output.slice(-4000)).toBe(0);
});

/** A mixin whose typings say little, so that the rules read its script, which no program holds. */
const FORM_CONTROLS = {
  'node_modules/controls/package.json': { name: 'controls', main: 'index.js' },
  'node_modules/controls/index.d.ts': `
    declare class Control { value: string; dispose(): void; }
    export declare class Element { id: string; }
    export declare const FormControl: <T extends new (...args: any[]) => object>(base: T) => (new (...args: any[]) => Control) & T;
    export {};`,
  'node_modules/controls/index.js': `
    export class Element { id = ''; }
    export const FormControl = (base) => {
      class Control extends base {
        #listeners = new Set();
        value = '';
        dispose() { this.#listeners.clear(); }
      }
      return Control;
    };`,
  'src/input.ts': `import { Element, FormControl } from 'controls';
    export class Input extends FormControl(Element) {
      dispose() { this.value = ''; }
    }`,
};

it("gives the same reports on typescript-eslint's TypeScript 7 backend", () => {
  const examples = fs
    .readdirSync(path.join(ROOT, 'docs/rules'))
    .flatMap((page) => examplesIn(readPage(`docs/rules/${page}`)))
    .map(({ file, code }, index) => [`src/${index}-${file}`, `${code}export {};`]);
  const reportsWith = (projectService, env = {}) => {
    const folder = projectIn('eslint-10', {
      'eslint.config.mjs': `
        import { configs } from 'eslint-plugin-inheritance';
        export default [configs.base, configs.strict, { settings: { inheritance: { openProjects: false } }, languageOptions: { parserOptions: { projectService: ${projectService} } } }];`,
      'tsconfig.json': {
        ...TSCONFIG,
        compilerOptions: { ...TSCONFIG.compilerOptions, allowJs: true, noEmit: true },
      },
      ...Object.fromEntries(examples),
      'src/kit.ts':
        "export * from './widget'; export enum Keys { Id = 'id' } export const table = { id: 'id' } as const;",
      'src/through-kit.ts': `import * as kit from './kit';
        export class A extends kit.Widget { [kit.Keys.Id]() { return 'a'; } }
        export class B extends kit.Widget { [kit.table.id]() { return 'b'; } }`,
      'src/panel.ts': FIXABLE,
      ...FORM_CONTROLS,
    });
    const { reports, status, output } = eslint(folder, ['src'], { env });
    expect(status, output).toBe(1);
    expect(reports).toContain('src/through-kit.ts:2 no-override-final');
    expect(reports).toContain('src/through-kit.ts:3 no-override-final');
    expect(reports).toContain('src/input.ts:3 require-super-init');
    // Each pass of a fix is an edit.
    return [reports, eslint(folder, ['--fix-dry-run', 'src'], { env }).reports];
  };
  const expected = reportsWith('true');
  expect(reportsWith("{ EXPERIMENTAL_backend: 'tsgo' }")).toEqual(expected);
  expect(reportsWith('true', { TYPESCRIPT_ESLINT_EXPERIMENTAL_BACKEND: 'tsgo' })).toEqual(expected);
});
