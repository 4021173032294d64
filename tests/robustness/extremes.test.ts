import { describe, expect, it } from 'vitest';
import { lint, summarize } from '../support/lint';
import { watchNotices } from '../support/notices';

const BASE = 'class Base { constructor() { this.init(); } init() { this.n = 1; } }';
const repeat = (count, write) =>
  Array.from({ length: count }, (_, index) => write(index)).join('\n');
const reportsOn = (code, file = 'case.js') => summarize(lint(code, { file, config: 'strict' }));

describe('extreme code', () => {
  it.each(['case.js', 'case.ts'])('a chain 1,000 classes deep, in %s', (file) => {
    const code = [
      'class C0 { /** @final */ id() {} init() { console.log(); } }',
      repeat(
        1000,
        (n) =>
          `class C${n + 1} extends C${n} { f${n} = 1; init() { super.init(); this.f${n}++; } }`,
      ),
      'class Leaf extends C1000 { id() { return 1; }\ninit() {} }',
    ].join('\n');
    expect(reportsOn(code, file)).toEqual(['1002 no-override-final', '1003 require-super-init']);
  });

  it('gives one notice where the type checker runs out of stack', () => {
    const notices = watchNotices();
    const aliases = repeat(5000, (n) => `const a${n + 1} = a${n};`);
    const files = {
      'aliases.ts': `class A { /** @final */ id() {} } const a0 = new A(); ${aliases} export { a5000 };`,
    };
    const messages = lint(
      "import { a5000 } from './aliases'; a5000.id = () => {}; delete a5000.id;",
      { files },
    );
    expect(messages).toEqual([]);
    expect(notices).toEqual([expect.stringMatching(/case\.ts: .* deeper than the call stack/)]);
  });

  it('a method with 1,000 branches', () => {
    const branches = repeat(
      1000,
      (n) => `if (this.mode === ${n}) { ${n === 700 ? '' : 'super.init();'} return; }`,
    );
    expect(
      reportsOn(`${BASE} class Leaf extends Base { init() {\n${branches} super.init(); } }`),
    ).toEqual(['1 require-super-init']);
  });

  it('a switch with 1,000 cases', () => {
    const cases = repeat(1000, (n) => `case ${n}: super.init(); break;`);
    expect(
      reportsOn(
        `${BASE} class Leaf extends Base { init() { switch (this.n) { ${cases} default: super.init(); } } }`,
      ),
    ).toEqual([]);
  });

  it('a chain of 1,000 helpers', () => {
    const helpers = repeat(1000, (n) => `h${n}() { this.h${n + 1}(); }`);
    expect(
      reportsOn(
        `${BASE} class Leaf extends Base { n = 1; init() { this.h0(); } ${helpers} h1000() { super.init(); } }`,
      ),
    ).toEqual([]);
  });

  it('recursive helpers', () => {
    const code = `${BASE} class Leaf extends Base { own = 1; init() { this.a(); } a() { this.b(); } b() { this.a(); this.init(); } }`;
    expect(reportsOn(code)).toEqual(['1 require-super-init']);
  });

  it.each([
    'class A extends A { init() {} }',
    'class A extends B { init() {} } class B extends A { init() { super.init(); this.n++; } }',
  ])('%s is a cycle, and nothing else', (code) => {
    expect(new Set(reportsOn(code))).toEqual(new Set(['1 no-circular-extends']));
  });

  it.each([
    'const A = B, B = A; class C extends A { init() {} }',
    'const M = (P) => class extends P {}; class A extends M(B) {} class B extends A {}',
    'const M = (P) => M(M(P)); class A extends M(Object) {}',
    'function A() {} function B() {} A.prototype = Object.create(B.prototype); B.prototype = Object.create(A.prototype);',
    'class A extends null { constructor() { return {}; } }',
    'class A extends (class {}) { [x]() {} [1]() {} static {} ; "constructor"() { super(); } __proto__() {} }',
  ])('%s', (code) => {
    expect(reportsOn(code)).toEqual([]);
  });
});
