import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import * as parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { configs, summarize } from '../support/lint';
import { startNewProcess } from '../support/processes';
import { compile, folderWith, writeFiles } from '../support/project';
import { BASE, FINAL, OPTIONS, subclassOf, untypedProject } from '../support/untyped';

const OPEN_BASE = BASE.replace('@final', '');
const MISSING_CALL = ['1 require-super-init'];
const GONE = null;
const kit = (body) => `export class Kit { dispose() { ${body} } }`;
const list = (body) => `
  import { frozen } from './frozen';
  export class List { items = []; ${body} }
  export const run = () => frozen().add(1);`;
const frozen = (body) => `
  import { fail } from './fail';
  import { List } from './list';
  class Frozen extends List { add(item) { ${body} } }
  export const frozen = () => new Frozen();`;
const config = (more) => ({ compilerOptions: { ...OPTIONS, ...more } });

/** What each file may hold. The first is what it starts with. */
const STATES = {
  'tsconfig.json': [
    config({ paths: { '@base': ['./barrel.ts'] } }),
    config({ paths: { '@base': ['./open.ts'] } }),
    { ...config(), files: ['tool.ts'] },
    GONE,
  ],
  '.gitignore': [GONE, 'base.ts\nglobal.ts'],
  'package.json': [{ name: 'app' }, { name: 'app', dependencies: { expo: '1' } }],
  'base.ts': [BASE, OPEN_BASE, GONE],
  'open.ts': [OPEN_BASE, BASE],
  'barrel.ts': ["export * from './base';", "export { Base } from './open';", GONE],
  'leaf.ts': [subclassOf('./barrel'), subclassOf('@base'), subclassOf('./Base.vue')],
  'Base.vue': [`<script>${BASE}</script>`, `<script lang="ts">${BASE} type A = 1;</script>`, GONE],
  'global.ts': ['/** @final */ class Global {}', 'class Global {}', GONE],
  'local.ts': ['export class Local extends Global {}'],
  'fail.ts': ["export function fail() { throw new Error('No.'); }", 'export function fail() {}'],
  'list.ts': [list('add(item) { this.items.push(item); }'), list('')],
  'frozen.ts': [frozen('fail();'), frozen('super.add(item);'), frozen("throw new Error('No.');")],
  'node_modules/kit/package.json': [{ name: 'kit' }, { name: 'kit', main: 'other.js' }],
  'node_modules/kit/index.d.ts': ['export declare class Kit { dispose(): void }', GONE],
  'node_modules/kit/index.js': [kit('this.listeners.clear();'), kit(''), GONE],
  'node_modules/kit/other.js': [kit('this.timers.clear();')],
  'tool.ts': [
    "import { Kit } from 'kit'; export class Tool extends Kit { n = 1; dispose() { this.n = 0; } }",
  ],
  'inner/tsconfig.json': [
    { ...config({ useDefineForClassFields: false }), files: [] },
    config(),
    GONE,
  ],
  'inner/entry.ts': [
    `
      class Entry { constructor(values: object) { Object.assign(this, values); } }
      export class Book extends Entry { title?: string; }`,
  ],
};
const LINTED = ['leaf.ts', 'local.ts', 'list.ts', 'tool.ts', 'inner/entry.ts'];

const oneOf = (names) =>
  fc
    .constantFrom(...names)
    .chain((name) => fc.tuple(fc.constant(name), fc.constantFrom(...STATES[name])));
const edit = oneOf(Object.keys(STATES).filter((name) => STATES[name].length > 1));
/** Some edits on disk, and then a lint of a text that need not be saved. */
const step = fc.tuple(fc.array(edit, { maxLength: 3 }), oneOf(LINTED));
const present = (files) => Object.fromEntries(Object.entries(files).filter(([, text]) => text));

it.each([
  ['a process that has linted before', () => undefined],
  ['a new process with an old index', startNewProcess],
])('after any edits, %s agrees with a new one that has no index', (_, beforeLint) => {
  const outcomes = new Set();
  fc.assert(
    fc.property(fc.array(step, { minLength: 10, maxLength: 10 }), (steps) => {
      const files = Object.fromEntries(
        Object.entries(STATES).map(([name, [text]]) => [name, text]),
      );
      const running = untypedProject(present(files));
      const reportsOf = ({ messages }, [name, text]) =>
        messages(name, text).map(({ line, message }) => `${line} ${message}`);
      for (const name of [...LINTED, ...LINTED]) running.lint(name);
      const history = steps.map(([edits, linted]) => {
        for (const [name, text] of edits) {
          files[name] = text;
          if (text) running.write({ [name]: text });
          else fs.rmSync(`${running.folder}/${name}`, { force: true });
        }
        beforeLint();
        return { saved: present(files), linted, reports: reportsOf(running, linted) };
      });
      for (const { saved, linted, reports } of history) {
        // Nothing is cached for a folder that has never been linted.
        expect(reports).toEqual(reportsOf(untypedProject(saved), linted));
        outcomes.add(`${linted[0]} ${reports.length > 0}`);
      }
    }),
    { seed: 1, numRuns: 15 },
  );
  // Each file was seen both with a report and without.
  expect(outcomes.size).toBe(LINTED.length * 2);
});

describe('in a large project, an edit just before a file is first linted counts:', () => {
  const FILLERS = Array.from({ length: 1500 }, (_, index) => `filler/${index}.ts`);
  const largeProject = () =>
    untypedProject({
      ...Object.fromEntries(FILLERS.map((name) => [name, 'export class Filler {}'])),
      'tsconfig.json': config(),
      'open.ts': OPEN_BASE,
      'closed.ts': BASE,
      'barrel.ts': "export * from './open';",
      'leaf.ts': subclassOf('./barrel'),
    });

  /** A fixed delay would not do: collecting the run's garbage can fill all of it. */
  async function pause() {
    const start = performance.eventLoopUtilization();
    while (performance.eventLoopUtilization(start).idle < 100) await setTimeout(50);
  }

  it('of any file, after a few others', () => {
    const { lint, write } = largeProject();
    // A file that comes again begins a run.
    for (const name of [0, 1, 0, 2, 3]) lint(FILLERS[name]);
    write({ 'barrel.ts': "export * from './closed';" });
    expect(lint('leaf.ts')).toEqual(FINAL);
  });

  it('of any file, after a long run and a pause', async () => {
    const { lint, write } = largeProject();
    for (const name of FILLERS.slice(0, 100)) lint(name);
    write({ 'barrel.ts': "export * from './closed';" });
    await pause();
    expect(lint('leaf.ts')).toEqual(FINAL);
  });

  it('of its base, also within a long run', () => {
    const { lint, write } = largeProject();
    for (const name of FILLERS.slice(0, 100)) lint(name);
    write({ 'open.ts': BASE });
    expect(lint('leaf.ts')).toEqual(FINAL);
  });
});

describe("while the parser's program stays the same, the rules notice", () => {
  function typedProject(files, file) {
    const folder = folderWith(files);
    const sources = Object.entries(files).filter(([name]) => /^(?!node_modules).*\.ts$/.test(name));
    const programs = [compile(Object.fromEntries(sources), { folder })];
    const languageOptions = { parser, parserOptions: { programs, tsconfigRootDir: folder } };
    const setup = [{ files: ['**/*.ts'], languageOptions }, configs.strict];
    return (change) => {
      writeFiles(folder, change);
      for (const [name, text] of Object.entries(change)) if (!text) fs.rmSync(`${folder}/${name}`);
      return summarize(new Linter({ cwd: folder }).verify(files[file], setup, `${folder}/${file}`));
    };
  }

  it("a package's script that is patched, deleted or restored", () => {
    const script = 'node_modules/kit/index.js';
    const lintAfter = typedProject(
      {
        'node_modules/kit/index.d.ts': STATES['node_modules/kit/index.d.ts'][0],
        'tool.ts': STATES['tool.ts'][0],
      },
      'tool.ts',
    );
    const [working, empty] = STATES[script];
    const lintWith = (text) => lintAfter({ [script]: text });
    const unread = lintWith(GONE);
    expect([empty, working, empty, GONE, working].map(lintWith)).toEqual([
      [],
      MISSING_CALL,
      [],
      unread,
      MISSING_CALL,
    ]);
  });

  it("an edit of another project's tsconfig", () => {
    const lintAfter = typedProject(
      { 'outer.ts': '', 'inner/entry.ts': STATES['inner/entry.ts'][0].replace('\n', '') },
      'inner/entry.ts',
    );
    const lintUnder = (useDefineForClassFields) =>
      lintAfter({ 'inner/tsconfig.json': config({ useDefineForClassFields }) });
    expect([false, true, false].map(lintUnder)).toEqual([[], ['2 no-shadowed-member'], []]);
  });
});

describe('under typed linting, an ancestor that the parser has read', () => {
  function daemon(base, more) {
    const folder = folderWith({
      'tsconfig.json': config(),
      'base.ts': base,
      'leaf.ts': subclassOf('./base'),
      ...more,
    });
    const parserOptions = { projectService: true, tsconfigRootDir: folder };
    const setup = [
      { files: ['**/*.ts'], languageOptions: { parser, parserOptions } },
      configs.recommended,
    ];
    const linter = new Linter({ cwd: folder });
    const lint = (file, text = fs.readFileSync(`${folder}/${file}`, 'utf8')) =>
      summarize(linter.verify(text, setup, `${folder}/${file}`));
    return { lint, pull: (text) => writeFiles(folder, { 'base.ts': text }), folder };
  }

  it('is judged as it is on disk after a pull', () => {
    const { lint, pull, folder } = daemon(OPEN_BASE);
    expect(lint('leaf.ts')).toEqual([]);
    pull(BASE);
    expect(lint('leaf.ts')).toEqual(FINAL);
    pull(OPEN_BASE);
    expect(lint('leaf.ts')).toEqual([]);
    pull(BASE);
    lint('base.ts');
    expect(lint('leaf.ts')).toEqual(FINAL);
    fs.rmSync(`${folder}/base.ts`);
    expect(lint('leaf.ts')).toEqual([]);
  });

  it.each([
    "export * from './open';",
    "export { Base } from './open';",
    "import { Base as Root } from './open'; export const Base = Root;",
    "import * as all from './open'; export const Base = all.Base;",
  ])('gives way when a pull repoints `%s`', (barrel) => {
    const { lint, folder } = daemon("export * from './barrel';", {
      'barrel.ts': barrel,
      'open.ts': OPEN_BASE,
      'closed.ts': BASE,
    });
    expect(lint('leaf.ts')).toEqual([]);
    writeFiles(folder, { 'barrel.ts': barrel.replace('open', 'closed') });
    expect(lint('leaf.ts')).toEqual(FINAL);
  });

  it('is judged by its unsaved text, until the file changes on disk', () => {
    const { lint, pull } = daemon(OPEN_BASE);
    lint('base.ts', BASE);
    expect(lint('leaf.ts')).toEqual(FINAL);
    pull(`${OPEN_BASE} // A note.`);
    expect(lint('leaf.ts')).toEqual([]);
  });
});
