import { describe, expect, it } from 'vitest';
import { ancestorsOf, hasCompleteChain } from '../../../src/classes/hierarchy/ancestors';
import { leafOf } from '../../support/model';

const namesOf = (code, setup) =>
  ancestorsOf(leafOf(code, setup))
    .map(({ name }) => name)
    .join(' ');
const JS = { file: 'case.js' };
const CTOR = 'type Ctor = new (...args: any[]) => object;';

describe('ancestors, nearest first', () => {
  it.each([
    ['generics', 'class A<T> {} class B<T> extends A<T[]> {} class Leaf extends B<1> {}', 'B A'],
    ['an alias', 'class A {} const Alias = A; class Leaf extends Alias {}', 'A'],
    ['a class expression', 'const A = class {}; const Leaf = class extends A {};', 'A'],
    ['a namespace', 'namespace N { export class A {} } class Leaf extends N.A {}', 'A'],
    [
      'a table',
      'class A {} const all = { in: { A } } as const; class Leaf extends all.in.A {}',
      'A',
    ],
    [
      'a table with a spread',
      'class A {} class B {} const more = { A: B }; const all = { A, ...more }; class Leaf extends all.A {}',
      'B',
    ],
    [
      'an inherited static',
      'class A {} class B { static Base = A } class C extends B {} class Leaf extends C.Base {}',
      'A',
    ],
    [
      'a static getter',
      'class A {} class B { static get kit() { return { A }; } } class Leaf extends B.kit.A {}',
      'A',
    ],
    ['a cast', 'class A {} class Leaf extends (A as new () => object) {}', 'A'],
    ['a built-in', 'class Leaf extends TypeError {}', 'TypeError Error'],
    [
      'nested mixins',
      `${CTOR} const M = <T extends Ctor>(P: T) => class extends P {}; function N<T extends Ctor>(P: T) { class Inner extends P {} return Inner; } class A {} class Leaf extends M(N(A)) {}`,
      'M Inner A',
    ],
    [
      'a mixin whose return type hides its class',
      `${CTOR} function M<T extends Ctor>(P: T): T { return class extends P {}; } class A {} const B = M(A); class Leaf extends B {}`,
      'M A',
    ],
    ['a cycle', 'class A extends Leaf {} class Leaf extends A {}', ''],
  ])('%s', (_, code, names) => {
    expect(namesOf(code)).toBe(names);
  });

  it.each([
    [
      'an untyped mixin',
      'const M = (P) => class extends P {}; class A {} class Leaf extends M(A) {}',
      'M A',
    ],
    ['util.inherits', "function A() {} function Leaf() {} require('util').inherits(Leaf, A);", 'A'],
    [
      '__proto__',
      'function A() {} function Leaf() {} Leaf.prototype = { __proto__: A.prototype };',
      'A',
    ],
    [
      'Object.create',
      'function A() {} function Leaf() {} Leaf.prototype = Object.create(A.prototype);',
      'A',
    ],
  ])('%s, in JavaScript', (_, code, names) => {
    expect(namesOf(code, JS)).toBe(names);
  });

  it('crosses files, re-exports and typings', () => {
    const files = {
      'a.d.ts': 'export declare class A {}',
      'b.js': "import { A } from './a'; export default class B extends A {}",
      'index.ts': "export { default as Renamed } from './b';",
    };
    expect(
      namesOf("import * as all from './index'; class Leaf extends all.Renamed {}", { files }),
    ).toBe('B A');
  });

  it.each([
    ['class A {} class Leaf extends A {}', true],
    ['declare const A: any; class Leaf extends A {}', false],
    ['declare function wrap<T>(base: T): T; class A {} class Leaf extends wrap(A) {}', false],
  ])('knows whether it has seen the whole chain: %s', (code, isComplete) => {
    expect(hasCompleteChain(leafOf(code))).toBe(isComplete);
  });
});

describe('a chain that is built', () => {
  const PARTS = `
    const M = (P) => class extends P {};
    const N = (P) => class extends P {};
    class A {
      static of() { return class Kind extends this {}; }
      static with(...all) { return all.reduce((below, mixin) => mixin(below), this); }
    }
    class B extends A {}
    const step = (below, mixin) => mixin(below);`;
  const leaf = (parent, code = '') => `${PARTS} ${code} class Leaf extends ${parent} {}`;
  const BUILDER = `
    class Builder {
      constructor(base) { this.base = base || class {}; }
      with(...all) { return all.reduce(step, this.base); }
    }
    const mix = (base) => new Builder(base);`;

  it.each([
    ['N M A', '[M, N].reduce(step, A)'],
    ['M N A', '[M, N].reduceRight(step, A)'],
    ['A', '[].reduce(step, A)'],
    ['N M A', 'all.reduce(step, A)', 'const some = [M]; const all = [...some, N];'],
    ['N M A', 'mix(A, [M, N])', 'function mix(base, all) { return all.reduce(step, base); }'],
    ['M N A', 'pipe(M, N)(A)', 'const pipe = (...all) => (base) => all.reduceRight(step, base);'],
    ['N M A', 'mix(A).with(M, N)', BUILDER],
    ['M Error', 'mix(Error).with(M)', BUILDER],
    ['M A', 'mix(A).with(M)', 'const mix = (P) => ({ with: (...all) => all.reduce(step, P) });'],
    ['Kind A', 'A.of()'],
    ['Kind B A', 'B.of()'],
    ['N M Kind B A', 'B.of().with(M, N)'],
  ])('is %s for %s', (names, parent, code) => {
    expect(namesOf(leaf(parent, code), JS)).toBe(names);
    expect(hasCompleteChain(leafOf(leaf(parent, code), JS))).toBe(true);
  });

  it.each([
    ['all.reduce(step, A)', 'const all = [M]; all.push(N);'],
    ['[M, ...more()].reduce(step, A)', ''],
    ['all.reduce(step, A)', 'const all = [...all, M];'],
    ['mix(A).with(M)', BUILDER.replace('with(', 'reset() { this.base = B; } with(')],
  ])('is not complete for %s after %s', (parent, code) => {
    expect(hasCompleteChain(leafOf(leaf(parent, code), JS))).toBe(false);
  });

  it('is not complete inside the static method, which a subclass may call', () => {
    const code = 'class A { static of() { return class Leaf extends this {}; } }';
    expect(hasCompleteChain(leafOf(code))).toBe(false);
  });
});
