import { describe, expect, it } from 'vitest';
import { lint } from '../../support/lint';
import { folderWith } from '../../support/project';

const CODE = `
  class Entry {
    constructor(values: object) {
      Object.assign(this, values);
    }
  }
  export class Book extends Entry {
    title?: string;
  }`;

/** What the field gets: no report, a report with an autofix, or one with only a suggestion. */
function outcome({ files = {}, settings, ...compilerOptions }, code = CODE) {
  const reports = lint(code, {
    folder: `${folderWith(files)}/src`,
    compilerOptions,
    settings,
    config: 'strict',
  });
  return reports.map(({ fix, suggestions }) => (fix ? 'fix' : suggestions && 'suggestion')).join();
}

const uses = (dependencies, scripts) => ({ 'package.json': { dependencies, scripts } });
const next = { target: 'es2017', plugins: [{ name: 'next' }] };
const babelrc = (options = {}) => ({
  '.babelrc': { presets: [['@babel/preset-typescript', options]] },
});

describe('a bare field', () => {
  it.each([
    ['React Native, by a condition', { customConditions: ['react-native'] }],
    ['React Native, by `jsx`', { jsx: 'react-native' }],
    ['Expo', { files: uses({ expo: '~57.0.0' }) }],
    ["Babel's preset", { files: babelrc() }],
    ['Babel in package.json', { files: { 'package.json': { babel: babelrc()['.babelrc'] } } }],
    ["Babel's preset as a dependency", { files: uses({ '@babel/preset-typescript': '^7' }) }],
    ['Babel, beside `erasableSyntaxOnly`', { files: babelrc(), erasableSyntaxOnly: true }],
    [
      'Next with webpack',
      { ...next, files: uses({ next: '16.5' }, { b: 'next build --webpack' }) },
    ],
    ['Next 15', { ...next, files: uses({ next: '^15.1.0' }) }],
    ['Vite without a target', { target: undefined, files: uses({ vite: '^8' }) }],
    [
      'Vite, old target',
      { target: 'es2020', erasableSyntaxOnly: true, files: uses({ vite: '8' }) },
    ],
    ['tsc that emits', { target: 'es2020', erasableSyntaxOnly: true, noEmit: false, outDir: 'o' }],
    ['an explicit option', { erasableSyntaxOnly: true, useDefineForClassFields: false }],
    ['the setting for Babel', { settings: { build: 'babel' } }],
    ['the setting for tsc, against a sign', { ...next, settings: { build: 'tsc' } }],
  ])('is erased under %s', (_, setup) => {
    expect(outcome(setup)).toBe('');
  });

  it.each([
    ['Next', next],
    ['Next 15 with Turbopack', { ...next, files: uses({ next: '15' }, { d: 'next dev --turbo' }) }],
    ['type stripping', { target: 'es2020', erasableSyntaxOnly: true }],
    ['Bun', { target: 'es2020', files: uses({ '@types/bun': 'latest' }) }],
    ['Deno', { target: 'es2020', files: { 'deno.json': {} } }],
    ['Vite with a new target', { files: uses({ vite: '^8' }) }],
    ['the setting', { target: 'es2020', settings: { build: 'strip-types' } }],
    ['a broken package.json', { files: { 'package.json': '{ "dependencies": ' } }],
    ['an odd package.json', { files: { 'package.json': { dependencies: 3, scripts: null } } }],
  ])('is defined, and fixed, under %s', (_, setup) => {
    expect(outcome(setup)).toBe('fix');
  });

  it.each([
    ['`allowDeclareFields`', { target: 'es2020', files: babelrc({ allowDeclareFields: true }) }],
    ['Babel 8', { files: { ...babelrc(), ...uses({ '@babel/core': '^8.0.0' }) } }],
    ['tsc, with Babel for the tests', { files: babelrc(), noEmit: false, outDir: 'out' }],
    ['a Babel config of unknown presets', { files: { 'babel.config.js': 'export * from "x"' } }],
    ['a setting against the sign', { jsx: 'react-native', settings: { build: 'strip-types' } }],
  ])('is defined, but not fixed, under %s', (_, setup) => {
    expect(outcome(setup)).toBe('suggestion');
  });

  it('stays under Babel where it is decorated, and is not fixed', () => {
    const code = CODE.replace('title', '@column title') + '\n  declare const column: any;';
    expect(outcome({ experimentalDecorators: true, settings: { build: 'babel' } }, code)).toBe(
      'suggestion',
    );
  });
});

it('an unknown build is refused by name', () => {
  expect(() => outcome({ settings: { build: 'swc' } })).toThrow(
    '`settings.inheritance.build`: expected one of "tsc", "babel", "strip-types", got "swc"',
  );
});
