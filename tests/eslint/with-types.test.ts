import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { examplesIn, readPage } from '../support/doc-examples';
import { configs, lint } from '../support/lint';
import { watchNotices } from '../support/notices';
import { startNewProcess } from '../support/processes';
import { BASE, OPTIONS, subclassOf, untypedProject } from '../support/untyped';

describe('without typed linting', () => {
  it.each(fs.readdirSync(new URL('../../docs/rules', import.meta.url)))(
    'the examples of %s get the same reports and fixes, also from an index',
    (page) => {
      const compilerOptions = { ...OPTIONS, strict: true, allowJs: true, moduleDetection: 'force' };
      const globals = 'declare const console: { log(...values: unknown[]): void };';
      const project = {
        'tsconfig.json': { compilerOptions },
        'globals.d.ts': globals,
        'node_modules/.keep': '',
      };
      const examples = examplesIn(readPage(`docs/rules/${page}`));
      const isExplicit = `inheritance/${page.replace('.md', '')}` in configs.explicit.rules;
      const config = isExplicit ? 'explicit' : 'strict';
      const only = [configs['disable-type-checked'], { rules: configs[config].rules }];
      const typed = examples.map(({ code, file, files }) => lint(code, { file, files, config }));
      examples.forEach(({ code, file, files }, index) => {
        const { messages } = untypedProject({ ...project, ...files, [file]: code }, ...only);
        expect(messages(file, code)).toEqual(typed[index]);
        startNewProcess();
        expect(messages(file, code)).toEqual(typed[index]);
      });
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
});

it('stops a run on invalid settings', () => {
  expect(() => lint('', { settings: { preset: true } })).toThrow(
    'Invalid `settings.inheritance.preset`',
  );
});
