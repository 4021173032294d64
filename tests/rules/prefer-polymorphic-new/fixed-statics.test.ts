import { js, testRule } from '../../support/rule-tester';

const base = (code) => `class A { static path = 'a'; static url() { return ${code}; } }`;
const SUB = "class B extends A { static path = 'b'; }";
const factory = (code) => `class A { static make<T extends A>(this: new () => T): T { ${code} } }`;

testRule('prefer-polymorphic-new', {
  valid: {
    'a member that nothing overrides': `${base('A.path')} class B extends A {}`,
    'a fallback': `${base('this.path || A.path')} ${SUB}`,
    'a part that each class adds': `${base("''")} class M extends A { static path = 'm'; static url() { return super.url() + M.path; } } class B extends M { static path = 'b'; }`,
    'shared state': `${base('A.path')} ${SUB} A.path = 'c';`,
    'a subclass with its own method': `${base('A.path')} class B extends A { static path = 'b'; static url() { return ''; } }`,
    'a factory that keeps its promise': factory('return new this();'),
    'a helper object': factory('console.log(new A()); return {} as T;'),
  },
  invalid: {
    'an overridden field': js({
      code: `${base('«A.path»')} ${SUB}`,
      id: 'fixedStatic',
      suggest: { useThis: ['A.path', 'this.path'] },
    }),
    'an overridden method': {
      code: 'class A { static a() { «A.b»(); } static b() {} } class B extends A { static b() {} }',
      id: 'fixedStatic',
      suggest: { useThis: ['A.b', 'this.b'] },
    },
    'a promise in the signature': {
      code: factory('return new «A»() as T;'),
      id: 'ignoresThisType',
    },
  },
});
