import { js, testRule } from '../support/rule-tester';

const BASE = 'class A { /** @final */ id(): number { return 1; } open(): void {} }';
const KIT = {
  'node_modules/kit/package.json': { name: 'kit', types: 'index.d.ts' },
  'node_modules/kit/index.d.ts': `
    /** @sealed */
    export declare class Money {}
    export declare class Stream { end(): void }`,
};

testRule('no-override-final', {
  valid: {
    'an open member': `${BASE} class B extends A { open(): void {} }`,
    'a static with the name of a final instance member': `${BASE} class B extends A { static id() {} }`,
    'a declare field': 'class A { /** @final */ n = 1 } class B extends A { declare n: 1 }',
    'binding it to itself': `${BASE} class B extends A { constructor() { super(); this.id = this.id.bind(this); } }`,
    'binding it to itself under a constant key': `${BASE} const K = 'id';
      class B extends A { constructor() { super(); this[K] = this.id.bind(this); } }
      class C extends A { constructor() { super(); this.id = this[K].bind(this); } }
      export function rebind(a: A) { a[K] = a.id.bind(a); }`,
    'implements, not extends': `${BASE} class B implements A { id() { return 2; } open() {} }`,
    'a tag in the middle of prose':
      'class A { /** Not @final any more. */ m() {} } class B extends A { m() {} }',
    'a write to a final field': 'class A { /** @final */ n = 1 } new A().n = 2;',
    'a namesake on an unrelated object': `${BASE} const other = { id() { return 1; } }; other.id = () => 2;`,
    'an unknown base': 'declare const A: any; class B extends A { id() {} }',
    '@sealed inside its package, with sealedScope': {
      code: '/** @sealed */ class A {} class B extends A {}',
      options: [{ sealedScope: 'package' }],
    },
    'a contract for another package': {
      code: "import { Stream } from 'kit'; class B extends Stream { end() {} }",
      files: KIT,
      settings: { contracts: [{ package: 'other', class: 'Stream', final: ['end'] }] },
    },
  },
  invalid: {
    'a method among the descriptors of Object.create': js({
      code: `
        function Doc() {}
        /** @final */
        Doc.prototype.save = function () {};
        function Page() {}
        Page.prototype = Object.create(Doc.prototype, { «save»: { value() {} } });`,
      id: 'overridesFinal',
    }),
    'a final method that runs a hook': {
      code: `
        class Stream {
          /** @final */
          close() {
            this._close();
          }
          protected _close() {}
        }
        class File extends Stream {
          «close»() {}
        }`,
      id: 'overridesFinal',
      data: {
        name: 'close',
        owner: 'Stream',
        contract: '@final',
        advice: 'Override `_close` instead.',
      },
      suggest: { removeOverride: ['\n  close() {}', ''] },
    },
    'extending a final class': {
      code: '/** @final Compared by identity. */ class A {} class B extends «A» {}',
      id: 'extendsFinal',
      data: { owner: 'A', contract: '@final: "Compared by identity."', hint: '' },
    },
    '@sealed inside its package points to sealedScope': {
      code: '/** @sealed */ class A {} class B extends «A» {}',
      id: 'extendsFinal',
      data: {
        owner: 'A',
        contract: '@sealed',
        hint: " If `@sealed` is meant for other packages only, set `sealedScope: 'package'`.",
      },
    },
    '@sealed from another package, with sealedScope': {
      code: "import { Money } from 'kit'; class B extends «Money» {}",
      files: KIT,
      options: [{ sealedScope: 'package' }],
      id: 'extendsFinal',
    },
    'giving a final class to a mixin': js({
      code: '/** @final */ class A {} const M = (P) => class extends P {}; const B = «M(A)»;',
      id: 'extendsFinal',
    }),
    'a method, two levels down': {
      code: `${BASE} class B extends A {} class C extends B { «id»() { return 2; } }`,
      id: 'overridesFinal',
      data: {
        name: 'id',
        owner: 'A',
        contract: '@final',
        advice: 'Remove this method, or give it another name.',
      },
      suggest: { removeOverride: ['id() { return 2; } ', ''] },
    },
    'an override that only forwards': {
      code: `
        ${BASE}
        class B extends A {
          «id»(): number {
            return super.id();
          }

          other(): void {}
        }`,
      id: 'overridesFinal',
      fix: ['id(): number {\n    return super.id();\n  }\n\n  ', ''],
    },
    'a forwarder with a comment is only a suggestion': {
      code: `${BASE} class B extends A { «id»(): number { /* why */ return super.id(); } }`,
      id: 'overridesFinal',
      suggest: { removeOverride: ['id(): number { /* why */ return super.id(); } ', ''] },
    },
    'a parameter property': {
      code: 'class A { /** @final */ n = 1 } class B extends A { constructor(public «n»: number) { super(); } }',
      id: 'overridesFinal',
      suggest: { removeOverride: ['public ', ''] },
    },
    'a computed key': {
      code: "const K = 'id'; " + BASE + ' class B extends A { «[K]»() { return 2; } }',
      id: 'overridesFinal',
      suggest: { removeOverride: ['[K]() { return 2; } ', ''] },
    },
    'a decorator under an alias': {
      code: `
        import { final as locked } from './marks';
        class A { @locked static m() {} }
        class B extends A { static «m»() {} }`,
      files: { 'marks.ts': 'export function final(..._: unknown[]): void {}' },
      id: 'overridesFinal',
      suggest: { removeOverride: ['static m() {} ', ''] },
    },
    'a decorator that a package exports under another name': {
      code: `
        import { locked } from 'marks';
        class A { @locked static m() {} }
        class B extends A { static «m»() {} }`,
      files: {
        'node_modules/marks/index.d.ts':
          'declare function final(..._: unknown[]): void; export { final as locked };',
      },
      id: 'overridesFinal',
      suggest: { removeOverride: ['static m() {} ', ''] },
    },
    'a contract from the settings': {
      code: "import { Stream } from 'kit'; class B extends Stream { «end»() {} }",
      files: KIT,
      settings: { contracts: [{ package: 'kit', class: 'Stream', final: ['end'] }] },
      id: 'overridesFinal',
      data: {
        name: 'end',
        owner: 'Stream',
        contract: 'settings.inheritance',
        advice: 'Remove this method, or give it another name.',
      },
      suggest: { removeOverride: ['end() {} ', ''] },
    },
    'each way to patch a method': {
      code: `
        ${BASE}
        const a = new A();
        a.«id» = () => 2;
        Object.defineProperty(a, «'id'», { value: () => 2 });
        Object.assign(a, { «id»: () => 2 });`,
      id: 'patchesFinal',
    },
    "a comment's text stays text": {
      code: '/** @final {{name}} \u001b[31m */ class A {} class B extends «A» {}',
      id: 'extendsFinal',
      data: { owner: 'A', contract: '@final: "{{name}} [31m"', hint: '' },
    },
  },
});

const patchedBy = (declaration, key) =>
  js({
    code: `${declaration} class A { /** @final */ save() {} } new A()[«${key}»] = () => {};`,
    id: 'patchesFinal',
  });

testRule('no-override-final', {
  valid: {
    'a key that changes': patchedBy("let key = 'save'; key = 'load';", 'key'),
  },
  invalid: {
    'a constant key': patchedBy("const key = 'save';", 'key'),
    'a key that is never reassigned': patchedBy("var key = 'save';", 'key'),
    'a key in a shorthand property': patchedBy("const key = 'save', keys = { key };", 'keys.key'),
    'a destructured key': patchedBy("const { key } = Object.freeze({ key: 'save' });", 'key'),
    'a key in a frozen object': patchedBy("const keys = Object.freeze({ a: 'save' });", 'keys.a'),
  },
});
