import { describe, expect, it } from 'vitest';
import { fix, lint } from '../../support/lint';

const SETUP = { file: 'case.js', rule: 'require-super-init' };
const program = (base, own, name = 'Leaf') => `
  class Base {
    items = new Set();
    constructor(database) {
      this.database = database;
    }
    ${base}
  }
  class ${name} extends Base {
    ${own}
  }`;

describe('an untagged super call is only suggested', () => {
  it.each([
    [
      'for a teardown with parameters',
      'destroy(id) { this.items.delete(id); }',
      'destroy(id) { this.gone = id; }',
    ],
    ['where the base acts outside', 'init() { server.start(); }', 'init() { this.up = true; }'],
    [
      'where the base acts on what it was given',
      'destroy() { this.database.drop(); }',
      'destroy() { this.down = true; }',
    ],
    [
      'where the base may throw',
      'init() { if (!this.url) throw new Error(); this.up = 1; }',
      'init() {}',
    ],
    [
      'where the base needs a field that nothing has set',
      'dispose() { this.socket.close(); } socket;',
      'dispose() {}',
    ],
    [
      'under a comment about the base',
      'ngOnInit() { this.up = 1; }',
      '// No super call here.\n ngOnInit() { this.own = 1; }',
    ],
    [
      'where the override sets what the base reads',
      'ngOnInit() { connect(this.url); }',
      'ngOnInit() { this.url = "a"; }',
    ],
    ['where both make one call', 'ngOnInit() { listen(80); }', 'ngOnInit() { listen(443); }'],
    [
      'where the class calls the base elsewhere',
      'dispose() { this.items.clear(); }',
      'dispose() {} later() { super.dispose(); }',
    ],
    [
      'where the base would call the override',
      'init() { this.start(); } start() {}',
      'init() {} start() { this.init(); }',
    ],
    [
      'where parameter names differ',
      'init(host) { this.host = host; }',
      'init(data) { this.data = data; }',
    ],
    [
      'where the base waits for others',
      'async init() { await this.gate; this.up = 1; }',
      'async init() {}',
    ],
  ])('%s', (_, base, own) => {
    const [report, ...others] = lint(program(base, own), SETUP);
    expect(others).toEqual([]);
    expect(report.fix).toBeUndefined();
    expect(report.suggestions).toHaveLength(1);
  });

  it('where the base calls a function of its module', () => {
    const code = `function release() { server.stop(); }${program('dispose() { release(); }', 'dispose() {}')}`;
    expect(lint(code, SETUP)[0].suggestions).toHaveLength(1);
  });

  it('in a stand-in for tests', () => {
    const [report] = lint(
      program('dispose() { this.items.clear(); }', 'dispose() {}', 'FakeBase'),
      SETUP,
    );
    expect(report.fix).toBeUndefined();
  });
});

describe('the fix puts the call', () => {
  it.each([
    [
      'last in a teardown',
      'dispose() { this.items.clear(); }',
      'dispose() { stop(); }',
      'stop(); super.dispose();',
    ],
    [
      'first in a custom element',
      'disconnectedCallback() { off(a); }',
      'disconnectedCallback() { off(b); }',
      'super.disconnectedCallback(); off(b);',
    ],
    [
      'first where both remove a listener of their own',
      'disconnectedCallback() { this.off(a); }',
      'disconnectedCallback() { this.off(b); }',
      'super.disconnectedCallback(); this.off(b);',
    ],
    [
      'first in an Angular teardown',
      'ngOnDestroy() { this.database.close(); }',
      'ngOnDestroy() { stop(); }',
      'super.ngOnDestroy(); stop();',
    ],
    [
      'last where the override needs what the base clears',
      'ngOnDestroy() { this.view = null; }',
      'ngOnDestroy() { hide(this.view.id); }',
      'id); super.ngOnDestroy();',
    ],
    [
      "where the class's other teardown does",
      'dispose() { this.items.clear(); } cleanup() {}',
      'cleanup() { super.cleanup(); a(); } dispose() { b(); }',
      'super.dispose(); b();',
    ],
    [
      'outside a test for one resource',
      'dispose() { this.items.clear(); }',
      'dispose() { if (this.timer) { this.timer = null; } }',
      'null; } super.dispose();',
    ],
  ])('%s', (_, base, own, fixed) => {
    expect(fix(program(base, own), SETUP).output).toContain(fixed);
  });

  it('after the guard for a call without `new`', () => {
    const code = `
      function Base() {
        this.queue = [];
      }
      function Leaf() {
        if (!(this instanceof Leaf)) return new Leaf();
      }
      Leaf.prototype = Object.create(Base.prototype);`;
    const { output, messages } = fix(code, SETUP);
    expect(output).toContain('return new Leaf();\n  Base.call(this);');
    expect(messages).toEqual([]);
  });

  it('nowhere, in a setter that accepts more than its base', () => {
    const code = `
      class Base {
        /** @callSuper */
        set size(value: number) {}
      }
      class Leaf extends Base {
        set size(value: number | 'auto') {}
      }`;
    const [report] = lint(code);
    expect(report.fix ?? report.suggestions).toBeUndefined();
  });
});
