import { js, testRule } from '../support/rule-tester';

// It hands `this` out, so no wrapper is offered for it.
const BASE = 'class A { m(): void { console.log(this); } }';

testRule('prefer-composition-over-deletion', {
  valid: {
    'a rejection on one path':
      'class A { async save() { console.log(); } } class B extends A { off = false; save() { return this.off ? Promise.reject(new Error()) : super.save(); } }',
    'a rejection that is declared':
      'class A { async save() { console.log(); } } class B extends A { /** @hide */ save() { return Promise.reject(new Error()); } }',
    'an abstract base':
      'abstract class A { abstract m(): void } class B extends A { m() { throw new Error(); } }',
    'an empty base': 'class A { m() {} } class B extends A { m() { throw new Error(); } }',
    'a base that throws too':
      'class A { m() { throw new Error(); } } class B extends A { m() { throw new TypeError(); } }',
    'an optional base': 'class A { m?(): void } class B extends A { m() { throw new Error(); } }',
    'an empty override': `${BASE} class B extends A { m() {} }`,
    'a throw on one branch': `${BASE} class B extends A { n = 0; m() { if (this.n) throw new Error(); super.m(); } }`,
    'declared hiding': `${BASE} class B extends A { /** @hide */ m() { throw new Error(); } }`,
    'deleting a data property': 'class A { n? = 1 } delete new A().n;',
    "undoing the file's own patch": `${BASE} const a: Partial<A> = new A(); a.m = () => {}; delete a.m;`,
    'an error handler that rethrows': js(
      'class A { fail(error) { this.log(error); } } class B extends A { fail(error) { throw error; } }',
    ),
  },
  invalid: {
    'a method that only rejects': {
      code: "class A { async save() { console.log(); } } class B extends A { «save»() { return Promise.reject(new Error('Read only')); } }",
      id: 'rejects',
    },
    'an override that only throws': {
      code: `${BASE} class B extends A { «m»() { throw new Error(); } }`,
      id: 'throws',
      data: { name: 'm', base: 'A', orHide: ' Or mark it `@hide`, so that its uses are reported.' },
      suggest: { declareHiding: ['m() { throw', '/** @hide */ m() { throw'] },
    },
    'a helper that never returns': {
      code: `${BASE} declare function fail(): never; class B extends A { «m»() { fail(); } }`,
      id: 'throws',
      suggest: { declareHiding: ['m() { fail', '/** @hide */ m() { fail'] },
    },
    'a built-in method': {
      code: 'class B extends Array<number> { «push»(): number { throw new Error(); } }',
      id: 'throws',
      suggest: { declareHiding: ['push', '/** @hide */ push'] },
    },
    'a blank': js({
      code: 'class A { m() { console.log(this); } } class B extends A { «m» = undefined; }',
      id: 'blanked',
      suggest: { declareHiding: ['m = ', '/** @hide */ m = '] },
    }),
    never: {
      code: `${BASE} class B extends A { declare «m»: never; }`,
      id: 'never',
      suggest: { declareHiding: ['declare', '/** @hide */ declare'] },
    },
    'an Omit cast': {
      code: `${BASE} class B extends «(A as new () => Omit<A, 'm'>)» {}`,
      id: 'omitted',
      data: { names: '`m`', base: 'A' },
    },
    'a delete on the prototype': js({
      code: 'class A { m() { this.n++; } } delete A.prototype.«m»;',
      id: 'deleted',
    }),
    'a delete with no effect': js({
      code: "class A { m() { this.n++; } } Reflect.deleteProperty(new A(), «'m'»);",
      id: 'deleteHasNoEffect',
    }),
    'a delete of a method under a constant key': js({
      code: "const KEY = 'm'; class A { [KEY]() { this.n++; } } delete new A().«m»;",
      id: 'deleteHasNoEffect',
    }),
    'a delete of an attached method': js({
      code: 'class A {} A.prototype.m = function () { this.n++; }; delete A.prototype.«m»;',
      id: 'deleted',
    }),
    'a delete of a defined accessor': js({
      code: "class A {} Object.defineProperty(A.prototype, 'm', { get() { return this.n; } }); delete new A().«m»;",
      id: 'deleteHasNoEffect',
    }),
    'a delete of a method copied from another file': js({
      files: { 'mixin.js': 'export const mixin = { m() { this.n++; } };' },
      code: "import { mixin } from './mixin'; class A {} Object.assign(A.prototype, mixin); delete new A().«m»;",
      id: 'deleteHasNoEffect',
    }),
    'a delete of a method of a class in a function': js({
      code: 'function make() { return class { m() { this.n++; } }; } delete new (make())().«m»;',
      id: 'deleteHasNoEffect',
    }),
    "a delete of a built-in's method": js({
      code: 'delete new Map().«clear»;',
      id: 'deleteHasNoEffect',
    }),
    'declared hiding, without allowDeclared': {
      code: `${BASE} /** @hide m */ class «B» extends A {}`,
      options: [{ allowDeclared: false }],
      id: 'declared',
    },
    'a wrapper is offered where it compiles': {
      code: `
        class Counter {
          #count = 0;
          add(step: number): void { this.#count += step; }
          reset(): void { this.#count = 0; }
        }
        class Total extends Counter {
          «reset»(): void { throw new Error(); }
        }
        new Total().add(1);`,
      id: 'throws',
      suggest: {
        rewriteAsWrapper: [
          ' extends Counter {\n  reset(): void { throw new Error(); }',
          ' {\n  readonly #counter = new Counter();\n\n  add(step: number): void {\n    return this.#counter.add(step);\n  }',
        ],
        declareHiding: ['reset(): void { throw', '/** @hide */\n  reset(): void { throw'],
      },
    },
    'no wrapper where the file upcasts': {
      code: `
        class A { n = 0; m(): void { this.n++; } }
        class B extends A { «m»(): void { throw new Error(); } }
        export const a: A = new B();`,
      id: 'throws',
      suggest: { declareHiding: ['m(): void { throw', '/** @hide */ m(): void { throw'] },
    },
  },
});
