import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { HAS_KNOWN_INTERNALS } from '../../../src/program/projects/compiler-internals';
import { hookOf } from '../../support/processes';
import { BASE, FINAL, OPTIONS, subclassOf, untypedProject } from '../../support/untyped';

const OPEN_BASE = BASE.replace('@final', '');
const HIDDEN = ['1 no-hidden-member-access'];
const LIST = 'export class List { items = []; add(item) { this.items.push(item); } }';
const FROZEN = `
  import { List } from './list';
  export class Frozen extends List { /** @hide */ add(item) {} }`;
const GONE = null;

/** A project whose index has been written, by a lint of a file with nothing in it. */
function indexed(files, ...configs) {
  const project = untypedProject(
    {
      'node_modules/.keep': '',
      'tsconfig.json': { compilerOptions: OPTIONS },
      'empty.ts': 'export {};',
      ...files,
    },
    ...configs,
  );
  const hook = hookOf(project);
  const change = (changed) => {
    for (const [name, text] of Object.entries(changed)) {
      if (text === GONE) fs.rmSync(`${project.folder}/${name}`);
      else project.write({ [name]: text });
    }
  };
  expect(hook('empty.ts')).toEqual([]);
  return { ...project, hook, change };
}

describe.runIf(HAS_KNOWN_INTERNALS)('the quick path', () => {
  describe('passes a file without a finding', () => {
    const FILES = { 'base.ts': OPEN_BASE, 'leaf.ts': subclassOf('./base'), 'old.ts': 'export {};' };

    it.each([
      ['no change', {}],
      ['an edit', { 'base.ts': `${OPEN_BASE} // A note.` }],
      [
        'an import of a new file',
        { 'new/base.ts': OPEN_BASE, 'leaf.ts': subclassOf('./new/base') },
      ],
      ['a deletion', { 'old.ts': GONE }],
      ['a deletion of its base', { 'base.ts': GONE }],
      ['a new global', { 'global.d.ts': 'interface Array<T> { last(): T }' }],
    ])('after %s', (_, changed) => {
      const { hook, change } = indexed(FILES);
      change(changed);
      expect([hook('leaf.ts'), hook('leaf.ts')]).toEqual(['quick', 'quick']);
    });

    it('after a file has gone and come back', () => {
      const { hook, change } = indexed(FILES);
      for (const text of [GONE, FILES['old.ts']]) {
        change({ 'old.ts': text });
        expect(hook('leaf.ts')).toBe('quick');
      }
    });

    it('where the tsconfig lists a missing file', () => {
      const tsconfig = { compilerOptions: OPTIONS, files: ['empty.ts', 'leaf.ts', 'missing.ts'] };
      expect(indexed({ ...FILES, 'tsconfig.json': tsconfig }).hook('leaf.ts')).toBe('quick');
    });

    it('in a project without a tsconfig', () => {
      const { hook, change } = indexed(FILES);
      change({ 'tsconfig.json': GONE });
      expect([hook('leaf.ts'), hook('leaf.ts')]).toEqual([[], 'quick']);
    });

    it('beside a tsconfig that does not list it', () => {
      const tsconfig = { compilerOptions: OPTIONS, files: ['empty.ts'] };
      const { hook } = indexed({ ...FILES, 'tsconfig.json': tsconfig });
      expect([hook('leaf.ts'), hook('leaf.ts')]).toEqual([[], 'quick']);
    });

    it('that uses a name which another class hides', () => {
      const user = "import { List } from './list'; new List().add([1].map(String));";
      expect(
        indexed({ 'list.ts': LIST, 'frozen.ts': FROZEN, 'user.ts': user }).hook('user.ts'),
      ).toBe('quick');
    });
  });

  it('judges unsaved text, and does not keep it', () => {
    const { hook } = indexed({
      'base.ts': BASE,
      'open.ts': OPEN_BASE,
      'leaf.ts': subclassOf('./open'),
    });
    expect(hook('leaf.ts', subclassOf('./base'))).toEqual(FINAL);
    expect(hook('open.ts', BASE)).toBe('quick');
    expect(hook('leaf.ts')).toBe('quick');
  });

  describe('does not miss a type that comes', () => {
    const frozen = "import('./frozen').Frozen";
    const module = (text) => `export {}; ${text}`;

    it.each([
      ['from a script', { 'a.d.ts': `declare const it: ${frozen};` }, 'it'],
      ['from `declare global`', { 'a.ts': module(`declare global { const it: ${frozen} }`) }, 'it'],
      ['from `lib`', {}, `new Map<1, ${frozen}>().get(1)`],
      [
        'from an addition to `lib`',
        { 'a.d.ts': `interface Date { it: ${frozen} }` },
        'new Date().it',
      ],
      ['from an addition to arrays', { 'a.d.ts': `interface Array<T> { it: ${frozen} }` }, '[].it'],
      [
        'from `globalThis`',
        { 'a.d.ts': `declare var it: ${frozen};` },
        '(null as typeof globalThis & {}).it',
      ],
      [
        'from a namespace `globalThis`',
        { 'a.d.ts': `declare namespace globalThis { var it: ${frozen} }` },
        'it',
      ],
      [
        'from two files of one global',
        {
          'a.ts': module('declare global { interface Box {} const box: Box }'),
          'b.d.ts': `interface Box { it: ${frozen} }`,
        },
        'box.it',
      ],
      [
        'from a UMD global',
        { 'a.d.ts': `export const it: ${frozen}; export as namespace Kit;` },
        'Kit.it',
      ],
      [
        'from an ambient module',
        { 'a.d.ts': `type F = ${frozen}; declare module 'kit' { const it: F }` },
        "(await import('kit')).it",
      ],
      [
        'from a pattern of modules',
        { 'a.d.ts': `type F = ${frozen}; declare module '*.css' { const it: F }` },
        "(await import('./a.css')).it",
      ],
      [
        'from an addition to a module',
        {
          'box.ts': 'export interface Box {}',
          'a.ts': module(`declare module './box' { interface Box { it: ${frozen} } }`),
        },
        "(null as import('./box').Box).it",
      ],
      [
        'from an addition to a barrel',
        {
          'box.ts': 'export interface Box {}',
          'barrel.ts': "export * from './box';",
          'a.ts': module(`declare module './barrel' { interface Box { it: ${frozen} } }`),
        },
        "(null as import('./box').Box).it",
      ],
      [
        'from an addition to a module that stands for another',
        {
          'one.d.ts': "declare module 'one' { interface Box {} }",
          'two.d.ts': "declare module 'two' { export * from 'one'; }",
          'a.ts': module(`declare module 'two' { interface Box { it: ${frozen} } }`),
        },
        "(null as import('one').Box).it",
      ],
      [
        'from an addition to a module that is a global',
        {
          'kit.d.ts': 'declare namespace Kit { interface Box {} }',
          'box.d.ts': 'export = Kit;',
          'a.ts': module(`declare module './box' { interface Box { it: ${frozen} } }`),
        },
        "(null as import('./box').Box).it",
      ],
    ])('%s', (_, files, object) => {
      const start = {
        'list.ts': LIST,
        'frozen.ts': FROZEN,
        'user.ts': `${object}.add(1); export {};`,
      };
      expect(indexed({ ...start, ...files }).hook('user.ts')).toEqual(HIDDEN);
      const { hook, change } = indexed(start);
      change(files);
      expect(hook('user.ts')).toEqual(HIDDEN);
    });
  });

  describe('notices, after it has passed a file,', () => {
    const stub = (body) => `
      import { fail } from './fail';
      import { List } from './barrel';
      export class Frozen extends List { add(item) { ${body} } }`;
    const FILES = {
      'fail.ts': "export function fail() { throw new Error('No.'); }",
      'list.ts': LIST,
      'blank.ts': 'export class List {}',
      'barrel.ts': "export * from './list';",
      'frozen.ts': stub('fail();'),
      'user.ts': "import { Frozen } from './frozen'; new Frozen().add(1);",
    };
    const kit = (body) => `export class List { add(item) { ${body} } }`;
    const KIT = {
      'barrel.ts': "export * from 'kit';",
      'node_modules/kit/package.json': { name: 'kit' },
      'node_modules/kit/index.d.ts': 'export declare class List { add(item: 1): void }',
      'node_modules/kit/index.js': kit(''),
    };

    it.each([
      ['a new stub', { 'frozen.ts': stub('super.add(item);') }, FILES],
      ['a helper that starts to throw', { 'fail.ts': 'export function fail() {}' }, 'fail.ts'],
      ['a base that gains the member', { 'list.ts': FILES['blank.ts'] }, 'list.ts'],
      ['a barrel that leads elsewhere', { 'barrel.ts': "export * from './blank';" }, 'barrel.ts'],
      [
        'a new file that an import prefers',
        { 'barrel.ts': GONE, 'barrel/index.ts': "export * from '../blank';" },
        'barrel.ts',
      ],
      [
        'a deleted file that an import preferred',
        {
          'barrel.ts': "export * from './blank';",
          'barrel/index.ts': "export * from '../list';",
        },
        { 'barrel.ts': GONE },
      ],
      [
        "a package's patched script",
        KIT,
        { 'node_modules/kit/index.js': kit('this.items.push(item);') },
      ],
      [
        'a global base that comes',
        { 'frozen.ts': stub('fail();').replace(/import { List.*/, '') },
        { 'global.ts': LIST.replace('export', '') },
      ],
    ])('%s', (_, before, after) => {
      const files = Object.entries({ ...FILES, ...before }).filter(([, text]) => text !== GONE);
      const { hook, change } = indexed(Object.fromEntries(files));
      expect(hook('user.ts')).toBe('quick');
      change(typeof after === 'string' ? { [after]: FILES[after] } : after);
      expect(hook('user.ts')).toEqual(HIDDEN);
    });

    it('a function that starts to need a hidden member', () => {
      const fill = (body) =>
        `import { List } from './list'; export function fill(list: List) { ${body} }`;
      const user =
        "import { Frozen } from './frozen'; import { fill } from './fill'; fill(new Frozen());";
      const { hook, change } = indexed({
        'list.ts': LIST,
        'frozen.ts': FROZEN,
        'fill.ts': fill(''),
        'user.ts': user,
      });
      expect(hook('user.ts')).toBe('quick');
      change({ 'fill.ts': fill('list.add(1);') });
      expect(hook('user.ts')).toEqual(HIDDEN);
    });

    it("an edit of a component's script", () => {
      const component = (code) => `<script lang="ts">${code}</script>`;
      const { hook, change } = indexed({
        'Base.vue': component(OPEN_BASE),
        'leaf.ts': subclassOf('./Base.vue'),
      });
      expect(hook('leaf.ts')).toBe('quick');
      change({ 'Base.vue': component(BASE) });
      expect(hook('leaf.ts')).toEqual(FINAL);
    });

    it('a changed tsconfig', () => {
      const config = (file) => ({ compilerOptions: { ...OPTIONS, paths: { '@base': [file] } } });
      const { hook, change } = indexed({
        'tsconfig.json': config('./open.ts'),
        'base.ts': BASE,
        'open.ts': OPEN_BASE,
        'leaf.ts': subclassOf('@base'),
      });
      expect(hook('leaf.ts')).toBe('quick');
      change({ 'tsconfig.json': config('./base.ts') });
      expect(hook('leaf.ts')).toEqual(FINAL);
    });

    it('changed settings', () => {
      const config = {};
      const files = { 'list.ts': LIST, 'frozen.ts': FROZEN.replace('@hide', '@off') };
      const { hook } = indexed({ ...files, 'user.ts': FILES['user.ts'] }, config);
      expect(hook('user.ts')).toBe('quick');
      config.settings = { inheritance: { tags: { hide: ['off'] } } };
      expect(hook('user.ts')).toEqual(HIDDEN);
    });
  });

  it('reads a package that is installed twice in one version as one', () => {
    const kit = (folder) => ({
      [`${folder}/kit/package.json`]: { name: 'kit', version: '1.0.0' },
      [`${folder}/kit/index.d.ts`]: 'export interface Box {}',
    });
    const { hook } = indexed({
      ...kit('node_modules'),
      ...kit('inner/node_modules'),
      'list.ts': LIST,
      'frozen.ts': FROZEN,
      'a.ts':
        "import 'kit'; declare module 'kit' { interface Box { it: import('./frozen').Frozen } }",
      'inner/user.ts': "import { Box } from 'kit'; export const run = (box: Box) => box.it.add(1);",
    });
    expect(hook('inner/user.ts')).toEqual(HIDDEN);
  });

  it('resolves no import that the whole program leaves unresolved', () => {
    const files = {
      'base.ts': OPEN_BASE,
      'kit.d.ts': "declare module 'kit' { export { Base } from './base'; }",
      'leaf.ts': subclassOf('kit'),
    };
    const { hook } = indexed(files, { rules: { 'inheritance/no-unknown-base': 'error' } });
    expect(hook('leaf.ts')).toEqual(['2 no-unknown-base']);
  });

  it('is not taken with project references', () => {
    const { hook } = indexed({
      'tsconfig.json': {
        compilerOptions: OPTIONS,
        files: ['empty.ts'],
        references: [{ path: './a' }],
      },
      'a/tsconfig.json': { compilerOptions: { ...OPTIONS, composite: true } },
      'a/a.ts': '',
    });
    expect(hook('empty.ts')).toEqual([]);
  });
});
