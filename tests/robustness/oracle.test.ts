import vm from 'node:vm';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ancestorsOf } from '../../src/classes/hierarchy/ancestors';

import { leafOf } from '../support/model';

const RUNS = { seed: 1, numRuns: 300 };

describe('against the JavaScript engine', () => {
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
