import { js, testRule } from '../support/rule-tester';

const PAIR =
  'class A { n = 0; get x(): number { return this.n; } set x(v: number) { this.n = v; } }';
const assigns = { useDefineForClassFields: false };
const KIT = {
  'node_modules/kit/package.json': { name: 'kit', types: 'index.d.ts' },
  'node_modules/kit/index.d.ts':
    'export declare class Item {\n/** @internal */\n_touch(): void;\nsize: number }',
};
const MODEL = { contracts: [{ class: 'Model', runtimeAccessors: true }] };

testRule('no-shadowed-member', {
  valid: {
    'both halves': `${PAIR} class B extends A { get x() { return 1; } set x(_) {} }`,
    'a getter over a getter':
      'class A { get x() { return 1; } } class B extends A { get x() { return 2; } }',
    'a setter that only threw': js(
      'class A { get x() { return 1; } set x(_) { throw new Error(); } } class B extends A { get x() { return 2; } }',
    ),
    'a changed default': 'class A { n = 1 } class B extends A { n = 2 }',
    declare: 'class A { n = 1 } class B extends A { declare n: 1 }',
    'a bare field without define semantics': {
      code: 'class A { n = 1 } class B extends A { n!: 1 }',
      compilerOptions: assigns,
    },
    'a bare field that the constructor fills':
      'class A { n = 1 } class B extends A { n: 2; constructor() { super(); this.n = 2; } }',
    'a bare field over one without a value': 'class A { n?: number } class B extends A { n?: 1 }',
    'an arrow function over a method': 'class A { m() {} } class B extends A { m = () => {} }',
    'a wrapped function over a method':
      'declare const debounce: <F>(f: F) => F; class A { m() {} } class B extends A { m = debounce(() => {}) }',
    'a blank, which another rule owns': js(
      'class A { m() { this.n++; } } class B extends A { m = null }',
    ),
    'an abstract member':
      'abstract class A { abstract get x(): number } class B extends A { x = 1 }',
    'an assignment that calls the setter': js(
      `class A { set x(v) { this.n = v; } } class B extends A { constructor() { super(); this.x = 1; } }`,
    ),
    'a pair under an assignment': js(
      'class A { constructor() { this.x = 1; } } class B extends A { get x() { return 1; } set x(_) {} }',
    ),
    'a method under a bound one': js(
      'class A { constructor() { this.m = this.m.bind(this); } m() {} } class B extends A { m() {} }',
    ),
    'a method under an optional callback': js(
      'class A { constructor(o) { if (o.m) this.m = o.m; } } class B extends A { m() {} }',
    ),
    'a static that extends the inherited one': js(
      "class A { static get list() { return ['a']; } } class B extends A { static list = [...super.list, 'b']; }",
    ),
    'an accessor over what typings call a field': {
      code: "import { Item } from 'kit'; class B extends Item { get size() { return 1; } }",
      files: KIT,
    },
    'an internal member with override': {
      code: "import { Item } from 'kit'; class B extends Item { override _touch() {} }",
      files: KIT,
    },
    'an internal member of the same package':
      'class A { /** @internal */ m() {} } class B extends A { m() {} }',
    "a model's own state": {
      code: 'class Model {} class User extends Model { declare id: number; cache = 1; #own?: 1 }',
      settings: MODEL,
    },
  },
  invalid: {
    ...Object.fromEntries(
      Object.entries({
        'switches a handler off': ['class A { x = () => 1; }', ''],
        'the class tests': ['class A { x = 1; }', 'm() { return this.x ?? 2; } '],
      }).map(([title, [base, more]]) => [
        `a bare field in JavaScript that ${title}`,
        js({
          code: `${base} class B extends A { «x»; ${more}}`,
          id: 'resetsValue',
          suggest: { removeField: ['x; ', ''] },
        }),
      ]),
    ),
    'a getter alone': {
      code: `
        ${PAIR}
        class B extends A {
          override get «x»(): number { return 1; }
        }`,
      id: 'lostSetter',
      data: { name: 'x', subclass: 'B', base: 'A', evidence: '' },
      suggest: {
        addHalf: [
          'return 1; }',
          'return 1; }\n\n  override set x(value: number) {\n    super.x = value;\n  }',
        ],
      },
    },
    'a setter alone': js({
      code: 'class A { get x() { return this.n; } set x(v) { this.n = v; } } class B extends A { set «x»(v) { this.n = -v; } }',
      id: 'lostGetter',
      suggest: { addHalf: ['-v; }', '-v; } get x() { return super.x; }'] },
    }),
    'a bare field': {
      code: 'class A { protected n: number = 1 } class B extends A { protected override «n»!: 1 }',
      id: 'resetsValue',
      fix: ['protected override n!', 'declare protected n'],
    },
    'a bare field over one that a helper fills': {
      code: 'class A { n?: number; constructor() { this.fill(); } fill() { this.n = 1; } } class B extends A { «n»?: 1 }',
      id: 'resetsValue',
      fix: ['n?: 1', 'declare n?: 1'],
    },
    'a bare field in JavaScript': js({
      code: 'class A extends Error { «message»; }',
      id: 'resetsValue',
      fix: ['message; ', ''],
    }),
    'a field over an accessor': js({
      code: 'class A { static get x() { return this.name; } } class B extends A { static «x» = 1 }',
      id: 'fieldOverGetter',
    }),
    'a method over an accessor': js({
      code: 'class A { get x() { return this.n; } } class B extends A { «x»() {} }',
      id: 'methodOverAccessor',
    }),
    'data over a method': js({
      code: 'class A { size() { return 1; } } class B extends A { constructor() { super(); this.«size» = 2; } }',
      id: 'fieldOverMethod',
    }),
    'a method under a field': js({
      code: 'class A { m = () => 1 } class B extends A { «m»() { return 2; } }',
      id: 'underField',
    }),
    'a getter under an assignment': js({
      code: 'class A { constructor() { this.x = 1; } } class B extends A { get «x»() { return 2; } }',
      id: 'getterUnderAssignment',
    }),
    "a field over a mixin's accessor": js({
      code: 'const M = (P) => class extends P { set x(v) { this.n = v; } }; class B extends M(Object) { «x» = 1 }',
      id: 'fieldOverAccessor',
    }),
    "a mixin's field over an accessor": js({
      code: 'class A { set x(v) { this.n = v; } } const M = (P) => class extends P { x = 1 }; class B extends «M»(A) {}',
      id: 'fieldOverAccessor',
    }),
    "another package's internal member": {
      code: "import { Item } from 'kit'; class B extends Item { «_touch»() {} }",
      files: KIT,
      id: 'internalName',
      data: {
        name: '_touch',
        base: 'Item',
        packageName: 'kit',
        tag: 'internal',
        marker: 'override',
      },
    },
    'a run-time accessor': {
      code: 'class Model {} class User extends Model { «id»!: number }',
      settings: MODEL,
      id: 'hidesRuntimeAccessor',
      fix: ['id!', 'declare id'],
    },
  },
});
