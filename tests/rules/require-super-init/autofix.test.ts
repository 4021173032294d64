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

const onlySuggests = (code) => {
  const [report, ...others] = lint(code, SETUP).filter((each) =>
    each.messageId.endsWith('Missing'),
  );
  expect(others).toEqual([]);
  expect(report.fix).toBeUndefined();
  expect(report.suggestions[0].messageId).toBe('addCall');
};
const CLEARS = 'dispose() { this.items.clear(); }';
const SIZES = 'init() { this.size = 1; this.items.add(1); }';
const CLOSES = 'dispose() { this.link.close(); } send() { this.link.send(); }';
const STORE = 'init() { this.db = connect(); } get(key) { return this.db.get(key); }';

describe('--fix adds an untagged super call', () => {
  it.each([
    ['whatever the base acts on', 'destroy() { this.database.close(); }', 'destroy() { stop(); }'],
    [
      'where a loop uses what the base closes',
      CLOSES,
      'dispose() { all.forEach((each) => this.link.send(each)); }',
    ],
    ['where a callback uses something else', CLOSES, 'dispose() { later(() => this.bus.send()); }'],
    [
      'where a callback uses what the base only leaves',
      "dispose() { this.bus.off('a'); }",
      'dispose() { later(() => this.bus.send()); }',
    ],
    [
      'where `Object.assign` sets other fields',
      SIZES,
      'init() { Object.assign(this, { url }); go(); }',
    ],
    [
      'where the base freezes something else',
      'init() { Object.freeze(this.items); }',
      'init() { this.url = a; }',
    ],
    [
      'where one reader is left',
      `${STORE} has(key) { return this.db.has(key); }`,
      'init() { go(); } get() {}',
    ],
    [
      'where a reader calls its base',
      STORE,
      'init() { go(); } get(key) { return super.get(key); }',
    ],
    [
      'where the new reader needs the field',
      STORE,
      'init() { go(); } get() { return this.db.all(); }',
    ],
    [
      'in a set-up and its teardown',
      'init() { this.feed = watch(); } dispose() { this.feed.close(); }',
      'init() { go(); } dispose() { stop(); }',
    ],
    ['under a doc comment', CLEARS, '/** Stops the clock. */ dispose() { stop(); }'],
    ['under a directive', CLEARS, '\n// eslint-disable-next-line no-undef\ndispose() { stop(); }'],
    [
      'where the class reads what the base sets',
      SIZES,
      'init() { go(); } area() { return this.size; }',
    ],
    [
      'where the class declares what the base reads',
      'init() { open(this.url); }',
      'url = 1; init() { go(); }',
    ],
    [
      'where the base runs a hook of the class',
      'init() { this.fill(); } fill() {}',
      'init() { go(); } fill() { draw(); }',
    ],
    [
      'where one call has other keys',
      "init() { this.set('a', 1); }",
      "init() { this.set('b', 1); }",
    ],
    [
      'where both add to one list',
      'init() { this.items.add(a); }',
      'init() { this.items.add(b); }',
    ],
    [
      'where both set parts of one object',
      'init() { this.style.top = 0; }',
      'init() { this.style.left = 0; }',
    ],
    [
      'where both set other state',
      'init() { this.set({ a: 1 }); }',
      'init() { this.set({ b: 1 }); }',
    ],
    [
      'where both use one operator',
      'init() { a.pipe(until(end)).subscribe(f); }',
      'init() { b.pipe(until(end)).subscribe(g); }',
    ],
    [
      'where both remove their own listener',
      'dispose() { off(a, this.onA); }',
      'dispose() { off(a, this.onB); }',
    ],
    [
      'where both register with one helper',
      'init() { this.register(a); } register(job) { this.items.add(job); }',
      'init() { this.register(b); }',
    ],
    [
      'where both ask one getter',
      'get isGone() { return this.has(1); } dispose() { if (!this.isGone) go(); }',
      'dispose() { if (this.isGone) return; stop(); }',
    ],
    ['where both log', 'init() { console.log(1); go(); }', 'init() { console.log(1); draw(); }'],
    ['where the work is in a helper', CLEARS, 'dispose() { this.halt(); } halt() { stop(); }'],
    ['where `this` is a context', CLEARS, 'dispose() { bus.off(a, this.onA, this); }'],
    [
      'for a teardown with options',
      'destroy(how) { this.items.destroy(how); }',
      'destroy(how) { stop(); }',
    ],
    [
      'with the parameter that a framework passes',
      'ngOnChanges(all) { draw(all); }',
      'ngOnChanges() { go(); }',
    ],
  ])('%s', (_, base, own) => {
    const { output, messages } = fix(program(base, own), SETUP);
    expect(output).toContain('super.');
    expect(messages.filter(({ ruleId }) => ruleId?.endsWith('super-init'))).toEqual([]);
  });
});

describe('a tagged super call is only suggested', () => {
  it.each([
    ['under a comment about the base', '\n// Never call super.\nrun(job) { go(); }'],
    ['where the override repeats the base', 'run(job) { this.items.add(job); }'],
    ['where a call lacks the parameter', 'run() { go(); } again() { this.run(); }'],
  ])('%s', (_, own) => {
    onlySuggests(program('/** @callSuper */ run(job) { this.items.add(job); }', own));
  });

  it('in a fake', () => {
    onlySuggests(
      program(`/** @callSuper */ ${CLEARS}`, 'dispose() { stop(); }').replace('Leaf', 'FakeLeaf'),
    );
  });
});

describe('an untagged super call is only suggested', () => {
  it.each([
    ['under a line comment', CLEARS, '\n// They are borrowed.\ndispose() { stop(); }'],
    ['with a comment inside', CLEARS, 'dispose() { /** They are borrowed. */ stop(); }'],
    [
      'under a doc comment about the base',
      CLEARS,
      '/** Skips the parent. */ dispose() { stop(); }',
    ],
    [
      'where the override sets what the base reads',
      'init() { open(this.url); }',
      'init() { this.url = "a"; }',
    ],
    ['where it sets a part of that', 'init() { open(this.to); }', 'init() { this.to.port = 1; }'],
    [
      'where a helper sets it',
      'init() { open(this.url); }',
      'init() { this.aim(); } aim() { this.url = a; }',
    ],
    ['where a field would be overwritten', SIZES, 'size = 5; init() { go(); }'],
    ['where a getter would be assigned', SIZES, 'get size() { return 5; } init() { go(); }'],
    [
      'where the constructor sets it through a helper',
      `${SIZES} resize(to) { this.size = to; }`,
      'constructor() { super(); this.resize(5); } init() { go(); }',
    ],
    ['where both make one call', "init() { on('a', b); go(); }", "init() { on('a', c); }"],
    ['where its only argument differs', 'init() { listen(80); }', 'init() { listen(443); }'],
    [
      'where both close one object',
      'dispose() { this.link.close(); }',
      'dispose() { this.link.destroy(); }',
    ],
    [
      'where both close the items of one list',
      'dispose() { for (const each of this.items) each.close(); }',
      'dispose() { this.items.forEach((item) => item.close()); }',
    ],
    [
      'where it hands over what the base closes',
      'dispose() { this.link.close(); }',
      'dispose() { pool.give(this.link); }',
    ],
    [
      'where it fills what the base reads',
      'init() { start(this.items); }',
      'init() { this.items.add(a); }',
    ],
    [
      'where a setter sets what the base reads',
      'init() { open(this.to); } set url(to) { this.to = to; }',
      'init() { this.url = a; }',
    ],
    [
      'where a callback uses what the base closes',
      CLOSES,
      'dispose() { drain().then(() => this.link.send()); }',
    ],
    ['where its helper does', CLOSES, 'dispose() { drain().then(() => this.send()); }'],
    [
      'where a timer uses what the base removes',
      'destroy() { this.el.remove(); }',
      'destroy() { setTimeout(() => fade(this.el)); }',
    ],
    [
      'where a callback uses what the base gives back',
      'dispose() { pool.release(this.link); }',
      'dispose() { later(() => this.link.send()); }',
    ],
    [
      'where `Object.assign` sets what the base reads',
      'init() { open(this.url); }',
      'init() { Object.assign(this, { url }); go(); }',
    ],
    [
      'where `Object.assign` would overwrite a field',
      'init() { Object.assign(this, { size: 1 }); }',
      'size = 5; init() { go(); }',
    ],
    [
      'where the base freezes the object',
      'init() { go(); Object.freeze(this); }',
      'init() { this.url = find(); }',
    ],
    [
      'where every reader is replaced',
      STORE,
      'init() { this.map = new Map(); } get(key) { return this.map.get(key); }',
    ],
    ['where it ends in a pool', CLEARS, 'dispose() { stop(); pool.push(this); }'],
    ['where it counts references', CLEARS, 'dispose() { if (--this.users === 0) stop(); }'],
    ['in an empty override', CLEARS, 'dispose() {}'],
    ['where it only logs', CLEARS, 'dispose() { console.warn("Shared"); }'],
    [
      'where it only records',
      CLEARS,
      "dispose() { this.isGone = true; this.n += 1; calls.push('dispose'); }",
    ],
    [
      'where it hands itself over',
      CLEARS,
      'dispose() { this.recycle(); } recycle() { pool.push(this); }',
    ],
    [
      'where the class calls the method',
      CLEARS,
      'dispose() { stop(); } redo() { this.dispose(); }',
    ],
    [
      'where the class calls the base elsewhere',
      CLEARS,
      'dispose() { stop(); } later() { super.dispose(); }',
    ],
    [
      'for a teardown of its argument',
      'destroy(id) { this.items.delete(id); }',
      'destroy(id) { hide(id); }',
    ],
    [
      'where the set-up that the teardown needs is skipped',
      'init() { this.feed = watch(); } dispose() { this.feed.unsubscribe(); }',
      'init() { /* Nothing to watch. */ } dispose() { stop(); }',
    ],
    [
      'where parameter names differ',
      'init(host) { this.host = host; }',
      'init(data) { this.data = data; }',
    ],
    ['where callers may lack a parameter', 'init(host) { this.host = host; }', 'init() { go(); }'],
    [
      'where the base waits for others',
      'async init() { await this.gate; this.up = 1; }',
      'async init() { go(); }',
    ],
    [
      'where the base awaits in a loop',
      'async init() { while (this.isOn) await poll(); }',
      'async init() { go(); }',
    ],
    [
      'where the base goes too deep to follow',
      `init() { this.m0(); } ${Array.from({ length: 25 }, (_, at) => `m${at}() { this.m${at + 1}(); }`).join(' ')}`,
      'init() { go(); }',
    ],
  ])('%s', (_, base, own) => {
    onlySuggests(program(base, own));
  });

  it.each([
    [
      'a class in between declares what the base sets',
      'class Middle extends Base { size = 5; } class Leaf extends Middle { init() { go(); } }',
    ],
    [
      'a descendant declares it',
      'class Leaf extends Base { init() { go(); } } class Twig extends Leaf { size = 5; }',
    ],
    [
      'a descendant makes up for the call',
      'class Leaf extends Base { init() { go(); } } class Twig extends Leaf { init() { super.init(); Base.prototype.init.call(this); } }',
    ],
  ])('where %s', (_, classes) => {
    onlySuggests(`class Base { init() { this.size = 1; } } ${classes}`);
  });

  it('where the base makes the same call through a function', () => {
    const classes = program('dispose() { release(); }', 'dispose() { server.stop(); }');
    onlySuggests(`function release() { server.stop(); }${classes}`);
  });

  it("where a parent's constructor would hide a value on the prototype", () => {
    const code = `
      function Base() { this.kind = 'base'; }
      function Leaf() { this.radius = 1; }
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
    ['last', 'job', 'for (var job in this.all) this.seen = job;', false],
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

describe('a method without its parentheses', () => {
  const CLOSES = 'close(code, reason) { this.database.close(code, reason); return 1; }';
  it.each([
    ['with swapped parameters', 'close(reason, code) { super.close; }'],
    ['in a sum', 'close() { return super.close + 1; }'],
    ['in a template', 'close() { return `${super.close}!`; }'],
  ])('%s gets a suggestion', (_, own) => {
    const [report] = lint(program(CLOSES, own), SETUP);
    expect(report.messageId).toBe('noParentheses');
    expect(report.fix).toBeUndefined();
    expect(report.suggestions).toHaveLength(1);
  });
});

describe('--fix adds a parameter for a tagged call', () => {
  const actor = (heritage, rest) => `
    class Actor { age = 0; /** @callSuper */ tick(delta: number) { this.age += delta; } }
    class Blinker extends Actor ${heritage} { tick() { console.log('blink'); } }
    ${rest}`;
  it.each([
    ['implements Timed', 'interface Timed { tick(delta: number): void }', true],
    ['implements Timed', 'interface Timed { tick(): void }', false],
    ['', 'export const ticker = (each: Blinker) => setInterval(each.tick.bind(each));', false],
  ])('%s %s: %s', (heritage, rest, isFixed) => {
    const [report] = lint(actor(heritage, rest), { rule: 'require-super-init' });
    expect(!!report.fix).toBe(isFixed);
  });
});

it.each([
  ['this.cache = new Map();', 'this.cache = new Map(); super.init();'],
  ['this.age = this.started;', 'super.init(); this.age = this.started;'],
  ['this.view = render();', 'super.init(); this.view = render();'],
])('under a base that ends by announcing itself, %s becomes %s', (own, fixed) => {
  const base = "init() { this.started = Date.now(); this.emit('ready'); }";
  expect(fix(program(base, `init() { ${own} }`), SETUP).output).toContain(fixed);
});
