import { offeringReplaces } from '../support/replaces';
import { js, testRule } from '../support/rule-tester';

const BASE = `class A { n = 0; init(): void { this.n++; } async load(): Promise<void> { await null; } destroy(deep?: boolean): void { console.log(deep); } }`;
const ORDERED =
  'class A { n = 0; /** @callSuper first */ open() {} /** @callSuper last */ close() {} }';
const sub = (members, base = BASE) => `${base} class B extends A { ${members} }`;

testRule('valid-super-call', {
  valid: {
    'another method beside its own': sub('init() { super.init(); super.destroy(); }'),
    'another method that is no hook':
      'class A { drawAll() { console.log(); } drawOne() { console.log(); } } class B extends A { drawAll() { super.drawOne(); } }',
    'an argument that the override uses itself': sub(
      'destroy(deep?: boolean) { console.log(deep); super.destroy(); }',
    ),
    'an argument that the override fixes': sub('destroy() { super.destroy(true); }'),
    'an argument that the base ignores':
      'class A { m(_?: number) { console.log(); } } class B extends A { m() { super.m(); } }',
    'an argument that is only handed to a base that ignores it': js(
      'class A { m(x) {} } class B extends A { m(x) { super.m(x); } } class C extends B { m() { super.m(); } }',
    ),
    'forwarded arguments': js(
      'class A { m(x) { this.x = x; } } class B extends A { m() { super.m(...arguments); } }',
    ),
    'an awaited promise': sub('async load() { await super.load(); }'),
    'a returned promise': sub('load() { return super.load(); }'),
    'a chained promise': sub('async load() { super.load().catch(console.log); }'),
    'a voided promise': sub('async load() { void super.load(); }'),
    'a result that may be a promise':
      'declare class A { m(): void | Promise<unknown> } class B extends A { async m() { super.m(); } }',
    'a promise of any with nothing in it':
      'class A { async m(): Promise<any> { await null; } } class B extends A { async m() { await super.m(); } }',
    'a result of its own': js(
      'class A { m() { return 1; } } class B extends A { m() { super.m(); return 2; } }',
    ),
    "a hook's bare this": js(
      'class A { m() { return this; } } class B extends A { m() { super.m(); } }',
    ),
    'exclusive branches': sub('init() { if (this.n) { super.init(); return; } super.init(); }'),
    'conditions that may exclude each other': sub(
      'init() { if (this.n) super.init(); if (!this.n) super.init(); }',
    ),
    'a retry': sub('init() { try { super.init(); } catch { super.init(); } }'),
    'an ordinary method twice': sub('async load() { await super.load(); await super.load(); }'),
    'order kept': sub(
      'open() { const was = this.n; super.open(); this.n = was; } close() { this.n++; super.close(); }',
      ORDERED,
    ),
    'order kept behind a guard and a throw': sub(
      'closed = false; open() { if (this.closed) return; if (this.n) throw new Error(); super.open(); }',
      ORDERED,
    ),
    'an untyped call that the base hands on': js(
      'class A { m() { return this.handler.m(); } } class B extends A { m() { super.m(); } }',
    ),
    'a constructor function that borrows other things too': js(
      'function A() {} function Other() {} function B() { A.call(this); Other.call(this); } B.prototype = Object.create(A.prototype);',
    ),
  },
  invalid: offeringReplaces({
    'a sibling hook': {
      code: 'class A { protected onBeforeHide() {} protected onAfterHide() {} } class B extends A { onBeforeHide() { «super.onAfterHide»(); } }',
      id: 'wrongHook',
      data: { name: 'onBeforeHide', call: 'super.onBeforeHide()', called: 'super.onAfterHide()' },
      suggest: { callOwn: ['super.onAfterHide', 'super.onBeforeHide'] },
    },
    'an argument that is not accepted': {
      code: sub('destroy() { «super.destroy»(); }'),
      id: 'droppedArgument',
      data: { name: 'destroy', call: 'super.destroy()', base: 'A', argument: 'deep', evidence: '' },
      suggest: {
        forwardIt: ['destroy() { super.destroy()', 'destroy(deep?: boolean) { super.destroy(deep)'],
      },
    },
    'an argument that is not used': js({
      code: 'class A { m(a, b) { this.sum = a + b; } } class B extends A { m(x, y) { «super.m»(x * 2); } }',
      id: 'droppedArgument',
      suggest: { forwardIt: ['x * 2', 'x * 2, y'] },
    }),
    'a floating promise': {
      code: sub('async load() { if (this.n) «super.load»(); }'),
      id: 'floatingPromise',
      fix: ['super.load', 'await super.load'],
    },
    'a floating promise in a plain method': js({
      code: 'class A { async m() { await null; } } class B extends A { m() { «super.m»(); } }',
      id: 'floatingPromise',
      suggest: {
        awaitIt: ['m() { super', 'async m() { await super'],
        voidIt: ['super', 'void super'],
      },
    }),
    'a lost result': js({
      code: 'class A { m() { return this.n > 1; } } class B extends A { m() { «super.m»(); } }',
      id: 'lostResult',
      suggest: { returnIt: ['super', 'return super'] },
    }),
    'a lost result in a promise': js({
      code: 'class A { async m() { return 1; } } class B extends A { async m() { await «super.m»(); this.n++; } }',
      id: 'lostResult',
    }),
    'twice in a row': {
      code: sub('init() { if (this.n) super.init(); «super.init»(); }'),
      id: 'runsTwice',
      data: { what: "`A`'s `init`" },
    },
    'twice by a helper': {
      code: sub('init() { this.start(); «super.init»(); } start() { super.init(); }'),
      id: 'runsTwice',
    },
    'in a loop': {
      code: sub('init() { for (const _ of [1, 2]) «super.init»(); }'),
      id: 'runsTwice',
    },
    'a constructor twice': js({
      code: 'class A {} class B extends A { constructor() { super(); «super»(); } }',
      id: 'runsTwice',
    }),
    'not first': {
      code: sub('open() { this.n++; «super.open»(); }', ORDERED),
      id: 'outOfOrder',
      data: { base: 'A', order: 'first', contract: '@callSuper', work: 'this.n++', when: 'before' },
      suggest: { moveIt: ['this.n++; super.open();', 'super.open(); this.n++;'] },
    },
    'not last': {
      code: `
        ${ORDERED}
        class B extends A {
          close() {
            «super.close»();
            this.n++;
          }
        }`,
      id: 'outOfOrder',
      suggest: { moveIt: ['super.close();\n    this.n++;', 'this.n++;\n    super.close();'] },
    },
  }),
});
