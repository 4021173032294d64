import vm from 'node:vm';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fix } from '../support/lint';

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
];
const RISKY_STEPS = [
  'this.link.close();',
  'if (!this.link) throw new Error();',
  'await this.gate;',
];
const stepsFrom = (steps, minLength) =>
  fc.uniqueArray(fc.constantFrom(...steps), { minLength, maxLength: 3 });

const program = fc
  .record({
    name: fc.constantFrom('init', 'dispose'),
    base: stepsFrom([...STEPS, ...RISKY_STEPS], 1),
    own: stepsFrom([...STEPS, 'super.NAME();'], 0),
    other: fc.constantFrom('', '', 'super.NAME();', 'this.first();'),
    hook: fc.constantFrom('', '', 'this.c++;', 'this.second();'),
  })
  .map(({ name, base, own, other, hook }) =>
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
      hook() {}
      async NAME() {
        ${base.join(' ')}
      }
    }
    class Leaf extends Base {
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
      return { a: leaf.a, b: leaf.b, c: leaf.c, list: leaf.list.length };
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

it('after an untagged autofix, nothing that ran once runs twice, and nothing throws or hangs', async () => {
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
    }),
    { seed: 1, numRuns: 300 },
  );
  expect(fixes).toBeGreaterThan(20);
});
