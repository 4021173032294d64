import { js, testRule } from '../support/rule-tester';

testRule('prefer-polymorphic-new', {
  valid: {
    'new this': 'class A { static of() { return new this(); } } class B extends A {}',
    'a final class': '/** @final */ class A { static of() { return new A(); } }',
    'a private constructor': 'class A { private constructor() {} static of() { return new A(); } }',
    'another class': 'class B {} class A { static of() { return new B(); } } class C extends A {}',
    'a singleton':
      'class A { static one: A; static get() { const one = new A(); A.one = one; return one; } } class B extends A {}',
    'a child, which is no copy':
      'class A { constructor(parent?: A) {} addChild() { return new A(this); } } class B extends A {}',
    'a factory that is called apart from its class':
      'class A { static of(this: void) { return new A(); } } class B extends A {}',
    'a class that nothing extends': `
      export class Color {
        static black() {
          return new Color();
        }
      }`,
    'a factory that a subclass with another constructor has no use for': js(`
      class Color {
        static black() {
          return new Color();
        }
      }
      class Tint extends Color {
        constructor(strength) {
          super();
        }
      }`),
    'subclasses that override the method': js(`
      class Color {
        clone() {
          return new Color();
        }
      }
      class Tint extends Color {
        clone() {
          return Object.assign(Object.create(Tint.prototype), this);
        }
      }`),
  },
  invalid: {
    'a result that a promise resolves to': js({
      code: `
        class Image {
          static load(url) {
            return fetch(url).then((response) => new «Image»(response));
          }
        }
        class Icon extends Image {}`,
      id: 'fixedClass',
      suggest: { useOwnClass: ['new Image', 'new this'] },
    }),
    'a subclass with other constructor parameters, which the rewrite would break': js({
      code: `
        class Line {
          constructor(length) {}
          clone() {
            return new «Line»(this.length);
          }
        }
        class Arrow extends Line {
          constructor(head, length) {
            super(length);
          }
        }`,
      id: 'fixedClass',
    }),
    'a static factory': {
      code: 'class A<T> { static of<T>() { return new «A»<T>(); } } class B extends A<1> {}',
      id: 'fixedClass',
      data: { name: 'of', owner: 'A', subclass: 'B', own: 'this' },
      suggest: { useOwnClass: ['new A', 'new this'] },
    },
    'a copy, cast for TypeScript': {
      code: 'class A { n = 0; clone() { const copy = new «A»(); copy.n = this.n; return copy; } } class B extends A {}',
      id: 'fixedClass',
      suggest: { useOwnClass: ['new A', 'new (this.constructor as typeof A)'] },
    },
    'a value made from its own': js({
      code: 'class A { plus(n) { return n ? new «A»(this.n + n) : this; } } class B extends A {}',
      id: 'fixedClass',
      suggest: { useOwnClass: ['new A', 'new this.constructor'] },
    }),
    'a copy that is filled in': js({
      code: 'class A { clone() { return new «A»().copy(this); } } class B extends A {}',
      id: 'fixedClass',
      suggest: { useOwnClass: ['new A', 'new this.constructor'] },
    }),
  },
});
