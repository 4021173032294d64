import { describe, expect, it, onTestFinished } from 'vitest';
import { lint } from '../support/lint';
import { makeFolder, removeFolder, writeFiles } from '../support/project';

function lintBeside(files, code, setup) {
  const folder = makeFolder();
  onTestFinished(() => removeFolder(folder));
  writeFiles(folder, { 'package.json': { name: 'app' }, ...files });
  return lint(code, { folder, ...setup });
}

const kit = (typings, script) => ({
  'node_modules/kit/package.json': { name: 'kit', main: 'index.js', types: 'index.d.ts' },
  'node_modules/kit/index.d.ts': typings,
  'node_modules/kit/index.js': script,
});

it.each([
  ['run = () => {};', 'Declare it the same way in both classes.'],
  ['run = 1;', 'Rename it.'],
])('a method under the field %s gets the advice: %s', (field, advice) => {
  const [report] = lint(`class A { ${field} } class B extends A { run() {} }`, { file: 'case.js' });
  expect(report.message).toContain(advice);
});

it.each([
  ['this.items.clear();', 'this.items.clear()'],
  [
    'this.items.forEach(function (item) { item.close(); item.detach(); item.forget(); });',
    'this.items.forEach(…)',
  ],
  ['this.state = !0;', 'this.state = …'],
  ['(0, utils_1.release)(this);', 'dispose'],
  ['__classPrivateFieldSet(this, _Pool_items, null, "f");', 'dispose'],
])("a package's %s is quoted as %s", (step, quote) => {
  const files = kit(
    'export class Pool { dispose(): void }',
    `export class Pool { dispose() { ${step} } }`,
  );
  const [report] = lintBeside(
    files,
    "import { Pool } from 'kit'; class Mine extends Pool { dispose() {} }",
  );
  expect(report.message).toContain(`\`Pool\`'s \`${quote}\` does not run`);
});

describe('a suggestion names a type', () => {
  const files = kit(
    'export interface Row {} export class Table {\n/** @mustOverride */\nadd(rows: Row[]): void }',
    '',
  );
  it.each([
    ["import { Table, type Row } from 'kit';", 'Row[]'],
    ["import { Table, type Row as Line } from 'kit';", 'Line[]'],
    ["import { Table } from 'kit'; import type * as kit from 'kit';", 'kit.Row[]'],
    ["import { Table } from 'kit'; interface Row { other: 1 }", "Parameters<Table['add']>[0]"],
  ])('after %s as %s', (head, type) => {
    const [report] = lintBeside(files, `${head} class Mine extends Table {}`);
    expect(report.suggestions[0].fix.text).toContain(`add(rows: ${type})`);
  });
});

it('does not call an ancestor the same as `super` where only the typings say so', () => {
  const files = kit(
    'export class Item { copy(): void } export class Lamp extends Item {}',
    'export class Item { copy() { this.a = 1; } } export class Lamp extends Item { copy() { this.b = 1; } }',
  );
  const code =
    "import { Item, Lamp } from 'kit'; class Desk extends Lamp { copy() { Item.prototype.copy.call(this); } }";
  expect(lintBeside(files, code, { config: 'strict' })).toEqual([]);
});

it.each([
  ['to, from', ['useReplacement']],
  ['source, target', ['useReplacement']],
  ['from, to, mode = 0', undefined],
])('a replacement with (%s) is suggested as %s', (list, ids) => {
  const [report] = lint(
    `class Files {\n/** @hide Use {@link copyTo}. */\ncopy(from, to) {} copyTo(${list}) {} } new Files().copy(1, 2);`,
    { file: 'case.js' },
  );
  expect(report.suggestions?.map(({ messageId }) => messageId)).toEqual(ids);
});

it.each([
  ['', '', true],
  ['equals(other: this) { return !other; }', '', false],
  ['', 'namespace Base { export const zero = 0; } Leaf.zero;', false],
])('a wrapper around a base with "%s" and "%s" is offered: %s', (member, rest, isOffered) => {
  const [report] = lint(`
    class Base { count = 1; clear() { this.count = 0; } ${member} }
    class Leaf extends Base { clear() { throw new Error('Fixed'); } }
    ${rest}`);
  expect(report.suggestions.some(({ desc }) => desc.includes('wrapper'))).toBe(isOffered);
});
