import { offeringReplaces } from '../support/replaces';
import { js, testRule } from '../support/rule-tester';

const BASE = `class A { n = 0; isDisposed = false; init(): void { this.n++; } dispose(): void { this.n = 0; } }`;
const TAGGED = 'class A { n = 0; /** @callSuper */ open(path: string): void {} }';
const sub = (members) => `${BASE} class B extends A { ${members} }`;

testRule('require-super-init', {
  valid: {
    'a call of the destructured method': js(
      'class A { dispose() { this.parts.clear(); } } class B extends A { dispose() { const { dispose: run } = A.prototype; run.call(this); } }',
    ),
    'a call through Reflect.get': js(
      "class A { dispose() { this.parts.clear(); } } class B extends A { dispose() { Reflect.get(A.prototype, 'dispose').call(this); } }",
    ),
    'a plain call': sub('init() { super.init(); }'),
    'a function that is given the parent and the object': `declare function callParent(...all: unknown[]): void; ${sub('init() { callParent(A, this); } dispose() { callParent(A.prototype, this); }')}`,
    'both branches': sub('init() { if (this.n) super.init(); else super.init(); }'),
    'a path that throws': sub('init() { if (this.n) throw new Error(); super.init(); }'),
    'a path that never returns': `declare function fail(): never; ${sub('init() { if (this.n) return fail(); super.init(); }')}`,
    'a last call that is typed never': sub(
      'job!: { tools: { fail: (why: string) => never } }; init() { const { job } = this; job.tools.fail("no"); }',
    ),
    'a parent function that returns at once for an instance': js(`
      function A(spec) { if (this instanceof A) return; return new A().fill(spec); }
      function B() { this.fill(arguments); }
      B.prototype = Object.create(A.prototype);`),
    'a parent function that only guards against a call without new': js(`
      function A() { if (!(this instanceof A)) return new A(); }
      function B() { this.size = 1; }
      B.prototype = Object.create(A.prototype);`),
    "the parent's method under another name": js(`
      class A { dispose() { this.all.clear(); } }
      class B extends A { dispose() { this.disposeA(); } }
      B.prototype.disposeA = A.prototype.dispose;`),
    "the parent's method in a field": sub('base = super.dispose; dispose() { this.base(); }'),
    'a guard behind a getter, on what a setter stores': js(`
      class A {
        get isOver() { return this.phase === 'going' || this.phase === 'gone'; }
        enter(phase) { this.phase = phase; }
        dispose() { this.enter('going'); clearInterval(this.timer); this.enter('gone'); }
      }
      class B extends A { dispose() { if (this.isOver) return; super.dispose(); } }`),
    'closing the same handle in another way': js(`
      class A { dispose() { return new Promise((done) => { this.handle.close(() => done()); }); } }
      class B extends A { async dispose() { await this.handle.closeAsync(); } }
      class C extends A { async dispose() { const handle = await this.handle; handle.close(); } }`),
    'a base that only chains to a parent out of sight': js(`
      class A extends Unknown { dispose() { this.logger.debug(); super.dispose(); } }
      class B extends A { dispose() { stop(); } }`),
    'a finally block': sub(
      'dispose() { try { if (this.n) return; } finally { super.dispose(); } }',
    ),
    'an early "already done" guard': sub(
      'dispose() { if (this.isDisposed) return; super.dispose(); }',
    ),
    'a guard around the body': sub('dispose() { if (!this.isDisposed) { super.dispose(); } }'),
    'a test that the method exists': sub('init() { if (super.init) super.init(); }'),
    '.call': sub('init() { A.prototype.init.call(this); }'),
    'a callback': sub('init() { [1].forEach(() => super.init()); }'),
    'a helper': sub('init() { this.start(); } start() { super.init(); }'),
    'an exhaustive switch': sub(
      'k: 1 | 2 = 1; init() { switch (this.k) { case 1: super.init(); break; case 2: super.init(); } }',
    ),
    'repeating all that the base does': sub('dispose() { this.n = 0; console.log(); }'),
    'an empty base': 'class A { init() {} } class B extends A { init() { console.log(); } }',
    'a base that returns a value':
      'class A { n = 0; setup() { return this.n++; } } class B extends A { setup() { return 1; } }',
    'a method that returns a value where it is first declared': js(
      'class A { setup() { return 1; } } class B extends A { setup() { this.n++; } } class C extends B { setup() {} }',
    ),
    'a name that is no lifecycle name':
      'class A { n = 0; update() { this.n++; } } class B extends A { update() {} }',
    'a base without a body':
      'declare class A { dispose(): void } class B extends A { dispose() {} }',
    'infer: none': { code: sub('init() {}'), options: [{ infer: 'none' }] },
    'checkConstructors: false': js({
      code: 'class A {} class B extends A { constructor() {} }',
      options: [{ checkConstructors: false }],
    }),
    'a constructor that returns another object': js(
      'class A {} class B extends A { constructor() { return {}; } }',
    ),
    'paths: some': {
      code: 'class A { m() {} } class B extends A { n = 0; m() { if (this.n) super.m(); } }',
      settings: { contracts: [{ class: 'A', callSuper: [{ name: 'm', paths: 'some' }] }] },
    },
    'a guard, and then the flag': sub(
      'dispose() { if (!this.isDisposed) { super.dispose(); } this.isDisposed = true; }',
    ),
  },
  invalid: offeringReplaces({
    'set-up chains first': {
      code: `
        ${BASE}
        class B extends A {
          «init»() {
            Math.random();
          }
        }`,
      id: 'workMissing',
      data: { name: 'init', call: 'super.init()', base: 'A', lost: 'this.n++' },
      fix: ['Math', 'super.init();\n    Math'],
    },
    'teardown chains last, after comments': {
      code: `
        ${BASE}
        class B extends A {
          «dispose»() {
            Math.random(); // done
          }
        }`,
      id: 'workMissing',
      suggest: { addCall: ['// done', '// done\n    super.dispose();'] },
    },
    'a branch that skips it': {
      code: sub('«init»() { if (this.n) super.init(); }'),
      id: 'workSometimes',
    },
    'an early return that is no guard': {
      code: sub('«dispose»() { if (this.n > 1) return; super.dispose(); }'),
      id: 'workSometimes',
    },
    'a loop that may not run': {
      code: sub('«init»() { while (this.n) super.init(); }'),
      id: 'workSometimes',
    },
    'a function that is only stored': {
      code: sub('«init»() { const later = () => super.init(); }'),
      id: 'workMissing',
      suggest: { addCall: ['const later', 'super.init(); const later'] },
    },
    'an early return would skip a last call': {
      code: sub('«dispose»() { if (Math.random()) return; Math.random(); }'),
      id: 'workMissing',
      suggest: { addCall: ['if (Math', 'super.dispose(); if (Math'] },
    },
    'an override that touches the same members': {
      code: `class A { n = 0; m = 0; init() { this.n++; this.m++; } } class B extends A { «init»() { this.n++; } }`,
      id: 'workMissing',
      suggest: { addCall: ['{ this.n++; }', '{ super.init(); this.n++; }'] },
    },
    'a tag, with the arguments forwarded': {
      code: `${TAGGED} class B extends A { «open»(file: string) { this.n++; } }`,
      id: 'contractMissing',
      data: { name: 'open', call: 'super.open()', base: 'A', contract: '@callSuper' },
      fix: ['this.n++', 'super.open(file); this.n++'],
    },
    'a tag, where a parameter must be added': {
      code: `${TAGGED} class B extends A { «open»() { this.n++; } }`,
      id: 'contractMissing',
      fix: ['open() { ', 'open(path: string) { super.open(path); '],
    },
    'a tag on one path': {
      code: `${TAGGED} class B extends A { «open»(p: string) { if (p) super.open(p); } }`,
      id: 'contractSometimes',
    },
    'an async base is awaited': {
      code: 'class A { n = 0; async init() { this.n++; } } class B extends A { async «init»() { Math.random(); } }',
      id: 'workMissing',
      fix: ['Math', 'await super.init(); Math'],
    },
    'an added name': {
      code: 'class A { n = 0; stop() { this.n++; } } class B extends A { «stop»() { Math.random(); } }',
      options: [{ methods: ['stop'] }],
      id: 'workMissing',
      fix: ['random();', 'random(); super.stop();'],
    },
    'infer: hooks': {
      code: 'class A { on() {} } class B extends A { n = 0; on() { this.n++; } } class C extends B { «on»() { Math.random(); } }',
      options: [{ infer: 'hooks' }],
      id: 'workMissing',
      fix: ['Math', 'super.on(); Math'],
    },
    'a constructor, with arguments matched by name': {
      code: 'class A { constructor(a: number, b: string) {} } class B extends A { «constructor»(b: string, a: number) { Math.random(); } }',
      id: 'constructorMissing',
      fix: ['Math', 'super(a, b); Math'],
    },
    'a constructor that lacks an argument for its parent': js({
      code: 'class A { constructor(name, legs = 4) {} } class B extends A { «constructor»() { go(); } }',
      id: 'constructorMissing',
      data: { name: 'B', advice: "Call it first, with the parent's `name`." },
      suggest: { addCall: ['go()', 'super(/* name */); go()'] },
    }),
    'a constructor on one path': js({
      code: 'class A {} class B extends A { «constructor»(x) { if (x) super(); } }',
      id: 'constructorSometimes',
    }),
    'a constructor function': js({
      code: `
        function A(size) { this.size = size; }
        function «B»(size) { this.own = 1; }
        B.prototype = Object.create(A.prototype);`,
      id: 'functionMissing',
      data: { name: 'B', base: 'A', lost: 'this.size = size' },
      fix: ['this.own', 'A.call(this, size); this.own'],
    }),
    'a constructor function on one path': js({
      code: `
        function A() { this.size = 1; }
        function «B»(x) { if (x) A.call(this); }
        Object.setPrototypeOf(B.prototype, A.prototype);`,
      id: 'functionSometimes',
    }),
  }),
});
