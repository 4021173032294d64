import fs from 'node:fs';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { LARGEST_SCRIPT } from '../../../src/program/libraries/scripts';
import { lint, summarize } from '../../support/lint';
import { folderWith, writeFiles } from '../../support/project';

const TYPINGS = 'export declare class Panel { init(): void; dispose(): void }';
const BODY = '{ init() {} dispose() { this.listeners.clear(); } }';
const EMPTY = '{ init() {} dispose() {} }';
const SWITCHES = {
  'an if': `
    if (process.env.NODE_ENV === 'production') {
      module.exports = require('./kit.prod.js');
    } else {
      module.exports = require('./kit.dev.js');
    }`,
  'a conditional require': `
    const kit = 'production' !== process.env.NODE_ENV ? require('./kit.dev.js') : require('./kit.prod.js');
    module.exports = kit;`,
  'a choice of imports': `
    import * as dev from './kit.dev.js';
    import * as prod from './kit.prod.js';
    const kit = process.env.NODE_ENV === 'development' ? dev : prod;
    export const Panel = kit.Panel;`,
  'a dynamic import': `
    const kit = await (process.env.NODE_ENV === 'development' ? import('./kit.dev.js') : import('./kit.prod.js'));
    export const { Panel } = kit;`,
};
const USER = `
  import { Panel } from 'kit';
  class Mine extends Panel {
    init() { console.log(); }
    dispose() { console.log(); }
  }`;
const READ = ['4 require-super-init'];

const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
const kit = (files) =>
  under('node_modules/kit', { 'package.json': { name: 'kit' }, 'index.d.ts': TYPINGS, ...files });
const reportsWith = (files, setup, code = USER) =>
  summarize(lint(code, { folder: folderWith(files), ...setup }));
const compiled = (code, compilerOptions) =>
  ts.transpileModule(code, {
    compilerOptions: { module: 'commonjs', ignoreDeprecations: '6.0', ...compilerOptions },
  }).outputText;

describe('the class behind the typings is found', () => {
  it.each(
    Object.entries({
      'an ES module': `export class Panel ${BODY}`,
      'a renamed export': `const t = class ${BODY}; class e { init() { this.a = 1; } dispose() {} } export { t as Panel, e as Other };`,
      'an exports object': `class t ${BODY} module.exports = { Panel: t };`,
      'a getter on exports': `class t ${BODY} Object.defineProperty(exports, 'Panel', { get: function () { return t; } });`,
      "TypeScript's ES5": compiled(
        `export class Panel ${BODY} export namespace Panel { export const a = 1; }`,
        { target: 'es5' },
      ),
      'a decorated class': compiled(`@seen export class Panel ${BODY}`, {
        target: 'es2020',
        experimentalDecorators: true,
      }),
      'a standard decorator': compiled(`@seen export class Panel ${BODY}`, { target: 'es2022' }),
      'keyed descriptors': `
        var Panel = (function () {
          function Panel() {}
          return _createClass(Panel, [{ key: 'init', value: function () {} }, { key: 'dispose', value: function () { this.listeners.clear(); } }]);
        })();
        exports.Panel = Panel;`,
      'a UMD wrapper': `!function (g, f) { f(typeof exports == 'object' ? exports : (g.kit = {})); }(this, function (e) { class t ${BODY} e.Panel = t; });`,
      'a bundle with a table of getters': `var all = {}; define(all, { Panel: () => n }); module.exports = toCommonJs(all); var n = class ${BODY};`,
    }),
  )('in %s', (_, script) => {
    expect(reportsWith(kit({ 'index.js': script }))).toEqual(READ);
  });

  it.each(
    Object.entries({
      'export *': { 'index.js': "export * from './a.js';", 'a.js': `export class Panel ${BODY}` },
      'a default export': {
        'index.js': "export { default as Panel } from './a.js';",
        'a.js': `export default class ${BODY}`,
      },
      'compiled re-exports': {
        'index.js': compiled("export * from './a';"),
        'a.js': compiled("export { Panel } from './b';"),
        'b.js': `exports.Panel = class ${BODY}`,
      },
      'a required class': {
        'index.js': "exports.Panel = require('./a');",
        'a.js': `module.exports = class ${BODY}`,
      },
      'a property of the one export': {
        'index.js': "function Kit() {} Kit.Panel = require('./a'); module.exports = Kit;",
        'a.js': `module.exports = class ${BODY}`,
      },
      'a parent that the typings leave out': {
        'index.js': "const { Base } = require('./a'); exports.Panel = class extends Base {};",
        'a.js': `exports.Base = class ${BODY}`,
      },
      'separate folders': {
        'package.json': { name: 'kit', types: 'types/main.d.ts', main: 'lib/bundle.cjs' },
        'types/main.d.ts': "export * from './panel';",
        'types/panel.d.ts': TYPINGS,
        'lib/bundle.cjs': `exports.Panel = class t ${BODY}`,
      },
      'a typesVersions map': {
        'package.json': {
          name: 'kit',
          main: 'lib/main.js',
          types: 'index.d.ts',
          typesVersions: { '*': { '*': ['types/*'] } },
        },
        'types/index.d.ts': TYPINGS,
        'lib/main.js': `exports.Panel = class ${BODY}`,
      },
      'a module field': {
        'package.json': { name: 'kit', module: 'es/main.js' },
        'es/main.js': `export class Panel ${BODY}`,
      },
      'an exports map for browsers only': {
        'package.json': { name: 'kit', exports: { types: './index.d.ts', browser: './web.js' } },
        'web.js': `export class Panel ${BODY}`,
      },
      'an exports map for require only': {
        'package.json': {
          name: 'kit',
          exports: { types: './index.d.ts', require: './out/main.js' },
        },
        'out/main.js': `exports.Panel = class ${BODY}`,
      },
    }),
  )('through %s', (_, files) => {
    expect(reportsWith(kit(files))).toEqual(READ);
  });

  describe.each(Object.entries(SWITCHES))('behind %s on NODE_ENV', (_, entry) => {
    const builds = (development, production) =>
      kit({
        'index.js': entry,
        'kit.dev.js': `exports.Panel = class ${development}`,
        'kit.prod.js': `exports.Panel = class ${production}`,
      });

    it('where both builds do the work', () => {
      expect(reportsWith(builds(BODY, BODY))).toEqual(READ);
    });

    it('and is empty where either build is', () => {
      expect(reportsWith(builds(BODY, EMPTY))).toEqual([]);
      expect(reportsWith(builds(EMPTY, BODY))).toEqual([]);
    });
  });

  it.each([
    ['a custom condition', 'edge', { customConditions: ['edge'] }],
    ['Node', 'node', { module: 'node16', moduleResolution: 'node16' }],
  ])('in the build for %s', (_, condition, compilerOptions) => {
    const files = kit({
      'package.json': {
        name: 'kit',
        exports: { types: './index.d.ts', [condition]: './other.js', default: './index.js' },
      },
      'index.js': `exports.Panel = class ${EMPTY}`,
      'other.js': `exports.Panel = class ${BODY}`,
    });
    expect(reportsWith(files, { compilerOptions })).toEqual(READ);
    expect(reportsWith(files)).toEqual([]);
  });

  it('but not in the `main` of a classic Ember addon, which Ember does not run', () => {
    const packageWith = (more) =>
      kit({
        'package.json': { name: 'kit', types: './index.d.ts', main: './dist/main.js', ...more },
        'dist/main.js': `exports.Panel = class ${BODY}`,
      });
    expect(reportsWith(packageWith({}))).toEqual(READ);
    expect(reportsWith(packageWith({ 'ember-addon': {} }))).toEqual([]);
  });

  it('through a pattern in an exports map', () => {
    const files = kit({
      'package.json': {
        name: 'kit',
        exports: { './*': { types: './types/*.d.ts', default: './lib/*.min.js' } },
      },
      'types/panel.d.ts': TYPINGS,
      'lib/panel.min.js': `export class Panel ${BODY}`,
    });
    expect(reportsWith(files, {}, USER.replace("'kit'", "'kit/panel'"))).toEqual(READ);
  });

  it('from an @types package', () => {
    const files = {
      ...under('node_modules/@types/kit', {
        'package.json': { name: '@types/kit' },
        'index.d.ts': TYPINGS,
      }),
      ...under('node_modules/kit', {
        'package.json': { name: 'kit', main: 'kit.js' },
        'kit.js': `exports.Panel = class ${BODY}`,
      }),
    };
    expect(reportsWith(files)).toEqual(READ);
  });

  it('from an ambient module', () => {
    const files = kit({
      'index.d.ts': `declare module 'kit' { ${TYPINGS.replace('declare ', '')} }`,
      'index.js': `exports.Panel = class ${BODY}`,
    });
    expect(reportsWith(files)).toEqual(READ);
  });

  it('in a linked workspace package', () => {
    const folder = folderWith(
      under('packages/kit', {
        'package.json': { name: 'kit', types: 'types/index.d.ts', main: 'lib/main.js' },
        'types/index.d.ts': TYPINGS,
        'lib/main.js': `exports.Panel = class ${BODY}`,
      }),
    );
    fs.mkdirSync(`${folder}/node_modules`);
    fs.symlinkSync(`${folder}/packages/kit`, `${folder}/node_modules/kit`, 'junction');
    expect(summarize(lint(USER, { folder }))).toEqual(READ);
  });
});

describe('the body stays unknown', () => {
  it.each(
    Object.entries({
      'without a script': {},
      'in a broken script': {
        'index.js': 'export class Panel { init() {} dispose() { this.a.clear( } }',
      },
      'among two namesakes': {
        'index.js': `load(() => { class Panel ${BODY} }, () => { class Panel ${BODY} });`,
      },
      'in a namesake with other methods': {
        'index.js': 'load(() => { class Panel { dispose() { this.a = 1; } } });',
      },
      'in a cycle of re-exports': {
        'index.js': "export * from './a.js';",
        'a.js': "export * from './index.js';",
      },
      'beyond the size limit': {
        'index.js': `export class Panel ${BODY}${' '.repeat(LARGEST_SCRIPT)}`,
      },
      'in code that nests past the stack': {
        'index.js': `export class Panel ${BODY} ${'('.repeat(50_000)}`,
      },
    }),
  )('%s', (_, files) => {
    expect(reportsWith(kit(files))).toEqual([]);
  });

  it('with readLibraries off', () => {
    const files = kit({ 'index.js': `export class Panel ${BODY}` });
    expect(reportsWith(files, { settings: { readLibraries: false } })).toEqual([]);
  });
});

describe('reading a package', () => {
  it('never runs it', () => {
    const script = `require('fs').writeFileSync(__dirname + '/ran', ''); exports.Panel = class ${BODY}`;
    const folder = folderWith(kit({ 'index.js': script }));
    expect(summarize(lint(USER, { folder }))).toEqual(READ);
    expect(fs.existsSync(`${folder}/node_modules/kit/ran`)).toBe(false);
  });

  it("excuses a contract's call of a method that only throws", () => {
    const files = kit({
      'index.js':
        "export class Panel { init() { throw new Error('Supply your own.'); } dispose() {} }",
    });
    const settings = { contracts: [{ class: 'Panel', callSuper: ['init', 'dispose'] }] };
    expect(reportsWith(files, { settings })).toEqual(READ);
  });

  it('names a minified class by its export', () => {
    const folder = folderWith(
      kit({
        'index.js':
          'class t { constructor() { this.init(); } init() {} dispose() {} } export { t as Panel };',
      }),
    );
    const code = `
      import { Panel } from 'kit';
      class Mine extends Panel {
        rows = [1];
        init() {
          this.rows.pop();
        }
      }`;
    expect(lint(code, { folder })[0].message).toContain('`Panel` constructor');
  });

  it('notices that it has changed', () => {
    const folder = folderWith(kit({ 'index.js': `export class Panel ${BODY}` }));
    expect(summarize(lint(USER, { folder }))).toEqual(READ);
    writeFiles(folder, kit({ 'index.js': 'export class Panel { init() {} dispose() {} }' }));
    expect(lint(USER, { folder })).toEqual([]);
  });

  it('prefers an override that the typings leave out', () => {
    const files = kit({
      'index.d.ts':
        'declare class Base { init(): void; dispose(): void } export declare class Panel extends Base {}',
      'index.js': `class Base { init() { this.a = 1; } dispose() {} } export class Panel extends Base ${BODY}`,
    });
    expect(reportsWith(files)).toEqual(READ);
  });

  it.each(['es5', 'es2022'])('follows a constructor compiled to %s', (target) => {
    const source =
      'class Base {} export class Panel extends Base { constructor() { super(); this.start(); } start() { this.init(); } init() {} }';
    const code =
      "import { Panel } from 'kit'; class Mine extends Panel { rows = [1]; init() { this.rows.pop(); } }";
    expect(reportsWith(kit({ 'index.js': compiled(source, { target }) }), {}, code)).toEqual([
      '1 no-virtual-call-in-constructor',
    ]);
  });

  it('shows by its JSDoc that a helper never returns', () => {
    const scriptWith = (type) => `
      /** @returns {${type}} */
      function refuse() { globalThis.onRefusal(); globalThis.stop(); }
      export class Panel { init() {} dispose() { refuse(); } }`;
    const reportsFor = (type) => reportsWith(kit({ 'index.js': scriptWith(type) }));
    expect(reportsFor('void')).toEqual(READ);
    expect(reportsFor('never')).toEqual([]);
    expect(reportsFor(' never ')).toEqual([]);
  });

  it("shows the work of a constructor function's parent", () => {
    const files = kit({
      'index.js':
        'function Panel() { this.rows = []; } Panel.prototype.init = function () {}; exports.Panel = Panel;',
    });
    const code =
      "import { Panel } from 'kit'; function Mine() {} Mine.prototype = Object.create(Panel.prototype);";
    expect(reportsWith(files, { file: 'case.js' }, code)).toEqual(['1 require-super-init']);
  });

  it('shows that what the typings call a field is an accessor', () => {
    const files = kit({
      'index.d.ts': 'export declare class Panel { size: number }',
      'index.js': 'export class Panel { set size(n) { this.fit(n); } }',
    });
    expect(
      reportsWith(
        files,
        { config: 'strict' },
        "import { Panel } from 'kit'; class Mine extends Panel { size = 1; }",
      ),
    ).toEqual(['1 no-shadowed-member']);
  });
});
