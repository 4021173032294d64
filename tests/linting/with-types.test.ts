import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { examplesIn, readPage } from '../support/doc-examples';
import { configs, lint } from '../support/lint';
import { watchNotices } from '../support/notices';
import { BASE, OPTIONS, subclassOf, untypedProject } from '../support/untyped';

describe('without typed linting', () => {
  it.each(fs.readdirSync(new URL('../../docs/rules', import.meta.url)))(
    'the examples of %s get the same reports and fixes',
    (page) => {
      const compilerOptions = { ...OPTIONS, strict: true, allowJs: true, moduleDetection: 'force' };
      const globals = 'declare const console: { log(...values: unknown[]): void };';
      const project = { 'tsconfig.json': { compilerOptions }, 'globals.d.ts': globals };
      const examples = examplesIn(readPage(`docs/rules/${page}`));
      const isExplicit = `inheritance/${page.replace('.md', '')}` in configs.explicit.rules;
      const config = isExplicit ? 'explicit' : 'strict';
      const only = [configs['disable-type-checked'], { rules: configs[config].rules }];
      const typed = examples.map(({ code, file, files }) => lint(code, { file, files, config }));
      const untyped = examples.map(({ code, file, files }) =>
        untypedProject({ ...project, ...files, [file]: code }, ...only).messages(file, code),
      );
      expect(untyped).toEqual(typed);
      expect(typed.flat()).not.toEqual([]);
    },
  );

  it('`openProjects: false` gives one notice and no report', () => {
    const notices = watchNotices();
    const project = untypedProject(
      { 'base.js': BASE, 'leaf.js': subclassOf('./base') },
      { settings: { inheritance: { openProjects: false } } },
    );
    expect([...project.lint('base.js'), ...project.lint('leaf.js')]).toEqual([]);
    expect(notices).toEqual([expect.stringContaining('`settings.inheritance.openProjects`')]);
  });

  it.each([
    [false, 'export const add = (a: number, b: number) => a + b; // no class'],
    [false, "export * from './other';"],
    [false, "import { A } from './other'; export type B = A[]; export const all = [A];"],
    [true, 'export const forget = (map) => map["clear"] = null;'],
    [false, 'module.exports = { size: 2 };'],
    [true, 'module.exports.close();'],
    [true, 'export const A = class {};'],
    [true, 'export const forget = (map: Map<string, 1>) => delete map.clear;'],
    [true, "import { shared } from './other'; shared.close();"],
    [true, "import { shared } from './other'; export const { close } = shared;"],
    [true, 'export const close = (stream: GlobalStream) => stream.close();'],
    [true, 'function A() {} A.prototype.close = null;'],
  ])('the project is opened (%s) for: %s', (isOpened, code) => {
    const notices = watchNotices();
    const tsconfig = { compilerOptions: { ...OPTIONS, strict: 1 } };
    untypedProject({ 'tsconfig.json': tsconfig, 'case.ts': code }).lint('case.ts');
    expect(notices).toHaveLength(isOpened ? 1 : 0);
  });
});

it('stops a run on invalid settings', () => {
  expect(() => lint('', { settings: { preset: true } })).toThrow(
    'Invalid `settings.inheritance.preset`',
  );
});
