import { describe, expect, it } from 'vitest';
import { fix, lint } from '../../support/lint';
import { offeringReplaces } from '../../support/replaces';
import { js, testRule, withHazards } from '../../support/rule-tester';

const under = (base, own) => `class A { ${base} } class B extends A { ${own} }`;
const spread = (name) => ({
  id: 'unspreadRest',
  suggest: { spreadIt: [`${name})`, `...${name})`] },
});
const PLUGIN = `
  class Plugin<Options extends object = {}> {
    schema = { parse(_: object) {} };
    use(host: string[], options?: Options) { if (options) this.schema.parse(options); }
  }`;
const SIZED =
  'use(host: string[], options?: { size: number }) { «super.use»(host); host.length = options?.size ?? 0; }';

testRule('valid-super-call', {
  valid: withHazards({
    'items for a parent that takes a list': js(
      under('constructor(items) { this.all = items; }', 'constructor(...args) { super(args); }'),
    ),
    'items for a set':
      'class B extends Set<number> { constructor(...args: number[]) { super(args); } }',
    'one row for a parent that takes rows': under(
      'add(...rows: unknown[][]) { console.log(rows); }',
      'add(...cells: unknown[][]) { super.add(cells); }',
    ),
    'a rest parameter as one more argument': js(
      under('log(...all) { print(all); }', "log(...args) { super.log('args', args); }"),
    ),
    'options whose type is left empty': `${PLUGIN} class B extends Plugin { use(host: string[]) { super.use(host); } }`,
    'options that the override takes over': `${PLUGIN} class B extends Plugin<{ size: number }> { ${SIZED.replace(/[«»]/g, '')} }`,
    'options that are merged into what is passed': js(
      under(
        'constructor(given, options) { this.all = { ...options, ...given }; }',
        'constructor(options) { const own = blend({ snap: true }, options); super(own); }',
      ),
    ),
    'a second call that runs another ancestor': js(`
      ${under('dispose() { this.users--; }', 'dispose() { this.label = null; }')}
      class C extends B { dispose() { super.dispose(); A.prototype.dispose.call(this); } }`),
    'an argument under @replaces': js(
      under('m(a, b) { this.sum = a + b; }', '/** @replaces */ m(a, b) { super.m(a); }'),
    ),
    'a result under @replaceable': js(
      under('/** @replaceable */ m() { return this.n > 1; }', 'm() { super.m(); }'),
    ),
  }),
  invalid: offeringReplaces({
    'a rest parameter for a rest parameter': {
      code: under(
        'constructor(...parts: unknown[]) {}',
        'constructor(...parts: unknown[]) { super(«parts»); }',
      ),
      ...spread('parts'),
    },
    'all arguments for the first parameter of a method': js({
      code: under('move(x, y) { this.at = x + y; }', 'move(...args) { super.move(«args»); }'),
      ...spread('args'),
    }),
    "all arguments for an error's message": js({
      code: 'class B extends Error { constructor(...args) { super(«args»); } }',
      ...spread('args'),
    }),
    'the arguments object': js({
      code: under(
        'constructor(name) { this.name = name; }',
        'constructor() { super(«arguments»); }',
      ),
      ...spread('arguments'),
    }),
    'options whose type the class fills in': {
      code: `${PLUGIN} class B extends Plugin<{ size: number }> { use(host: string[]) { «super.use»(host); } }`,
      id: 'droppedArgument',
      suggest: {
        forwardIt: [
          '[]) { super.use(host',
          "[], options?: Parameters<Plugin<{ size: number }>['use']>[1]) { super.use(host, options",
        ],
      },
    },
    'options that the base checks by a member of the class': {
      code: `${PLUGIN} class B extends Plugin<{ size: number }> { schema = { parse: console.log }; ${SIZED} }`,
      id: 'droppedArgument',
      suggest: { forwardIt: ['use(host)', 'use(host, options)'] },
    },
    'an optional argument for a parameter with a default': {
      code: under(
        "m(a: string, level = 'info') { console.log(a, level); }",
        'm(a: string, level?: string) { «super.m»(a); }',
      ),
      id: 'droppedArgument',
      fix: ['m(a)', 'm(a, level)'],
    },
  }),
});

it('reports a floating promise whose result no caller reads', () => {
  const code = under(
    'async flush() { await this.io(); return 1; } async commit() { await this.flush(); }',
    'async flush() { log(); super.flush(); }',
  );
  for (const config of ['recommended', 'strict']) {
    expect(lint(code, { file: 'case.js', config }).map((each) => each.messageId)).toEqual([
      'floatingPromise',
    ]);
  }
});

const SETUP = { file: 'case.js', rule: 'valid-super-call' };
const WRITES = 'write(text, level) { print(text, level); }';
const VALIDATES = 'check() { return !this.errors; } submit() { if (this.check()) send(); }';
const CONNECTS =
  'connectedCallback() { this.isLive = true; } disconnectedCallback() { this.isLive = false; }';

describe('--fix', () => {
  it.each([
    [WRITES, 'write(text, level) { super.write(text); }', 'super.write(text, level)'],
    [
      'constructor(id, size) { this.size = size; }',
      'constructor(id, size) { super(id); }',
      'super(id, size)',
    ],
    [
      WRITES,
      '/** @param level How urgent. */ write(text, level) { super.write(text); }',
      'super.write(text, level)',
    ],
    [
      'async open() { this.db = await connect(); }',
      'async open() { super.open(); await load(); }',
      'await super.open()',
    ],
    [VALIDATES, 'check() { this.tries = 1; super.check(); }', 'return super.check()'],
    [
      CONNECTS,
      'disconnectedCallback() { super.connectedCallback(); stop(); }',
      'super.disconnectedCallback()',
    ],
  ])('under %s repairs %s', (base, own, repaired) => {
    const { output, messages } = fix(under(base, own), SETUP);
    expect(output).toContain(repaired);
    expect(messages).toEqual([]);
  });

  it.each([
    [WRITES, 'write(text, _level) { super.write(text); }'],
    [WRITES, '/** @param level Ignored. */ write(text, level) { super.write(text); }'],
    [WRITES, 'write(text, color) { super.write(text); }'],
    [WRITES, 'write(text, level) {\n // No level here.\n log(); super.write(text); }'],
    [WRITES, 'write(text, level) { super.write(text); // Always plain.\n }'],
    ['m(a, b, c) { print(a, b, c); }', 'm(a, b, c) { super.m(a); print(c); }'],
    ['check() { return !this.errors; }', 'check() { super.check(); }'],
    [
      'async open() { await go(); draw(this.mode); }',
      'async open() { super.open(); this.mode = 1; await load(); }',
    ],
    [VALIDATES, 'check() { super.check(); // Never sent.\n }'],
    [CONNECTS, 'disconnectedCallback() { super.connectedCallback(); }'],
    [CONNECTS, 'connectedCallback() { super.disconnectedCallback(); start(); }'],
    ['async run() { while (this.isOn) await tick(); }', 'async run() { log(); super.run(); }'],
  ])('under %s only suggests for %s', (base, own) => {
    const [report, ...others] = lint(under(base, own), SETUP);
    expect(others).toEqual([]);
    expect(report.fix).toBeUndefined();
    expect(report.suggestions[0].messageId).not.toBe('markReplaces');
  });
});
