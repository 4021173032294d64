import { expect, it } from 'vitest';
import { OPTIONS, untypedProject } from '../../support/untyped';

function reportsIn(files, ...more) {
  const { lint } = untypedProject(
    { 'tsconfig.json': { compilerOptions: OPTIONS }, ...files },
    ...more,
  );
  return lint('use.ts').filter((each) => each.endsWith('no-hidden-member-access'));
}

it('follows an imported assertion that never returns', () => {
  const files = {
    'assert.ts': 'export function assertUnused(item: unknown): never { throw item; }',
    'use.ts': `
      import { assertUnused } from './assert';
      class List {
        items: number[] = [];
        add(item: number) { this.items.push(item); }
      }
      class Frozen extends List {
        add(item: number) { assertUnused(item); }
      }
      new Frozen().add(1);`,
  };
  expect(reportsIn(files)).toEqual(['9 no-hidden-member-access']);
});

it('does not take a `forEach` that awaits its override for a helper that throws', () => {
  const use = `
    class List {
      count = 0;
      clear() { this.count = 0; }
    }
    class View extends List {
      forEach() { throw new Error('Not implemented'); }
      clear() { this.forEach(); }
    }
    export const reset = (view: View) => view.clear();`;
  expect(reportsIn({ 'use.ts': use })).toEqual([]);
});

it('follows an array literal into a function that uses a hidden member of `Array`', () => {
  const use = `
    function order(list: { sort(): unknown }) { list.sort(); }
    order([2, 1]);`;
  const settings = { inheritance: { contracts: [{ class: 'Array', hide: ['sort'] }] } };
  expect(reportsIn({ 'use.ts': use }, { settings })).toEqual(['2 no-hidden-member-access']);
});

const THROWS = '() { throw new Error(); }';

it.each([
  ['a plain name', `export function no${THROWS}`, "import { no } from './lib'", 'no()'],
  ['a renamed import', `export function no${THROWS}`, "import { no as go } from './lib'", 'go()'],
  [
    'a renamed export',
    `function no${THROWS} export { no as go };`,
    "import { go } from './lib'",
    'go()',
  ],
  ['a default export', `export default function ${THROWS}`, "import go from './lib'", 'go()'],
  [
    'a default by name',
    `function no${THROWS} export default no;`,
    "import go from './lib'",
    'go()',
  ],
  ['a namespace', `export function no${THROWS}`, "import * as lib from './lib'", 'lib.no()'],
  [
    'a constant',
    `function no${THROWS} export const go = no;`,
    "import { go } from './lib'",
    'go()',
  ],
  ['an object', `export const lib = { no${THROWS} };`, "import { lib } from './lib'", 'lib.no()'],
  [
    'a static',
    `export class Lib { static no${THROWS} }`,
    "import { Lib } from './lib'",
    'Lib.no()',
  ],
  [
    'a second helper',
    `function no${THROWS} export function go() { no(); }`,
    "import { go } from './lib'",
    'go()',
  ],
])('follows a throwing helper through %s', (_, lib, statement, call) => {
  const use = `${statement};
class List { size = 0; add() { this.size++; } }
class Frozen extends List { add() { ${call}; } }
new Frozen().add();`;
  expect(reportsIn({ 'lib.ts': lib, 'use.ts': use })).toEqual(['4 no-hidden-member-access']);
});
