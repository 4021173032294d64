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
