import vm from 'node:vm';
import fc from 'fast-check';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { rules } from '../../src/rules';
import { fix, lint } from '../support/lint';

/** Each `ran` names one piece of work. The steps share members, callees and promises freely. */
const STEPS = [
  'this.a++;',
  'this.b++;',
  'this.c++;',
  'this.list.push(1);',
  'this.first();',
  'this.second();',
  'this.hook();',
  "ran('outside');",
  "this.service.run('service');",
  'this.link = { close() {} };',
  'this.link?.close();',
  'this.open();',
  'await null;',
  'this.d = 1;',
];
const RISKY_STEPS = ['await this.gate;'];
/** Ways for the subclass to have a stake in `d`. */
const MEMBERS = [
  'd = 5;',
  'get d() { return 5; }',
  'set d(value) { ran("first"); }',
  'constructor(service) { super(service); this.d = 5; }',
  'constructor(service) { super(service); this.setD(5); }',
  'own = 5;',
];
const stepsFrom = (steps, minLength) =>
  fc.uniqueArray(fc.constantFrom(...steps), { minLength, maxLength: 3 });

const program = fc
  .record({
    name: fc.constantFrom('init', 'dispose'),
    base: stepsFrom([...STEPS, ...RISKY_STEPS], 1),
    own: stepsFrom([...STEPS, 'super.NAME();'], 0),
    other: fc.constantFrom('', '', 'super.NAME();', 'this.first();'),
    member: fc.constantFrom('', '', '', ...MEMBERS),
    hook: fc.constantFrom('', '', 'this.c++;', 'this.second();'),
  })
  // A teardown is there to clear what a constructor has set.
  .filter(({ name, member }) => name === 'init' || !member.startsWith('constructor'))
  .map(({ name, base, own, other, member, hook }) =>
    `class Base {
      a = 0;
      b = 0;
      c = 0;
      list = [];
      link;
      gate = new Promise((resolve) => (this.open = resolve));
      constructor(service) {
        this.service = service;
      }
      first() {
        ran('first');
      }
      second() {
        this.b++;
      }
      setD(value) {
        this.d = value;
      }
      hook() {}
      async NAME() {
        ${base.join(' ')}
      }
    }
    class Leaf extends Base {
      ${member}
      async NAME() {
        ${own.join(' ')}
      }
      other() {
        ${other}
      }
      hook() {
        ${hook}
      }
    }
    async function main() {
      const leaf = new Leaf({ run: ran });
      await leaf.NAME();
      leaf.other();
      return { a: leaf.a, b: leaf.b, c: leaf.c, list: leaf.list.length, isKept: leaf.d === 5 };
    }`.replaceAll('NAME', name),
  );

/** How often each piece of work ran, or undefined where the program throws or never finishes. */
async function countsOf(code) {
  const counts = {};
  const failures = [];
  const ran = (name) => (counts[name] = (counts[name] ?? 0) + 1);
  // A floating call's failure would otherwise end the test run.
  const watched = code.replaceAll(
    /async (\w+)\(\) \{\n(.*)\n/g,
    'async $1() { try { $2 } catch { failed(); }\n',
  );
  const finished = vm.runInNewContext(`${watched}; main()`, {
    ran,
    failed: () => failures.push(1),
  });
  // These programs only wait on each other, so whatever has not settled by now never will.
  const fields = await Promise.race([finished, new Promise((resolve) => setImmediate(resolve))]);
  return fields && failures.length === 0 ? { ...counts, ...fields } : undefined;
}

it('after an untagged autofix, nothing that ran once runs twice, no value is overwritten, and nothing hangs', async () => {
  let fixes = 0;
  await fc.assert(
    fc.asyncProperty(program, async (code) => {
      const before = await countsOf(code);
      const { fixed, output } = before ? fix(code, { file: 'case.js' }) : {};
      if (!fixed) return;
      fixes++;
      const after = await countsOf(output);
      expect(after).toBeDefined();
      const doubled = Object.keys(before).filter((key) => before[key] === 1 && after[key] > 1);
      expect(doubled).toEqual([]);
      expect(after.isKept).toBe(before.isKept);
    }),
    { seed: 1, numRuns: 400 },
  );
  expect(fixes).toBeGreaterThan(20);
});

const oneOf = (...choices) => choices;
const forwarder = (tag) => [
  `class Base {
    names() {`,
  oneOf('return [];', 'return Object.getOwnPropertyNames(Object.getPrototypeOf(this));'),
  `}\n${tag}`,
  oneOf('', 'async'),
  'load(id) { if (!id) throw new Error(); return Promise.resolve(id); } } class Leaf extends Base {',
  oneOf('', 'async'),
  'load(id) { return super.load(id); } } log(new Leaf().names()); log(await new Leaf().load(1)); await new Leaf().load(0).catch(() => log("caught"));',
];

/** For each rule that fixes, programs that log what their author counts on. A list is a choice. */
const FAMILIES = {
  'no-broken-mixin-chain': [
    'const Tagged = (Parent) => class extends Parent { constructor(...args) { super();',
    oneOf('', 'this.tags = args;'),
    '} }; const made = new (Tagged(Set))("ab"); log(made.tags && made.size);',
  ],
  'no-hidden-member-access': [
    'class Files {\n/** @hide Use {@link copyTo}. */\ncopy(from, to) { log(from, to); } copyTo(',
    oneOf('from, to', 'to, from'),
    ') {',
    oneOf('log(from, to);', 'this.copy(from, to);'),
    '} } new Files().copy("a", "b");',
  ],
  'no-override-final': forwarder('/** @final */'),
  'no-shadowed-member': [
    'class Base { cache: object | undefined =',
    oneOf('{}', 'new Map()'),
    '; } class Leaf extends Base { cache: Map<string, number> | undefined; } log((new Leaf().cache ?? new Map()).get("a"));',
  ],
  'no-skipped-super': [
    'class Root { run(a) { log("root", a); } } class Base extends Root {',
    oneOf('', 'run(a) { log("base", a); }'),
    '} class Leaf extends Base { run(a) {',
    oneOf('Root', 'Base'),
    oneOf('.prototype.run.call(this, a);', '.prototype.run.apply(this, arguments);'),
    '} } new Leaf().run(1);',
  ],
  'no-useless-override': forwarder(''),
  'require-super-init': [
    'function Base() { this.kind = "base"; } function Leaf() {',
    oneOf('', 'this.size = 1;'),
    '} Leaf.prototype = Object.create(Base.prototype);',
    oneOf('', 'Leaf.prototype.kind = "leaf";'),
    'log(new Leaf().kind === "leaf");',
  ],
  'valid-contract-tags': [
    'class Base {\n',
    oneOf('// @final', '/* @final */', '// @final */ log(2); /*'),
    '\nrun() { log(1); } } new Base().run();',
  ],
  'valid-super-call': [
    'class Base { async run() { this.mode = "base"; await null; log(this.mode); } } class Leaf extends Base { async run() { super.run();',
    oneOf('', 'this.mode = "leaf";'),
    '} } await new Leaf().run();',
  ],
};

function programsOf(parts) {
  return parts.reduce(
    (starts, part) => starts.flatMap((start) => [part].flat().map((each) => `${start} ${each}`)),
    [''],
  );
}

async function logOf(code) {
  const lines = [];
  const log = (...values) => lines.push(JSON.stringify(values));
  const { outputText } = ts.transpileModule(code, { compilerOptions: { target: 'es2022' } });
  await vm.runInNewContext(`(async () => { ${outputText} })()`, { log }).catch(() => log('threw'));
  await new Promise((resolve) => setImmediate(resolve));
  return lines;
}

describe('an autofix keeps what a program logs', () => {
  it('has programs for each rule that fixes', () => {
    // The fixes of `explicit` change only comments, which any-input.test.ts holds them to.
    const fixing = Object.keys(rules).filter(
      (name) => rules[name].meta.fixable && rules[name].meta.docs.recommended !== 'explicit',
    );
    expect(Object.keys(FAMILIES)).toEqual(fixing.toSorted());
  });

  it.each(Object.entries(FAMILIES))('%s', async (rule, parts) => {
    const file = rule === 'no-shadowed-member' ? 'case.ts' : 'case.js';
    const isFixed = (code) =>
      lint(code, { file, config: 'strict' }).some((each) => each.fix && each.ruleId.endsWith(rule));
    const fixable = programsOf(parts).filter(isFixed);
    expect(fixable).not.toEqual([]);
    for (const code of fixable) {
      const { output } = fix(code, { file, config: 'strict' });
      expect(await logOf(output), output).toEqual(await logOf(code));
    }
  });
});
