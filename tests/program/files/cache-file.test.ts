import fs from 'node:fs';
import { expect, it, vi } from 'vitest';
import { cacheFileIn, factTable } from '../../../src/program/files/cache-file';
import { folderWith, writeFiles } from '../../support/project';

const INSTALLED = { 'node_modules/kit/index.js': '' };
const cacheFolderOf = (folder) => `${folder}/node_modules/.cache/eslint-plugin-inheritance`;
const filesIn = (folder) => fs.readdirSync(folder).map((name) => `${folder}/${name}`);

it('gives back what was written under the same name and key, from a folder below too', () => {
  const folder = `${folderWith(INSTALLED)}/packages/app`;
  cacheFileIn(folder, 'one', 'key').write({ list: [1] });
  expect(cacheFileIn(folder, 'one', 'key').read()).toEqual({ list: [1] });
  expect(cacheFileIn(folder, 'one', 'other key').read()).toBeUndefined();
  expect(cacheFileIn(folder, 'two', 'key').read()).toBeUndefined();
});

it.each([
  ['empty', () => ''],
  ['cut short', (text) => text.slice(0, -2)],
  ['changed, but still JSON', (text) => text.replace('[1]', '[2]')],
  ['foreign', () => '{"list":[2]}'],
])('reads nothing from a file that is %s', (_, spoil) => {
  const folder = folderWith(INSTALLED);
  const cache = cacheFileIn(folder, 'one');
  cache.write({ list: [1] });
  const [file] = filesIn(cacheFolderOf(folder));
  fs.writeFileSync(file, spoil(fs.readFileSync(file, 'utf8')));
  expect(cache.read()).toBeUndefined();
});

it('leaves nothing behind where it cannot write', () => {
  const folder = folderWith(INSTALLED);
  const cache = cacheFileIn(folder, 'one');
  cache.write(1);
  const [file] = filesIn(cacheFolderOf(folder));
  fs.rmSync(file);
  fs.mkdirSync(file);
  cache.write(2);
  expect(cache.read()).toBeUndefined();
  expect(filesIn(cacheFolderOf(folder))).toEqual([file]);
});

it('works out the facts of a file again only after it has changed', () => {
  const folder = folderWith({ ...INSTALLED, 'a.ts': 'a', 'b.ts': 'b', 'c.ts': 'c' });
  const compute = vi.fn((_, text) => text.toUpperCase());
  const run = () => {
    const table = factTable(folder, 'upper', compute);
    const facts = ['a', 'b', 'c'].map((name) => table.of(`${folder}/${name}.ts`));
    table.save();
    return facts;
  };
  expect(run()).toEqual(['A', 'B', 'C']);
  writeFiles(folder, { 'b.ts': 'new' });
  fs.rmSync(`${folder}/c.ts`);
  expect(run()).toEqual(['A', 'NEW', undefined]);
  expect(compute).toHaveBeenCalledTimes(4);
});

it('makes no folder in a project without node_modules', () => {
  const folder = folderWith({ 'a.ts': 'a' });
  const table = factTable(folder, 'length', (_, text) => text.length);
  expect(table.of(`${folder}/a.ts`)).toBe(1);
  table.save();
  expect(fs.readdirSync(folder)).toEqual(['a.ts']);
});
