import { js, testRule } from '../support/rule-tester';

const BASE =
  'class A { m(a: number, b = 1): number { return a + b; } protected p(): void {} async load(): Promise<void> {} }';
const sub = (member) => `${BASE} class B extends A { ${member} }`;

testRule('no-useless-override', {
  valid: {
    'wider visibility': sub('p(): void { super.p(); }'),
    'a narrower type': sub('m(a: 1, b?: number): number { return super.m(a, b); }'),
    'another default': sub('m(a: number, b = 2): number { return super.m(a, b); }'),
    'fewer arguments': sub('m(a: number): number { return super.m(a); }'),
    'swapped arguments': js(
      'class A { m(a, b) {} } class B extends A { m(a, b) { super.m(b, a); } }',
    ),
    'a dropped result': js(
      'class A { m() { return 1; } } class B extends A { m() { super.m(); } }',
    ),
    'made async': js(
      'class A { m() { return 1; } } class B extends A { async m() { return super.m(); } }',
    ),
    'a comment': sub('/** Safe here. */ protected p(): void { super.p(); }'),
    'a decorator': `declare const traced: any; ${sub('@traced protected p(): void { super.p(); }')}`,
    '@mustOverride':
      'class A { /** @mustOverride */ m() {} } class B extends A { m() { super.m(); } }',
    'kept from @inheritOnly':
      'class A { m() {} n() {} } /** @inheritOnly n */ class B extends A { m() { super.m(); } }',
    'an unknown base': js('const M = (P) => class extends P { m() { super.m(); } };'),
  },
  invalid: {
    'the same signature': {
      code: sub('«m»(a: number, b?: number): number { return super.m(a, b); }'),
      id: 'onlyForwards',
      data: { name: 'm', call: 'super.m' },
      fix: ['m(a: number, b?: number): number { return super.m(a, b); } ', ''],
    },
    'an awaited empty promise': {
      code: sub('async «load»(): Promise<void> { await super.load(); }'),
      id: 'onlyForwards',
      fix: ['async load(): Promise<void> { await super.load(); } ', ''],
    },
    'between two members': js({
      code: `
        class A { m(a) { return a; } }
        class B extends A {
          first() {} // stays

          «m»() {
            return super.m(...arguments);
          }

          last() {}
        }`,
      id: 'onlyForwards',
      fix: ['\n\n  m() {\n    return super.m(...arguments);\n  }', ''],
    }),
  },
});
