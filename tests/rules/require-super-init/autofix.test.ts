import { describe, expect, it, onTestFinished } from 'vitest';
import { fix, lint } from '../../support/lint';
import { makeFolder, removeFolder, writeFiles } from '../../support/project';

const SETUP = { file: 'case.js', rule: 'require-super-init' };
const program = (base, own) => `
  class Base {
    items = new Set();
    constructor(database) {
      this.database = database;
    }
    ${base}
  }
  class Leaf extends Base {
    ${own}
  }`;

describe('an untagged super call is only suggested', () => {
  it.each([
    [
      'for a teardown with parameters',
      'destroy(id) { this.items.delete(id); }',
      'destroy(id) { this.gone = id; }',
    ],
    ['where a field would be overwritten', 'init() { this.size = 1; }', 'size = 5; init() {}'],
    [
      'where a getter would be assigned',
      'init() { this.size = 1; }',
      'get size() { return 5; } init() {}',
    ],
    [
      'where the constructor sets it through a helper',
      'init() { this.size = 1; } resize(to) { this.size = to; }',
      'constructor() { super(); this.resize(5); } init() {}',
    ],
    [
      'where another method reads what is cleared',
      'cleanup() { this.items.clear(); }',
      'cleanup() {} count() { return this.items.size; }',
    ],
    [
      'where the base runs a hook of the subclass',
      'init() { this.start(); this.up = 1; } start() {}',
      'init() {} start() { go(); }',
    ],
    ['where a framework hook acts outside', 'ngOnInit() { server.start(); }', 'ngOnInit() {}'],
    [
      'where a framework hook closes a service',
      'ngOnDestroy() { this.database.close(); }',
      'ngOnDestroy() {}',
    ],
    [
      'where the base removes all listeners of an event',
      "ngOnDestroy() { this.database.off('row'); }",
      'ngOnDestroy() {}',
    ],
    [
      'where the base acts on the items of a global',
      'dispose() { for (const each of open) each.close(); }',
      'dispose() {}',
    ],
    [
      'where the base acts on what a method was given',
      'use(pool) { this.pool = pool; } dispose() { this.pool?.drain(); }',
      'dispose() {}',
    ],
    [
      'where the set-up that the teardown needs is skipped',
      'init() { this.feed = watch(); } dispose() { this.feed.unsubscribe(); }',
      'init() { /* Nothing to watch. */ } dispose() {}',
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

  it.each([
    [
      'a class in between',
      'class Middle extends Base { size = 5; } class Leaf extends Middle { init() {} }',
    ],
    ['a descendant', 'class Leaf extends Base { init() {} } class Twig extends Leaf { size = 5; }'],
  ])('where %s declares what the base sets', (_, classes) => {
    const [report] = lint(`class Base { init() { this.size = 1; } } ${classes}`, SETUP);
    expect(report.suggestions).toHaveLength(1);
  });

  it("where a parent's constructor would hide a value on the prototype", () => {
    const code = `
      function Base() { this.kind = 'base'; }
      function Leaf() {}
      Leaf.prototype = Object.create(Base.prototype);
      Leaf.prototype.kind = 'leaf';`;
    expect(lint(code, SETUP)[0].suggestions).toHaveLength(1);
  });

  it.each([
    ['sets', 'this.size = 0;', false],
    ['leaves alone', 'this.own = 0;', true],
  ])('under a preset, if the override %s what a class in between uses', (_, step, isFixed) => {
    const code = `
      import { LitElement } from 'lit-element';
      class Middle extends LitElement {
        connectedCallback() { super.connectedCallback(); this.size = 1; }
      }
      class Leaf extends Middle { connectedCallback() { ${step} } }`;
    const files = {
      'node_modules/lit-element/package.json': { name: 'lit-element', types: 'index.d.ts' },
      'node_modules/lit-element/index.d.ts':
        'export class LitElement { connectedCallback(): void }',
    };
    const folder = makeFolder();
    onTestFinished(() => removeFolder(folder));
    writeFiles(folder, files);
    const [report] = lint(code, { ...SETUP, folder });
    expect(report.messageId).toBe('contractMissing');
    expect(!!report.fix).toBe(isFixed);
  });
});

describe('under a tag, arguments are forwarded unasked only as they came', () => {
  it.each([
    ['last', '...args', 'args.shift();', false],
    ['first', '...args', 'args.shift();', false],
    ['first', 'job', 'job = job.trim();', false],
    ['last', 'job', 'job.depth++;', false],
    ['last', 'job', 'Object.assign(job, DEFAULTS);', false],
    ['last', 'job', 'job.steps.push(1);', false],
    ['first', 'job', 'job.start();', true],
    ['last', 'job', 'this.isNew = job.has(1);', true],
  ])('%s, (%s) { %s }', (order, list, step, isFixed) => {
    const code = program(`/** @callSuper ${order} */ run(${list}) {}`, `run(${list}) { ${step} }`);
    expect(!!lint(code, SETUP)[0].fix).toBe(isFixed);
  });
});

describe('the fix puts the call', () => {
  it.each([
    [
      'last where the base tests a field before it uses it',
      'feed; dispose() { if (this.feed) { this.feed.unsubscribe(); } }',
      'dispose() { stop(); }',
      'stop(); super.dispose();',
    ],
    [
      'last in a teardown',
      'dispose() { this.items.clear(); }',
      'dispose() { stop(); }',
      'stop(); super.dispose();',
    ],
    [
      'first in a custom element',
      'disconnectedCallback() { clearInterval(this.a); }',
      'disconnectedCallback() { clearInterval(this.b); }',
      'super.disconnectedCallback(); clearInterval(this.b);',
    ],
    [
      'first where both remove a listener of their own',
      'disconnectedCallback() { bus.off(a, this.onA); }',
      'disconnectedCallback() { bus.off(b, this.onB); }',
      'super.disconnectedCallback(); bus.off(b, this.onB);',
    ],
    [
      'first in an Angular teardown',
      'ngOnInit() { this.feed = watch(); } ngOnDestroy() { this.feed.unsubscribe(); }',
      'ngOnDestroy() { stop(); }',
      'super.ngOnDestroy(); stop();',
    ],
    [
      'first where the base releases what the subclass registers',
      'ngOnDestroy() { this.items.forEach((each) => each.unsubscribe()); }',
      'watch(feed) { this.items.add(feed); } ngOnDestroy() { stop(); }',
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
