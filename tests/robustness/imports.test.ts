import { describe, expect, it } from 'vitest';
import { lint, summarize } from '../support/lint';

const MODULES = {
  'data.json': '{ "clear": 1, "default": {} }',
  'list.json': '[1]',
  'empty.json': '',
  'named.cjs': 'exports.clear = function () {}; exports.Base = class { clear() {} };',
  'whole.cjs': 'module.exports = class { clear() {} };',
  'literal.cjs': 'module.exports = { clear() {}, Base: class {} };',
  'number.cjs': 'module.exports = 2;',
  'passed.cjs': "module.exports = require('./data.json');",
  'script.js': 'var clear = 1;',
  'anonymous.ts': 'export default class { clear() {} } export * as Base from "./anonymous";',
  'value.ts': 'export default 1; export { default as clear } from "./data.json";',
  'assigned.cts': 'class A { clear() {} } namespace A { export class Base {} } export = A;',
  'cycle.ts': 'export { default, clear, Base } from "./cycle";',
  'ambient.d.ts': 'export declare function clear(): void; export as namespace ambient;',
};

const IMPORTS = [
  (from) => `import x from '${from}';`,
  (from) => `import * as x from '${from}';`,
  (from) => `import { default as x } from '${from}';`,
  (from) => `import { clear as x } from '${from}';`,
  (from) => `import { 'Base' as x } from '${from}';`,
  (from) => `import type x from '${from}';`,
  (from) => `import x = require('${from}');`,
  (from) => `const x = require('${from}');`,
  (from) => `const { default: x } = await import('${from}');`,
  (from) => `import y from '${from}'; import x = y.Base; export * as z from '${from}';`,
];

/** Gives the rules a reason to look at each name. Its last line has the one certain report. */
const USES = `
  class A extends x { clear() { x.prototype.clear.call(this); x(); } }
  class B extends x.Base { [x]() {} [x.clear]() { throw x(); } static list = x; }
  class C extends x(A) { @x clear() { super.clear(x); } constructor() { super(x); x.clear(this); } }
  function D() { x.call(this); } D.prototype = Object.create(x.prototype); Object.assign(A.prototype, x);
  x(new Sealed()); new x(new Sealed()); wipe(x); x.clear(); x.list.push(1); delete x.clear;
  Reflect.deleteProperty(x, x); Object.setPrototypeOf(x, x.prototype); export { x as default };
  class Gauge { level = 0; clear() { this.level = 0; } }
  class Sealed extends Gauge { clear() { throw new Error('Sealed.'); } }
  function wipe(gauge) { gauge.clear(); }
  new Sealed().clear();`;

describe('no rule fails on any form of import', () => {
  it.each([...Object.keys(MODULES), 'missing.js'])('of %s', (name) => {
    const compilerOptions = { resolveJsonModule: true, module: 'preserve' };
    const from = `./${name.replace(/(?:\.d)?\.(c?)ts$/, '.$1js')}`;
    for (const start of IMPORTS.map((write) => write(from))) {
      const isTypeScript = /import (?:type|x =)/.test(start);
      for (const file of isTypeScript ? ['case.ts'] : ['case.ts', 'case.js']) {
        const setup = { config: 'strict', file, files: MODULES, compilerOptions };
        expect(summarize(lint(start + USES, setup)), start).toContain('11 no-hidden-member-access');
      }
    }
  });
});
