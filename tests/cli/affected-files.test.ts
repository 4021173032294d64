import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { filesToLint } from '../../src/cli/changed-files';
import { NameGraph } from '../../src/cli/changes/name-graph';
import { outlineOf } from '../../src/cli/changes/outline';
import { folderWith, writeFiles } from '../support/project';

const BASE = 'export class Base { run() {} }';
const child = (from, name = '{ Base }') =>
  `import ${name} from '${from}'; export class Child extends Base {}`;

function affectedIn(folder, names, since) {
  return filesToLint(names, folder, since).map((file) => path.relative(folder, file));
}

/** The first file is the one that changed. Exactly those with `hit` in their path are affected. */
function expectHits(files) {
  const names = Object.keys(files);
  const hits = names.filter((name) => name.includes('hit')).sort();
  expect(affectedIn(folderWith(files), [names[0]])).toEqual(hits);
}

describe('descendants', () => {
  it.each(
    Object.entries({
      'at any depth': {
        'base.ts': BASE,
        'hit1.ts': child('./base'),
        'hit2.ts': "import { Child as C } from './hit1.js'; export default class extends C {}",
        'hit3.ts': "import Any from './hit2'; new (class extends Any {})();",
      },
      'but not users, implementers or namesakes': {
        'base.ts': BASE,
        'user.ts': "import { Base } from './base'; export const b: Base = new Base(); b.run();",
        'typed.ts': "import { Base } from './base'; class A extends Array<Base> implements Base {}",
        'own.ts': 'class Base {} export class Other extends Base {}',
        'longer.ts': "import { BaseLine } from 'kit'; class A extends BaseLine {}",
      },
      'through barrels that rename': {
        'lib/base.ts': BASE,
        'lib/index.ts': "export * from './base'; export * from './other';",
        'lib/other.ts': 'export class Other {}',
        'api.ts': "export { Base as Root } from './lib'; export * as all from './lib';",
        'hit1.ts': "import { Root } from './api'; class A extends Root {}",
        'hit2.ts': "import { all } from './api'; class A extends all.Base {}",
        'sibling.ts': "import { Other } from './lib'; class A extends Other {}",
      },
      'of a default export': {
        'base/index.ts': 'class Base {} export default Base;',
        'barrel.ts': "export { default } from './base';",
        'named.ts': "import B from './barrel'; export { B as Root };",
        'hit1.ts': "import { Root } from './named'; class A extends Root {}",
        'hit2.ts': "const { default: B } = await import('./base'); class A extends B {}",
        'hit3.ts': "import B from '~/base'; class A extends B {}",
      },
      'through constants': {
        'base.ts': BASE,
        'kinds.ts':
          "import { Base } from './base'; export const kinds = { main: Base as any }; export const pick = () => Base;",
        'hit1.ts':
          "import { kinds } from './kinds'; const { main } = kinds; class A extends main {}",
        'hit2.ts': "import { pick } from './kinds'; class A extends pick() {}",
      },
      'through paths and imports': {
        'src/thing.ts': 'export default class {}',
        'tsconfig.base.json':
          '{ // paths\n"compilerOptions": { "paths": { "@root": ["src/thing.ts"], "@x/*": ["*/thing"] } } }',
        'package.json': { imports: { '#root': { default: './src/thing.js' } } },
        'hit1.ts': child('@root', 'Base'),
        'hit2.ts': child('@x/src', 'Base'),
        'hit3.ts': child('#root', 'Base'),
        'other.ts': child('@other', 'Base'),
      },
      "through a workspace's packages, built or not": {
        'core/src/base.ts': 'export default class Base {}',
        'core/src/index.ts': "export { default } from './base';",
        'core/package.json': {
          name: '@w/core',
          exports: { '.': './dist/index.js', './b': './dist/base.js' },
        },
        'app/hit1.ts': child('@w/core', 'Base'),
        'app/hit2.ts': child('@w/core/b', 'Base'),
        'app/hit3.ts': child('../core', 'Base'),
      },
      'of a mixin': {
        'mixin.ts': 'export function Mixin(B) { class Inner extends B {} return Inner; }',
        'hit1.ts': "import { Mixin } from './mixin'; export const Both = (B) => Other(Mixin(B));",
        'hit2.ts': "import { Both } from './hit1'; class A extends Both(Object) {}",
        'hit3.ts': "import { Mixin } from './mixin'; new (Mixin(Object))();",
      },
      'of a function that only joins mixins': {
        'both.ts': "import { A, B } from 'kit'; export const Both = (base) => A(B(base));",
        'hit.ts': "import { Both } from './both'; class C extends Both(Object) {}",
      },
      'that are mixins for the class': {
        'base.ts': BASE,
        'hit1.ts':
          "import type { Base } from './base'; export const M = <T extends Ctor<Base>>(b: T) => class extends b {};",
        'hit2.js':
          "/** @param {typeof import('./base').Base} b */ export const N = (b) => class extends b {};",
      },
      'in CommonJS': {
        'base.js': 'module.exports = class {};',
        'index.js': "exports.Root = require('./base');",
        'hit1.js': "const { Root: R } = require('.'); class A extends R {} module.exports = { A };",
        'hit2.js': "class B extends require('./hit1').A {}",
        'hit3.cts': "import B = require('./base'); class C extends B {}",
      },
      'among constructor functions and global scripts': {
        'base.js': 'function Base() {} Base.prototype.run = function () {};',
        'hit1.js': 'function A() {} A.prototype = Object.create(Base.prototype);',
        'hit2.js': 'function B() {} util.inherits(B, A); App.Third = B;',
        'hit3.js': 'class C extends App.Third {}',
      },
      'in a namespace, or a static': {
        'base.ts':
          'export namespace Kit { export class Base {} } export class Outer { static Inner = class {}; }',
        'barrel.ts': "export * from './base';",
        'hit1.ts': "import { Kit } from './barrel'; import B = Kit.Base; class A extends B {}",
        'hit2.ts': "import { Outer } from './barrel'; class A extends Outer.Inner {}",
      },
      'whose members name a changed key or type': {
        'keys.ts':
          "export const KEY = 'run'; export interface Options { size: number } export enum Keys { Run } export const table = { run: 'run' } as const;",
        'hit1.ts': "import { KEY } from './keys'; class A extends Array { [KEY]() {} }",
        'hit2.ts':
          "import { Options } from './keys'; class A extends Array { fill(o: Options) {} }",
        'hit3.ts': "import { Keys } from './keys'; class A extends Array { [Keys.Run]() {} }",
        'hit4.ts': "import { table } from './keys'; class A extends Array { [table.run]() {} }",
        'user.ts': "import { KEY } from './keys'; export const name = KEY;",
      },
      'of what a changed barrel passes on': {
        'index.ts': "export * from './base';",
        'base.ts': BASE,
        'hit.ts': child('.'),
        'direct.ts': child('./base').replace('export', ''),
      },
      'but not those of a namesake that is imported from its own file': {
        'base.ts': BASE,
        'other/root.ts': BASE,
        'other/child.ts': child('./root'),
        'hit.ts': child('@alias/of/a/bundler').replace('Child', 'Leaf'),
      },
      'whose imports have comments, or follow a string that ends in `from`': {
        'base.js': 'module.exports = class {};',
        'hit1.js': "const a = 'from'; const B = require('./base'); class A extends B {}",
        'hit2.js': 'const B = (await import(/* chunk */ `./base`)).default; class A extends B {}',
        'hit3.js': "const B = require( // why\n'./base'); class A extends B {}",
        'hit4.js': "const B = require( // why\r\n'./base'); class A extends B {}",
      },
      'through files that have no subclass': {
        'base.js': 'exports.Base = class {};',
        'kinds.js': "const { a: { b }, Base, c = {} } = require('./base'); exports['a-b'] = Base;",
        'pick.js': "const kinds = require('./kinds'); exports.pick = () => kinds['a-b'];",
        'hit.js': "const { pick } = require('./pick'); class A extends pick() {}",
      },
      'by way of an object or a class that holds it': {
        'base.js': 'module.exports = class {};',
        'kit.js': "module.exports = { all: { get Root() { return require('./base'); } } };",
        'hit1.js': "const { all } = require('./kit'); class A extends all.Root {}",
        'hit2.js':
          "class Host {} Host.Inner = class extends require('./base') {}; exports.Host = Host;",
        'hit3.js': "const { Host } = require('./hit2'); class A extends Host.Inner {}",
        'hit4.js': "const kit = require('./kit'); mix(kit.all.Root);",
        'user.js': "const kit = require('./kit'); new kit.all.Root();",
      },
      'of what a callback gets from a dynamic import': {
        'base.ts': `${BASE} export const withLog = (B) => class extends B {};`,
        'hit1.ts': "import('./base').then((m) => class extends m.Base {});",
        'hit2.ts': "import('./base').then((m) => class extends m.withLog(Object) {});",
      },
      'through a type in JSDoc': {
        'base.js': BASE,
        'find.js':
          "/** @import { Base } from './base' */\n/** @returns {typeof Base} */\nexport function find() {}",
        'hit.js': "import { find } from './find'; class A extends find() {}",
      },
      'but not through the namesake of a built-in method': {
        'base.ts': 'export class Base { static create() { return new Base(); } }',
        'user.ts': "import { Base } from './base';",
        'other.ts': 'export class A extends Object.create(Array) {}',
      },
      'in components': {
        'base.ts': BASE,
        'hit.vue': `<template><p>it's</p></template><script lang="ts">${child('./base')}</script>`,
      },
      'beside odd files, and in a cycle': {
        'base.ts': "import { Child } from './hit'; export class Base extends Child {}",
        'hit.ts': child('./base'),
        'broken.ts': 'class { ((( Base',
        'deep.js': `${'[\n'.repeat(50_000)}Base`,
        'bundle.js': 'class A extends Base {}'.repeat(1000),
        'package.json': '{ "exports": null, "imports": 3, "name": ',
        'a/tsconfig.json': '{ "compilerOptions": { "paths": { "a": null } } }',
        'node_modules/kit/index.js': child('../../base'),
      },
    }),
  )('%s', (_, files) => expectHits(files));
});

describe('users of a member', () => {
  const users = {
    'make.ts': "import { List } from './list'; export const make = () => new List();",
    'hit.ts': "import { make } from './make'; make().push(1);",
    'other-member.ts': "import { make } from './make'; make().size();",
    'unrelated.ts': 'export const a = []; a.push(1);',
  };

  it.each([
    'export class List { /** @final */ push() {} }',
    'export class List { /** @not-inheritable */ push() {} }',
    'export class List { /** @ourOwnTag */ push() {} }',
    "import { hide as h } from 'tags'; export class List { @h() push() {} }",
    '/** @hide push, pop */ export class List extends Array {}',
    "@hide('push') export class List extends Array {}",
    '/** @hide push */ export const List = class extends Array {};',
    'export class List extends Array { push() { throw new Error(); } }',
    'export class List extends Array { push() { return unsupported(); } }',
    'export class List extends Array { push() { return unsupported(nameOf(this)); } }',
    'export class List extends Array { declare push: never; }',
    'export class List extends Array { declare push: undefined; }',
    'export class List extends Array {} Object.assign(List.prototype, { pop: null, push: null });',
    'export class List extends Array { push = undefined as any; }',
    'export class List extends Array {} List.prototype.push = null;',
    'export function List() {} /** @final */ List.prototype.push = function () {};',
    '/** @hide push */ export function List() {} List.prototype = Object.create(Array.prototype);',
  ])('%s', (list) => expectHits({ 'list.ts': list, ...users }));

  it.each([
    'export class List { /** @callSuper @param a @deprecated */ @logged push(a) {} }',
    'export class List extends Array { push(a) { return super.push(a); } }',
    'export class List extends Array { push(a) { if (a) return 0; store(a); } }',
    'export class List extends Array { push() { return new Size(); } }',
    'export class List extends Error { constructor() { super(); this.push = undefined; } }',
    '/** @docsPage push */ export class List {}',
    'export class List {} List.prototype.push = function () { throw new Error(); };',
    "export function List() {} Object.defineProperty(List.prototype, 'push', { get: () => 1 });",
  ])('are left out for %s', (list) => {
    expect(affectedIn(folderWith({ 'list.ts': list, ...users }), ['list.ts'])).toEqual([]);
  });

  it('name the member in any way that reads it, and not in prose', () => {
    const using = (code) => `import { make } from './make'; ${code}`;
    const folder = folderWith({
      'list.ts': 'export class List { /** @final */ push() {} }',
      'make.ts': users['make.ts'],
      'brackets.ts': using("make()['push'](1);"),
      'comment.ts': using('make(). // why\r\n  push(1);'),
      'pattern.ts': using('const { size, /* too */ push } = make();'),
      'prose.ts': using('// We never push here.'),
    });
    expect(affectedIn(folder, ['list.ts'])).toEqual(['brackets.ts', 'comment.ts', 'pattern.ts']);
  });

  it('are all dependents under @inheritOnly', () => {
    const list = '/** @inheritOnly size */ export class List extends Array {}';
    expect(affectedIn(folderWith({ 'list.ts': list, ...users }), ['list.ts'])).toEqual([
      'hit.ts',
      'make.ts',
      'other-member.ts',
    ]);
  });

  it('may get the instance as a global', () =>
    expectHits({
      'list.ts': 'export class List { /** @hide */ push() {} }',
      'globals.d.ts': "import { List } from './list'; declare global { var list: List; }",
      'hit.ts': 'list.push();',
    }));
});

describe('users of what a factory hands out', () => {
  const files = {
    'closed.ts':
      "import { Base } from 'kit'; /** @hide push */ export class Closed extends Base {}",
    'below.ts': "import { Closed } from './closed'; export class Below extends Closed {}",
    'store.ts':
      "import { Closed } from './closed'; export class Store { get(): Closed { return find(); } }",
    'hit.ts': "import { make } from './make'; make().push(1);",
    'other-member.ts': "import { make } from './make'; make().size();",
    'unrelated.ts': "import { Closed } from './closed'; [].push(1);",
  };
  const IMPORTS =
    "import { Closed } from './closed'; import { Below } from './below'; import { Store } from './store';";

  it.each([
    'export const make = () => new Closed();',
    'export function make() { const made = new Below(); return made; }',
    'export function make() { let made; made ??= new Closed(); return made; }',
    'export declare function make(): Promise<Closed>;',
    'export const make = (store: Store) => store.get();',
    'function build() { return new Closed(); } export { build as make };',
  ])('%s', (code) => expectHits({ 'make.ts': IMPORTS + code, ...files }));

  it.each([
    ["import { Closed } from './outer'; export const make = () => new Closed();"],
    ["import { Closed } from '@alias/of/a/bundler'; export const make = () => new Closed();"],
    ["const kit = require('./kit'); exports.make = () => new kit.parts.Closed();"],
    ["import { shelf } from './shelf'; export const make = () => shelf().one;"],
    ["import { shelf } from './shelf'; export const make = () => shelf();"],
    ["import { fetch } from './shelf'; export const make = () => fetch();"],
  ])('by way of other files: %s', (code) =>
    expectHits({
      'make.ts': code,
      ...files,
      'outer.ts': "export * from './inner';",
      'inner.ts': "export * from './closed'; export class Other {}",
      'kit.js': "const parts = require('./closed');\nmodule.exports = { parts, help() {} };",
      'shelf.ts': `${IMPORTS}
        const all = { one: new Closed() };
        export const shelf = () => all;
        export const fetch = () => new Store().get();`,
    }),
  );

  it('include those that assign to a final member', () =>
    expectHits({
      'make.ts': "import { List } from './list'; export const make = () => new List();",
      'list.ts': 'export class List { /** @final */ push() {} }',
      'hit.ts': "import { make } from './make'; make().push = () => {};",
      'caller.ts': "import { make } from './make'; make().push();",
    }));

  it('but not of what it only uses', () => {
    const code = `${IMPORTS} export function make() { new Closed().size(); return []; }`;
    expect(affectedIn(folderWith({ 'make.ts': code, ...files }), ['make.ts'])).toEqual([]);
  });
});

it.each([
  ['its class', 'shape.js'],
  ['a class in between', 'hit-flat.js'],
])('lists what can run an abstract member, after a change to %s', (_, changed) => {
  const folder = folderWith({
    'shape.js': 'export class Shape { /** @abstract */ area() { throw new Error(); } }',
    'hit-flat.js': "import { Shape } from './shape'; export class Flat extends Shape {}",
    'hit1.js': "import { Flat as F } from './hit-flat'; const flat = new F(); flat.area();",
    'hit2.js': "const all = require('./hit-flat'); all.Flat.prototype.area.call({});",
    'other-member.js': "import { Flat } from './hit-flat'; new Flat().size();",
    'any-shape.js': "import { Flat } from './hit-flat'; (/** @type {Flat} */ flat) => flat.area();",
  });
  const hits = ['hit-flat.js', 'hit1.js', 'hit2.js'];
  expect(affectedIn(folder, [changed])).toEqual(hits.filter((name) => name !== changed));
});

it('lists an override that drops what a changed file passes', () =>
  expectHits({
    'main.ts': "import { Base } from './base'; export const go = (b: Base) => b.move(1, 2);",
    'base.ts': 'export class Base { move(x, y) {} }',
    'hit.ts': "import { Base } from './base'; class A extends Base { move(x) { super.move(x); } }",
    'whole.ts': "import { Base } from './base'; class B extends Base { move(x, y) {} }",
  }));

it.each([
  'move = (x) => {};',
  'move = async function (x) {};',
  "'move'(x) {}",
  'public move<T>(x: T = f(g(h(1)))): void {}',
  'move(x = f(g(h(1)))) {}',
  'get size() { return 1; }',
  'async load() { return 1; }',
  'load() { const get = () => { return 1; }; }',
])('finds the override `%s`', (member) =>
  expectHits({
    'main.ts':
      "import { Base } from './base'; (b: Base) => { b.move(1, 2); b.size = 1; use(b.load()); };",
    'base.ts': 'export class Base { move(x, y) {} size = 0; load() { return 1; } }',
    'hit.ts': `import { Base } from './base'; class A extends Base { ${member} }`,
  }),
);

it('takes a member in a large file for an override, unless it serves the call', () => {
  const large = (member) => `class A extends Array { ${member} }${'\nrun();'.repeat(5000)}`;
  expectHits({
    'main.ts': 'export const go = (b) => b.move(1, 2);',
    'hit.ts': large('move(x) {}'),
    'whole.ts': large('move(x, y) {}'),
    'small.ts': 'class A extends Array { move(x) {} }',
  });
});

it('parses only the scripts that may take a changed value', () => {
  const files = {
    'base.ts': BASE,
    'child.ts': child('./base'),
    'prose.ts': '/** Unlike a Base. */\nexport const one = 1;',
    'other.ts': 'export class Other extends Array {}',
  };
  const folder = folderWith(files);
  const paths = Object.keys(files).map((name) => path.join(folder, name));
  const graph = new NameGraph(paths, { of: (file) => outlineOf(file, files[path.basename(file)]) });
  const [base] = graph.load([paths[0]]);
  graph.withDerived(graph.valuesIn(base), 'sources', () => true);
  expect(graph.scripts.map(({ file }) => path.basename(file))).toEqual(['base.ts', 'child.ts']);
});

it.each(['tsconfig.json', 'configs/shared.json', 'package.json'])(
  'lists the subclasses for a changed %s',
  (name) =>
    expectHits({
      [name]: { compilerOptions: {} },
      'base.ts': BASE,
      'hit1.ts': child('./base'),
      'src/hit2.ts': 'export class Failure extends Error {}',
    }),
);

describe('with git', () => {
  function repository() {
    const folder = folderWith({
      '.gitignore': 'out',
      'core/base.ts': `${BASE} export const limit = 1;`,
      'core/index.ts': "export * from './base';",
      'app/child.ts': child('../core'),
      'app/user.ts': "import { limit } from '../core/base';",
      'out/child.js': child('../core'),
    });
    const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
    const git = (...args) =>
      execFileSync('git', [...identity, ...args], { cwd: folder, stdio: 'pipe' });
    git('init');
    git('add', 'core', '.gitignore');
    git('commit', '-m', 'Start');
    return { folder, git };
  }
  const IMPORTERS = ['app/child.ts', 'app/user.ts', 'core/index.ts'];

  it('searches the whole repository, but not what it ignores', () => {
    expect(affectedIn(`${repository().folder}/core`, ['base.ts'])).toEqual(['../app/child.ts']);
  });

  it.each([[['rm', 'core/base.ts']], [['mv', 'core/base.ts', 'core/root.ts']]])(
    'asks for what `git %s` staged',
    (args) => {
      const { folder, git } = repository();
      git(...args);
      expect(affectedIn(folder, [])).toEqual(IMPORTERS);
    },
  );

  it('takes a file that an earlier commit deleted', () => {
    const { folder, git } = repository();
    git('rm', 'core/base.ts');
    git('commit', '-m', 'Delete');
    expect(affectedIn(folder, ['core/base.ts'])).toEqual(IMPORTERS);
  });

  it('follows a link to a file or a folder', () => {
    const { folder } = repository();
    writeFiles(folder, {
      'core/plain.ts': 'export default class {}',
      'app/a.ts': child('../linked/plain', 'Base'),
      'app/b.ts': child('./link', 'Base'),
    });
    fs.symlinkSync('core', `${folder}/linked`);
    fs.symlinkSync('../core/plain.ts', `${folder}/app/link.ts`);
    expect(affectedIn(folder, ['core/plain.ts'])).toEqual(['app/a.ts', 'app/b.ts']);
    expect(affectedIn(folder, ['linked'])).toEqual(['app/a.ts', 'app/b.ts', 'app/child.ts']);
  });

  describe('since a branch', () => {
    function branched() {
      const { folder, git } = repository();
      const commit = (files) => {
        writeFiles(folder, files);
        git('add', '.');
        git('commit', '-m', 'Change');
      };
      commit({});
      git('branch', 'trunk');
      return { folder, git, commit };
    }

    it('lists the changed scripts and what they affect, from any folder', () => {
      const { folder, commit } = branched();
      commit({ 'core/base.ts': BASE, 'notes.md': '', 'app/a.mts': '' });
      writeFiles(folder, { 'app/new.vue': '' });
      expect(affectedIn(`${folder}/app`, [], 'trunk')).toEqual([
        'a.mts',
        'child.ts',
        'new.vue',
        '../core/base.ts',
      ]);
    });

    it('leaves out what changed on that branch alone', () => {
      const { folder, git, commit } = branched();
      git('checkout', 'trunk');
      commit({ 'core/base.ts': BASE });
      git('checkout', '-');
      expect(affectedIn(folder, [], 'trunk')).toEqual([]);
    });

    it('lists the importers of a deleted file, and not the file', () => {
      const { folder, git, commit } = branched();
      git('rm', 'core/base.ts');
      commit({});
      expect(affectedIn(folder, [], 'trunk')).toEqual(IMPORTERS);
    });

    it('lists the subclasses of a submodule that moved', () => {
      const { folder, git, commit } = branched();
      const commitInKit = (text) => {
        writeFiles(folder, { 'kit/root.ts': text });
        for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Kit']])
          git('-C', 'kit', ...args);
      };
      commitInKit('export class Root {}');
      commit({ 'app/leaf.ts': "import { Root } from '../kit/root'; class A extends Root {}" });
      git('branch', '-f', 'trunk');
      commitInKit('/** @final */ export class Root {}');
      commit({});
      expect(affectedIn(folder, [], 'trunk')).toEqual(['app/leaf.ts']);
    });

    it('says what a shallow clone must fetch', () => {
      const { folder, git, commit } = branched();
      commit({ 'a.ts': '' });
      git('clone', '--depth=1', `file://${folder}`, 'out/clone');
      const since = () => affectedIn(`${folder}/out/clone`, [], 'origin/trunk');
      const advice = 'fetch --unshallow origin trunk:refs/remotes/origin/trunk';
      expect(since).toThrow(`Run \`git ${advice}\``);
      git('-C', 'out/clone', ...advice.replace('--unshallow', '--depth=1').split(' '));
      expect(since).toThrow('lacks the merge base of HEAD and origin/trunk');
      git('-C', 'out/clone', 'fetch', '--unshallow');
      expect(since()).toEqual(['a.ts']);
    });
  });

  it('leaves out the given files, and passes over those that are no scripts', () => {
    const names = ['core/base.ts', 'app/child.ts', '.gitignore'];
    expect(affectedIn(repository().folder, names)).toEqual([]);
  });
});
