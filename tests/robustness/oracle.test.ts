import vm from 'node:vm';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ancestorsOf } from '../../src/hierarchy/ancestors';
import { lint } from '../support/lint';
import { leafOf } from '../support/model';

const RUNS = { seed: 1, numRuns: 300 };

/** Each `flip()` is a free choice, so every path through the code is one that some run takes. */
const { block } = fc.letrec((tie) => {
  const nested = (count, write) =>
    fc.array(tie('block'), { minLength: count, maxLength: count }).map(write);
  return {
    block: fc
      .array(tie('statement'), { maxLength: 3 })
      .map((statements) => `{ ${statements.join(' ')} }`),
    statement: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      fc.constantFrom(
        'super.init();',
        'super.init();',
        'flip() && super.init();',
        'flip() ? super.init() : super.init();',
        'flip();',
        'return;',
        'if (flip()) throw new Error();',
      ),
      nested(1, ([a]) => `if (flip()) ${a}`),
      nested(2, ([a, b]) => `if (flip()) ${a} else ${b}`),
      nested(1, ([a]) => `while (flip()) ${a}`),
      nested(2, ([a, b]) => `do { ${a} if (flip()) break; ${b} } while (flip());`),
      nested(
        3,
        ([a, b, c]) => `switch (flip()) { case true: ${a} break; case flip(): ${b} default: ${c} }`,
      ),
      nested(1, ([a]) => `try ${a} finally { flip(); }`),
      nested(1, ([a]) => `try ${a} finally { super.init(); }`),
    ),
  };
});

/** Runs `init` under every sequence of choices, up to a length that lets each loop go round. */
function someRunSkipsBase(code) {
  const context = { flip: undefined };
  const Leaf = vm.runInNewContext(`${code}; Leaf`, context);
  const pending = [[]];
  for (let choices = pending.pop(); choices; choices = pending.pop()) {
    const leaf = new Leaf();
    const made = [];
    context.flip = () => {
      const isFree = made.length >= choices.length;
      if (isFree && !leaf.ran && made.length < 14) pending.push([...made, true]);
      made.push(!isFree && choices[made.length]);
      return made.at(-1);
    };
    try {
      leaf.init();
      if (!leaf.ran) return true;
    } catch {
      // A run that throws is excused.
    }
  }
  return false;
}

describe('against the JavaScript engine', () => {
  it('require-super-init reports exactly the overrides in which some run skips the base', () => {
    const verdicts = new Set();
    fc.assert(
      fc.property(block, (body) => {
        const code = `class Base { /** @callSuper */ init() { this.ran = true; } } class Leaf extends Base { init() ${body} }`;
        const reports = lint(code, { file: 'case.js', rule: 'require-super-init' });
        const skips = someRunSkipsBase(code);
        verdicts.add(skips);
        expect(reports).toHaveLength(skips ? 1 : 0);
      }),
      RUNS,
    );
    expect(verdicts.size).toBe(2);
  });

  it('the ancestors are those of the prototype chain, in its order', () => {
    const MIXINS = `
      const M0 = (P) => class M0 extends P {};
      function M1(P) { class M1 extends P {} return M1; }
      const M2 = (P) => M0(M1(P));
      const M3 = function (P) { const Inner = M2(P); return class M3 extends Inner {}; };
      const M4 = ((name) => (P) => class M4 extends P {})('curried');`;
    const link = fc.record({
      parent: fc.nat(),
      mixins: fc.array(fc.nat(4), { maxLength: 4 }),
      form: fc.constantFrom(
        (name, parent) => `class ${name} extends ${parent} {}`,
        (name, parent) => `const ${name} = class extends ${parent} {};`,
        (name, parent) => `const ${name} = ${parent};`,
        (name, parent) =>
          `const ${name} = (() => { const Base = ${parent}; return class ${name} extends Base {}; })();`,
        (name, parent) =>
          `const box${name} = { it: ${parent} }; class ${name} extends box${name}.it {}`,
      ),
    });
    fc.assert(
      fc.property(fc.array(link, { maxLength: 8 }), (links) => {
        const declarations = links.map(({ parent, mixins, form }, index) =>
          form(
            `C${index + 1}`,
            mixins.reduce((inner, mixin) => `M${mixin}(${inner})`, `C${parent % (index + 1)}`),
          ),
        );
        const code = [
          MIXINS,
          'class C0 {}',
          ...declarations,
          `class Leaf extends C${links.length} {}`,
        ].join('\n');
        const real = [];
        const Leaf = vm.runInNewContext(`${code}; Leaf`);
        for (let cls = Object.getPrototypeOf(Leaf); cls.name; cls = Object.getPrototypeOf(cls))
          real.push(cls.name);
        expect(ancestorsOf(leafOf(code, { file: 'case.js' })).map(({ name }) => name)).toEqual(
          real,
        );
      }),
      RUNS,
    );
  });
});
