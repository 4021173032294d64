import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { cacheKeyOf } from '../../src/eslint/cache-key';
import { folderWith, writeFiles } from '../support/project';

const PROJECT = {
  'package.json': '{ "name": "app" }',
  'package-lock.json': '{}',
  'configs/shared.json': '{ "compilerOptions": { "target": "es2022" } }',
  'tsconfig.json': '{ "extends": "./configs/shared.json" }',
  'node_modules/.package-lock.json': '{}',
  'node_modules/kit/package.json': '{ "version": "1.0.0" }',
  'node_modules/kit/index.d.ts': 'export class View { draw(): void; }',
  'root.ts': 'export class Root { id() { return 1; } }',
  'base.ts': `
    import { Root } from './root';
    import { format } from './util';
    const release = (base) => base.items.clear();
    export class Base extends Root {
      dispose() { release(this); }
      move(x: number, y: number) {}
      size() { return 0; }
    }
    export function describe() { return format('base'); }
    export class Bystander { run() { return 1; } }`,
  'twin.ts': 'export class Twin {}',
  'index.ts': "export * from './base';",
  'keys.ts': "export const KEY = 'draw'; export type Step = number; export const LIMIT = 1;",
  'util.ts': `
    export function format(text) { return text.trim(); }
    export function refuse() { throw new Error(); }`,
  'leaf.ts': `
    import { Base } from './index';
    import { KEY, type Step } from './keys';
    import { refuse } from './util';
    export class Leaf extends Base {
      move(x: Step) { super.move(x, 0); this.count = 1; }
      size() { return refuse(); }
      [KEY]() {}
      dispoze() {}
    }`,
  'page.ts': "import { View } from 'kit'; export class Page extends View {}",
  'make.ts': `
    import { Base } from './base';
    import { Leaf } from './leaf';
    export const make = () => new Base();
    export const shown = new Leaf().toString().length > 0;`,
  'main.ts': "import { make } from './make'; make().size(); make().move(1); log('start');",
};

/** Whether the key changes when the first match in a file is replaced. */
function changesKey(file, before, after) {
  const folder = folderWith(PROJECT);
  const key = cacheKeyOf(folder);
  const text = fs.existsSync(`${folder}/${file}`)
    ? fs.readFileSync(`${folder}/${file}`, 'utf8')
    : '';
  expect(text).toContain(before);
  writeFiles(folder, { [file]: text.replace(before, after) });
  return cacheKeyOf(folder) !== key;
}

describe('the key', () => {
  it.each([
    ['a contract on a base', 'base.ts', 'dispose()', '/** @final */ dispose()'],
    ['a tag on the class', 'base.ts', 'export class Base', '/** @final */ export class Base'],
    ["a base's body", 'base.ts', 'release(this);', ''],
    ["a base's helper", 'base.ts', 'base.items.clear()', 'base'],
    ['a grandparent', 'root.ts', 'id()', 'key()'],
    ["a base's import", 'base.ts', "{ Root } from './root'", "{ Twin as Root } from './twin'"],
    ['a barrel', 'index.ts', './base', './twin'],
    ["a member's key", 'keys.ts', 'draw', 'id'],
    ["a parameter's type", 'keys.ts', 'number', '1 | 2'],
    ['a helper that no longer throws', 'util.ts', 'throw new Error();', 'return 1;'],
    ['a factory that starts to return a hiding class', 'make.ts', 'new Base()', 'new Leaf()'],
    ['a first call of a misspelled override', 'main.ts', 'size();', 'size(); make().dispoze();'],
    ['a call that passes what an override drops', 'main.ts', 'move(1)', 'move(1, 2)'],
    ['a new subclass', 'new.ts', '', "import { Base } from './index'; class New extends Base {}"],
    ['an augmentation', 'more.d.ts', '', "declare module './base' { interface Base { a: 1 } }"],
    ['a tsconfig', 'tsconfig.json', '{', '{ "include": ["src"],'],
    ['a config that it extends', 'configs/shared.json', 'es2022', 'es2020'],
    ['a lock file', 'package-lock.json', '{}', '{ "a": 1 }'],
    ['an install', 'node_modules/.package-lock.json', '{}', '{ "a": 1 }'],
    ["a package's version", 'node_modules/kit/package.json', '1.0.0', '2.0.0'],
    ['a patch of a package', 'node_modules/kit/index.d.ts', 'draw', '/** @final */ draw'],
  ])('changes with %s', (_, ...edit) => {
    expect(changesKey(...edit)).toBe(true);
  });

  it.each([
    ['a file without classes', 'main.ts', 'start', 'go'],
    ['a first call of another name', 'main.ts', 'size();', 'size(); make().open();'],
    ['a new file without classes', 'new.ts', '', 'export const one = 1;'],
    ['a function beside a base', 'base.ts', "format('base')", "'other'"],
    ['an import that only such a function needs', 'base.ts', '{ format }', '{ format, refuse }'],
    ['a class that nothing extends', 'base.ts', 'run() { return 1; }', 'stop() {}'],
    ["a leaf class's body", 'leaf.ts', 'this.count = 1', 'this.count = 2'],
    ["a leaf class's new method", 'leaf.ts', '[KEY]() {}', '[KEY]() {} open() {}'],
    ['a constant that no class names', 'keys.ts', 'LIMIT = 1', 'LIMIT = 2'],
    ['a helper that works', 'util.ts', 'trim', 'trimEnd'],
    ['a file that is saved as it was', 'base.ts', '', ''],
    ['a data file', 'data.json', '', '{ "a": 1 }'],
  ])('stays for %s', (_, ...edit) => {
    expect(changesKey(...edit)).toBe(false);
  });

  it('changes when a base is deleted', () => {
    const folder = folderWith(PROJECT);
    const key = cacheKeyOf(folder);
    fs.rmSync(`${folder}/root.ts`);
    expect(cacheKeyOf(folder)).not.toBe(key);
  });
});
