import { js, testRule } from '../support/rule-tester';

testRule('prefer-polymorphic-new', {
  valid: {
    'new this': 'class A { static of() { return new this(); } }',
    'a final class': '/** @final */ class A { static of() { return new A(); } }',
    'a private constructor': 'class A { private constructor() {} static of() { return new A(); } }',
    'another class': 'class B {} class A { static of() { return new B(); } }',
    'a singleton':
      'class A { static one: A; static get() { const one = new A(); A.one = one; return one; } }',
    'a child, which is no copy':
      'class A { constructor(parent?: A) {} addChild() { return new A(this); } }',
    'a factory that is called apart from its class':
      'class A { static of(this: void) { return new A(); } }',
  },
  invalid: {
    'a static factory': {
      code: 'class A<T> { static of<T>() { return new «A»<T>(); } }',
      id: 'fixedClass',
      data: { name: 'of', owner: 'A', own: 'this' },
      suggest: { useOwnClass: ['new A', 'new this'] },
    },
    'a copy, cast for TypeScript': {
      code: 'class A { n = 0; clone() { const copy = new «A»(); copy.n = this.n; return copy; } }',
      id: 'fixedClass',
      suggest: { useOwnClass: ['new A', 'new (this.constructor as typeof A)'] },
    },
    'a value made from its own': js({
      code: 'class A { plus(n) { return n ? new «A»(this.n + n) : this; } }',
      id: 'fixedClass',
      suggest: { useOwnClass: ['new A', 'new this.constructor'] },
    }),
    'a copy that is filled in': js({
      code: 'class A { clone() { return new «A»().copy(this); } }',
      id: 'fixedClass',
      suggest: { useOwnClass: ['new A', 'new this.constructor'] },
    }),
  },
});
