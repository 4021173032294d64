import { js, testRule } from '../support/rule-tester';

const CHAIN = `class A { m(n: number): void { console.log(n); } static s() {} } class B extends A { m(n: number): void { super.m(n + 1); } static s() { console.log(); } }`;
const hardCodedParent = [{ hardCodedParent: true }];

testRule('no-skipped-super', {
  valid: {
    "the parent's own method, destructured": `${CHAIN} class C extends B { m(n: number) { const { m } = B.prototype; m.call(this, n); } }`,
    'a static that is called on a named class': `${CHAIN} class C extends B { static s() { A.s(); } }`,
    'an override with @replaces': `${CHAIN} class C extends B { /** @replaces */ m(n: number) { A.prototype.m.call(this, n); } }`,
    'a parent with @replaceable': js(
      'class A { m() {} } class B extends A { /** @replaceable */ m() { this.n++; } } class C extends B { m() { A.prototype.m.call(this); } }',
    ),
    'super.constructor in an instance method': js(`
      class Base {}
      class Leaf extends Base {
        describe() {
          return super.constructor.name;
        }
      }`),
    'beside a call of the parent': `${CHAIN} class C extends B { m(n: number) { super.m(n); A.prototype.m.call(this, n); } }`,
    'a comment about the parent': `${CHAIN} class C extends B { m(n: number) { /* B adds one. */ A.prototype.m.call(this, n); } }`,
    'nothing in between': `${CHAIN} class C extends B { m(n: number) { B.prototype.m.call(this, n); } }`,
    'an unrelated class': `${CHAIN} class D { m() {} } class C extends B { m() { D.prototype.m.call(this); } }`,
    'another object': `${CHAIN} class C extends B { m() { A.prototype.m.call(new A(), 1); } }`,
    "Object's methods":
      'class A { toString() { return "a"; } } class B extends A { m() { return Object.prototype.toString.call(this); } }',
    'past a parent that only throws': js(
      'class A { m() { this.n++; } } class B extends A { m() { throw new Error(); } } class C extends B { m() { A.prototype.m.call(this); } }',
    ),
    "an arrow field that calls its prototype's method": js(
      'class A { m() {} } class B extends A { m = () => Object.getPrototypeOf(this).m.call(this); }',
    ),
    'a lookup from the class itself': js(
      'class A { m() {} } class B extends A { m() { Object.getPrototypeOf(B.prototype).m.call(this); } }',
    ),
    'hardCodedParent where there is no super': js({
      code: 'function A() {} A.prototype.m = function () {}; function B() {} B.prototype = Object.create(A.prototype); B.prototype.m = function () { A.prototype.m.call(this); };',
      options: hardCodedParent,
    }),
  },
  invalid: {
    'a destructured method': {
      code: `${CHAIN} class C extends B { other() { const { m } = A.prototype; «m».call(this, 1); } }`,
      id: 'skipping',
    },
    'a method from Reflect.get': {
      code: `${CHAIN} class C extends B { other() { «Reflect.get(A.prototype, 'm')».call(this, 1); } }`,
      id: 'skipping',
    },
    'a bound method that is called at once': {
      code: `${CHAIN} class C extends B { other() { «A.prototype.m».bind(this)(1); } }`,
      id: 'skipping',
      suggest: { useParent: ['A.prototype.m.bind(this)(1)', 'super.m(1)'] },
    },
    '@replaces over @callSuper': js({
      code: 'class A { m() {} } class B extends A { /** @callSuper */ m() { this.n++; } } class C extends B { /** @replaces */ m() { «A.prototype.m».call(this); } }',
      id: 'skipping',
      suggest: { useParent: ['A.prototype.m.call(this)', 'super.m()'] },
    }),
    "the parent's parent, looked up": {
      code: `${CHAIN} class C extends B { other() { «Object.getPrototypeOf(B.prototype).m».call(this, 1); } }`,
      id: 'skipping',
      suggest: { useParent: ['Object.getPrototypeOf(B.prototype).m.call(this, 1)', 'super.m(1)'] },
    },
    "the parent's parent, for a static": js({
      code: 'class A { static s() {} } class B extends A { static s() { this.n++; } } class C extends B { static t() { «C.__proto__.__proto__.s».call(this); } }',
      id: 'skipping',
      suggest: { useParent: ['C.__proto__.__proto__.s.call(this)', 'super.s()'] },
    }),
    'super.constructor in a static': js({
      code: `
        class Base {
          static styles = [];
        }
        class Leaf extends Base {
          static styles = [«super.constructor».styles, 'bold'];
        }`,
      id: 'staticConstructor',
      suggest: { useSuper: ['super.constructor', 'super'] },
    }),
    'the grandparent': {
      code: `${CHAIN} class C extends B { m(n: number) { «A.prototype.m».call(this, n); } }`,
      id: 'skipping',
      data: { name: 'm', between: 'B', parent: '`super.m()`' },
      suggest: {
        useParent: ['A.prototype.m.call(this, n)', 'super.m(n)'],
        markReplaces: ['m(n: number) { A', '/** @replaces */ m(n: number) { A'],
      },
    },
    'a static': {
      code: `${CHAIN} class C extends B { static s() { «A.s».call(this); } }`,
      id: 'skipping',
      suggest: {
        useParent: ['A.s.call(this)', 'super.s()'],
        markReplaces: ['static s() { A', '/** @replaces */ static s() { A'],
      },
    },
    'prototype methods': js({
      code: `
        function A() {} A.prototype.m = function () { this.a = 1; };
        function B() {} B.prototype = Object.create(A.prototype); B.prototype.m = function () { this.b = 1; };
        function C() {} C.prototype = Object.create(B.prototype);
        C.prototype.m = function () { «A.prototype.m».call(this); };`,
      id: 'skipping',
      suggest: {
        useParent: ['A.prototype.m.call', 'B.prototype.m.call'],
        markReplaces: ['C.prototype.m =', '/** @replaces */\nC.prototype.m ='],
      },
    }),
    'getPrototypeOf twice': {
      code: `${CHAIN} class C extends B { m(n: number) { «Object.getPrototypeOf(Object.getPrototypeOf(this)).m».call(this, n); } }`,
      id: 'fromInstance',
      fix: ['Object.getPrototypeOf(Object.getPrototypeOf(this)).m.call(this, n)', 'super.m(n)'],
    },
    'no fix where super would not compile': {
      code: `${CHAIN} class C extends B { m() { «Object.getPrototypeOf(Object.getPrototypeOf(this)).m».call(this, 'x'); } }`,
      id: 'fromInstance',
    },
    '__proto__ with apply': js({
      code: 'class A { m() {} } class B extends A { m() { «this.constructor.__proto__.prototype.m».apply(this, arguments); } }',
      id: 'fromInstance',
      fix: [
        'this.constructor.__proto__.prototype.m.apply(this, arguments)',
        'super.m(...arguments)',
      ],
    }),
    'one hop short': js({
      code: 'class A { m() {} } class B extends A { m() { «Object.getPrototypeOf(this).m».call(this); } }',
      id: 'fromInstance',
      suggest: { useParent: ['Object.getPrototypeOf(this).m.call(this)', 'super.m()'] },
    }),
    'through a variable': js({
      code: 'class A { m() {} } class B extends A { m() { const parent = this.__proto__.__proto__; «parent.m».call(this); } }',
      id: 'fromInstance',
    }),
    'no fix that would drop a comment': js({
      code: 'class A { m() {} } class B extends A { m() { «this.__proto__.__proto__.m».call(/* self */ this); } }',
      id: 'fromInstance',
    }),
    "the parent's constructor": js({
      code: "function A() {} function B() { «this.constructor.super_».call(this); } require('util').inherits(B, A);",
      id: 'fromInstance',
    }),
    hardCodedParent: {
      code: `${CHAIN} class C extends B { m(...args: [number]) { «B.prototype.m».apply(this, args); } }`,
      options: hardCodedParent,
      id: 'hardCoded',
      fix: ['B.prototype.m.apply', 'super.m.apply'],
    },
  },
});
