import { js, testRule } from '../support/rule-tester';

const BASE = 'class A { constructor() { this.prepare(); } prepare(): void {} }';
const sub = (members) => `${BASE} class B extends A { ${members} }`;
const anyCall = [{ anyCall: true }];

testRule('no-virtual-call-in-constructor', {
  valid: {
    'an override that uses no field': sub('items = [1]; prepare() { console.log(); }'),
    'a test of the field': sub('items = [1]; prepare() { if (this.items) this.items.pop(); }'),
    'an optional chain': sub('items = [1]; prepare() { this.items?.pop(); }'),
    'a ready flag': sub(
      'items = [1]; ready = true; prepare() { if (!this.ready) return; this.items.pop(); }',
    ),
    'a guarded copy': sub(
      'items = [1]; prepare() { const { items } = this; if (items) items.pop(); }',
    ),
    'a callback': sub(
      'items = [1]; prepare() { void Promise.resolve().then(() => this.items.pop()); }',
    ),
    'after an await': sub('items = [1]; async prepare() { await null; this.items.pop(); }'),
    'a conditional call in the base': js(
      'class A { constructor(eager) { if (eager) this.m(); } } class B extends A { items = []; m() { this.items.pop(); } }',
    ),
    'a declare field': sub(
      'declare items: number[]; prepare() { this.items = []; this.items.pop(); }',
    ),
    'a bare field without define semantics': {
      code: sub('items!: number[]; prepare() { this.items = []; }'),
      compilerOptions: { useDefineForClassFields: false },
    },
    'the same primitive again': sub('n = 0; prepare() { this.n = 0; }'),
    'a field that the base has set': js(
      'class A { constructor() { this.size = 1; this.m(); } } class B extends A { size = 2; m() { console.log(this.size); } }',
    ),
    'a collection that starts empty':
      'class B extends Map<1, 1> { log = [1]; constructor() { super(); } set() { this.log.pop(); return this; } }',
    'a subclass that is built later': 'class A { make = () => new B(); } class B extends A {}',
    'a subclass that stops the recursion':
      'class A { constructor() { this.fill(); } fill() { new B(); } } class B extends A { fill() {} }',
    'anyCall in a final class': { code: `/** @final */ ${BASE}`, options: anyCall },
    'a write that the constructor makes again': sub(
      'n = 0; constructor() { super(); this.prepare(); } prepare() { this.n = 8; }',
    ),
  },
  invalid: {
    'a read through a helper of the base': {
      code: `
        class A { constructor() { this.compose(); } private compose() { this.title(); } title() { return ''; } }
        class B extends A { name = 'b'; title() { return this.«name»; } }`,
      id: 'unset',
      data: { name: 'name', subclass: 'B', trail: '`A` constructor → `compose` → `title`' },
    },
    "a read in the subclass's own helper": {
      code: sub(
        'constructor(readonly items: number[]) { super(); } prepare() { this.drop(); } drop() { this.«items».pop(); }',
      ),
      id: 'unset',
    },
    'a field initializer and a getter': js({
      code: "class A { text = this.sound; } class B extends A { constructor() { super(); this.bark = 'woof'; } get sound() { return this.«bark»; } }",
      id: 'unset',
      data: { name: 'bark', subclass: 'B', trail: '`A` field `text` → `sound`' },
    }),
    'a setter': js({
      code: 'class A { constructor() { this.size = 1; } } class B extends A { log = []; set size(n) { this.«log».push(n); } }',
      id: 'unset',
    }),
    'a private name, even in a test': {
      code: sub('#ready = true; prepare() { if (this.«#ready») console.log(); }'),
      id: 'missing',
    },
    'a write that is reset': { code: sub('n = 0; prepare() { this.«n» = 8; }'), id: 'reset' },
    'a write that a bare field resets': {
      code: sub('items!: number[]; prepare() { this.«items» = []; this.items.pop(); }'),
      id: 'reset',
    },
    'a Map that is given items': {
      code: 'class B extends Map<1, 1> { log = [1]; constructor() { super([[1, 1]]); } set() { this.«log».pop(); return this; } }',
      id: 'unset',
      data: { name: 'log', subclass: 'B', trail: '`Map` constructor → `set`' },
    },
    'constructor functions': js({
      code: `
        function A() { this.prepare(); }
        function B() { A.call(this); this.items = []; }
        B.prototype = Object.create(A.prototype);
        B.prototype.prepare = function () { this.«items».pop(); };`,
      id: 'unset',
    }),
    'a base that builds its own subclass': {
      code: 'class A { child: A = new «B»(); } class B extends A {}',
      id: 'endless',
      data: { subclass: 'B', trail: '`A` field `child`' },
    },
    'anyCall, also through a private helper': {
      code: 'class A { constructor() { this.«open»(); this.own(); } open() {} private own() { this.«open»(); } } class B extends A { n = 0; open() { this.«n»++; } }',
      options: anyCall,
      errors: [{ id: 'overridable' }, { id: 'overridable' }, { id: 'unset' }],
    },
  },
});
