import { js, testRule } from '../../support/rule-tester';

const base = (code) => `class A { constructor(o) { this.x = 1; ${code} } setUp() {} }`;
const SEALED = base('Object.seal(this);');
const FROZEN = base('Object.freeze(this);');
const defined = (more = '') => base(`Object.defineProperty(this, 'id', { value: 1, ${more} });`);
const SETS_ID = 'class B extends A { m() { this.id = 2; } }';

testRule('no-shadowed-member', {
  valid: {
    'an existing property of a sealed instance': js(
      `${SEALED} class B extends A { m() { this.x = 2; } }`,
    ),
    'a lock for the base alone': js(
      `${base('if (new.target === A) Object.freeze(this);')} class B extends A { y = 1; }`,
    ),
    'a private field': js(`${FROZEN} class B extends A { #y = 1; m() { this.#y++; } }`),
    'a setter': js(`${FROZEN} class B extends A { set y(v) {} m() { this.y = 1; } }`),
    'a static': js(`${FROZEN} class B extends A { static y = 1; static m() { this.y = 2; } }`),
    'a hook that runs before the lock': js(
      `${base('this.setUp(); Object.seal(this);')} class B extends A { setUp() { this.y = 1; } m() { this.y = 2; } }`,
    ),
    'properties copied before the lock': js(
      `${base('Object.assign(this, o); Object.seal(this);')} class B extends A { m() { this.y = 2; } }`,
    ),
    'a caught failure': js(`${FROZEN} class B extends A { m() { try { this.y = 2; } catch {} } }`),
    'a write before the parent runs': js(
      'function A() { Object.seal(this); } function B() { this.y = 1; A.call(this); } Object.setPrototypeOf(B.prototype, A.prototype);',
    ),
    'a writable property': js(`${defined('writable: true')} ${SETS_ID}`),
    'a descriptor that is not all in sight': js(`${defined('...o')} ${SETS_ID}`),
    'a property that was writable already': js(
      `${base("Object.defineProperty(this, 'x', { value: 1 });")} class B extends A { m() { this.x = 2; } }`,
    ),
    'a configurable property that a field defines again': js(
      `${defined('configurable: true')} class B extends A { id = 2; }`,
    ),
    "a field in front of the prototype's constant": js(
      `class A {} Object.defineProperty(A.prototype, 'id', { value: 1 }); class B extends A { id = 1; m() { this.id = 2; } }`,
    ),
  },
  invalid: {
    'a new property of a sealed instance': js({
      code: `${SEALED} class B extends A { constructor() { super(); this.«y» = 1; } }`,
      id: 'addsToLocked',
      data: { name: 'y', subclass: 'B', base: 'A', lock: 'Object.seal(this)' },
    }),
    'a field, two classes down': js({
      code: `${base('Object.preventExtensions(this);')} class M extends A {} class B extends M { «y» = 1; }`,
      id: 'addsToLocked',
    }),
    'a parameter property, and a lock in a helper': {
      code: 'class A { constructor() { this.lock(); } lock() { Object.freeze(this); } } class B extends A { constructor(readonly «y»: number) { super(); } }',
      id: 'assignsFrozen',
    },
    'an existing property of a frozen instance': js({
      code: `${FROZEN} class B extends A { m() { this.«x»++; } }`,
      id: 'assignsFrozen',
    }),
    'a bare value': js({
      code: `${defined()} class B extends A { m() { this.«id» = 2; } }`,
      id: 'assignsReadOnly',
    }),
    'one of several definitions': js({
      code: `${base('Object.defineProperties(this, { id: { value: 1, writable: false } });')} class B extends A { «id» = 2; }`,
      id: 'assignsReadOnly',
    }),
    'a constant on the prototype': js({
      code: `class A {} Object.defineProperty(A.prototype, 'id', { value: 1 }); class B extends A { m() { this.«id» = 2; } }`,
      id: 'assignsReadOnly',
    }),
  },
});
