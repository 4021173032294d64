import { js, testRule } from '../support/rule-tester';

const ACCOUNT =
  'class A { #sum = 0; owner = ""; sum() { return this.#sum; } name() { return this.owner; } maybe() { return this.owner ?? ""; } }';

testRule('no-foreign-this', {
  valid: {
    'an arrow function, which keeps its own object':
      'class A { n = 1; m = () => this.n.toFixed(); } const a = new A(); a.m.call({});',
    'a method bound to an instance':
      'class A { n = 1; m() { return this.n.toFixed(); } } A.prototype.m.bind(new A());',
    'repairing the prototype of an Error':
      'class E extends Error { code = 1; constructor() { super(); Object.setPrototypeOf(this, E.prototype); } }',
    'a class without state of its own':
      'class A { n = 1 } class B extends A { m() {} } Object.setPrototypeOf(new A(), B.prototype);',
    'an object that has the state':
      'class A { n = 1 } Object.setPrototypeOf({ n: 2 }, A.prototype);',
    'linking two prototypes': js(
      'class A { n = 1 } function B() {} Object.setPrototypeOf(B.prototype, A.prototype);',
    ),
    'an instance': `${ACCOUNT} class B extends A {} A.prototype.sum.call(new B());`,
    'an object with what the method uses': `${ACCOUNT} A.prototype.name.call({ owner: 'b' });`,
    'a guarded read': `${ACCOUNT} A.prototype.maybe.call({});`,
    'a type that may hold an instance': `${ACCOUNT} declare const a: object, b: any; A.prototype.sum.call(a); A.prototype.sum.call(b);`,
    'a built-in': 'Array.prototype.slice.call({ length: 0 });',
    'a prototype that an unknown helper fills': js(`
      import { blend } from 'helpers';
      function Pane() {
        this.element = {};
      }
      Pane.prototype.hide = function () {
        this.element.hidden = true;
      };
      function Drawer() {}
      blend(Drawer.prototype, Pane.prototype);
      Drawer.prototype.hide = function () {
        Pane.prototype.hide.call(this);
      };`),
  },
  invalid: {
    "an instance's method on another object": {
      code: 'class A { n = 1; m() { return this.n.toFixed(); } } const a = new A(); «a.m».call({});',
      id: 'borrowed',
    },
    'a method bound to another object': {
      code: 'class A { n = 1; m() { return this.n.toFixed(); } } «A.prototype.m».bind({ other: 1 });',
      id: 'borrowed',
    },
    setPrototypeOf: {
      code: 'class A { n = 1 } class B extends A { log = [1] } Object.setPrototypeOf(new A(), «B.prototype»);',
      id: 'reclassed',
      data: { owner: 'B', names: '`log`' },
    },
    __proto__: js({
      code: 'class A { constructor() { this.log = []; } } const data = {}; data.__proto__ = «A.prototype»;',
      id: 'reclassed',
    }),
    'a private name': {
      code: `${ACCOUNT} «A.prototype.sum».call({ owner: 'b' });`,
      id: 'borrowed',
      data: { owner: 'A', name: 'sum', names: '`#sum`' },
    },
    'an unrelated class': {
      code: `${ACCOUNT} class B { id = 1; m() { «A.prototype.name».apply(this); } }`,
      id: 'borrowed',
    },
  },
});
