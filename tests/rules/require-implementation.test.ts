import { js, testRule } from '../support/rule-tester';

const MUST = 'class A { /** @mustOverride */ m(n: number): string { return `${n}`; } }';
const ABSTRACT = "class A { /** @abstract */ m(n) { throw new Error('no'); } }";
const STUB = "class A { m() { throw new Error('Not implemented'); } }";
const THROW = "{ throw new Error('Not implemented'); }";

const below = (parent) =>
  js({
    files: {
      'node_modules/kit/index.d.ts': `
        /** @abstract */
        export declare class Format {
          /** @abstract */
          write(): void;
        }
        /** @abstract */
        export declare class TextFormat extends Format {}
        export declare class Reader extends TextFormat {}`,
      'node_modules/kit/index.js': `
        export class Format { write() { throw new Error('Abstract'); } }
        export class TextFormat extends Format {}
        export class Reader extends TextFormat {}`,
    },
    code: `import { ${parent} } from 'kit'; class «Mine» extends ${parent} { n = 1; }`,
    id: 'lacksOne',
    suggest: { addStubs: ['n = 1;', `n = 1; write() ${THROW}`] },
  });

testRule('require-implementation', {
  valid: {
    'a class that is only ever extended': js(`
      class Shape {
        /** @abstract */
        area() {
          throw new Error('Not implemented');
        }
      }
      class Polygon extends Shape {}
      class Square extends Polygon {
        area() {
          return 1;
        }
      }`),
    'a class that refuses to be constructed': js(`
      class Shape {
        /** @abstract */
        area() {
          throw new Error('Not implemented');
        }
      }
      class Polygon extends Shape {
        constructor() {
          super();
          if (this.constructor === Polygon) throw new TypeError('Extend it');
        }
      }`),
    'its own member': `${MUST} class B extends A { m() { return ''; } }`,
    'an abstract class': `${MUST} abstract class B extends A {}`,
    'a mixin': `${MUST} const M = <T extends new (...args: any[]) => A>(P: T) => class extends P {};`,
    'a member from its own mixin': js(
      'class A { /** @mustOverride */ m() {} } const M = (P) => class extends P { m() {} }; class B extends M(A) {}',
    ),
    'a class tagged @abstract': js(`${ABSTRACT} /** @abstract */ class B extends A {}`),
    'a class with an abstract member of its own': js(
      `${ABSTRACT} class B extends A { /** @abstract */ n() { throw new Error(); } }`,
    ),
    'an inherited implementation': js(
      `${ABSTRACT} class B extends A { m() {} } class C extends B {}`,
    ),
    'an empty @abstract hook': js('class A { /** @abstract */ m() {} } class B extends A {}'),
    'an untagged stub': js(`${STUB} class B extends A {}`),
    'an untagged stub that is called on another class, or in a try': js(
      `${STUB} class B extends A {} class C extends A { m() {} } new C().m(); try { new B().m(); } catch {}`,
    ),
    'a demanded stub that many classes do without': js(
      "class A { m() { throw new Error('You must implement m'); } } class B extends A {} class C extends A {} class D extends A {}",
    ),
    "what a package's concrete class leaves open": below('Reader'),
    'an abstract method in TypeScript, which is left to tsc':
      'abstract class A { abstract m(): void; } class B extends A {}',
    'an unseen wrapper, which may implement it': `declare function wrap<T>(base: T): T; ${ABSTRACT} class B extends wrap(A) {}`,
  },
  invalid: {
    "what a package's abstract class leaves open": below('Format'),
    "what a package's abstract class passes on": below('TextFormat'),
    'an abstract method of a TypeScript class, in JavaScript': js({
      files: { 'a.ts': 'export abstract class A { abstract m(): void; }' },
      code: "import { A } from './a'; class «B» extends A { n = 1; } class C extends A { m() {} }",
      id: 'lacksOne',
      suggest: { addStubs: ['n = 1;', `n = 1; m() ${THROW}`] },
    }),
    'an untagged stub that is called': js({
      code: `${STUB} class «B» extends A { n = 1; } const b = new B(); b.m();`,
      id: 'lacksOne',
      suggest: { addStubs: ['n = 1;', `n = 1; m() ${THROW}`] },
    }),
    'an untagged stub that demands an implementation': js({
      code: "class A { m() { throw new Error('Subclasses must implement m'); } } class «B» extends A { n = 1; }",
      id: 'lacksOne',
      suggest: { addStubs: ['n = 1;', `n = 1; m() ${THROW}`] },
    }),
    'a class that is only ever extended, with reportHazards': js({
      code: `${ABSTRACT} class «B» extends A { n = 1; } class C extends B { m() {} }`,
      options: [{ reportHazards: true }],
      id: 'lacksOne',
      suggest: { addStubs: ['n = 1;', `n = 1; m(n) ${THROW}`] },
    }),
    'a class that is extended, and constructed too': js({
      code: `
      class Shape {
        /** @abstract */
        area() {
          throw new Error('Not implemented');
        }
      }
      class «Polygon» extends Shape {}
      class Square extends Polygon {
        area() {
          return 1;
        }
      }
      new Polygon();`,
      id: 'lacksOne',
      suggest: {
        addStubs: [
          'Shape {}',
          "Shape {\n  area() {\n    throw new Error('Not implemented');\n  }\n}",
        ],
      },
    }),
    'a type predicate on a type parameter': {
      code: `
        class Schema<T> {
          /** @mustOverride */
          matches(input: unknown): input is T {
            return true;
          }
        }
        class «Digits» extends Schema<number> {}`,
      id: 'lacksOne',
      suggest: {
        addStubs: [
          '<number> {}',
          "<number> {\n  override matches(input: unknown): input is number {\n    throw new Error('Not implemented');\n  }\n}",
        ],
      },
    },
    'a missing @mustOverride member': {
      code: `
        ${MUST}
        class «B» extends A {}`,
      id: 'lacksOne',
      data: {
        subclass: 'B',
        names: '`m`',
        reason: '`A` requires it of every concrete class (@mustOverride)',
        abstract: 'abstract',
      },
      suggest: {
        addStubs: [
          'A {}',
          "A {\n  override m(n: number): string {\n    throw new Error('Not implemented');\n  }\n}",
        ],
      },
    },
    "a parent's member is not its own": {
      code: `${MUST} class B extends A { m() { return ''; } } class «C» extends B { n = 1; }`,
      id: 'lacksOne',
      suggest: { addStubs: ['n = 1;', `n = 1; override m(): ReturnType<B['m']> ${THROW}`] },
    },
    'a field, an accessor and a generic method': {
      code: `
        class A { /** @mustOverride */ static kind: string = 'a'; /** @mustOverride */ protected get x(): number { return 1; } /** @mustOverride */ of<T>(t: T) { return t; } }
        class «B» extends A { n = 1; }`,
      id: 'lacksSeveral',
      suggest: {
        addStubs: [
          'n = 1;',
          `n = 1; static override kind: string = 'a'; protected override get x(): number ${THROW} override of(): never ${THROW}`,
        ],
      },
    },
    'an @abstract member that only throws': js({
      code: `${ABSTRACT} class «B» extends A { n = 1; }`,
      id: 'lacksOne',
      data: {
        subclass: 'B',
        names: '`m`',
        reason: '`A` leaves it abstract, and only throws',
        abstract: '@abstract',
      },
      suggest: { addStubs: ['n = 1;', `n = 1; m(n) ${THROW}`] },
    }),
    inferFromStubs: js({
      code: `${STUB} class «B» extends A { n = 1; }`,
      options: [{ inferFromStubs: true }],
      id: 'lacksOne',
      suggest: { addStubs: ['n = 1;', `n = 1; m() ${THROW}`] },
    }),
    'a setting that names an undeclared member': {
      code: 'class A {} class «B» extends A { n = 1; }',
      settings: { contracts: [{ class: 'A', mustOverride: ['run'] }] },
      id: 'lacksOne',
      suggest: { addStubs: ['n = 1;', `n = 1; run() ${THROW}`] },
    },
  },
});

const COMMAND = 'class Command { /** @abstract */ static summary = null; }';

testRule('require-implementation', {
  valid: {
    'a static value in the class or above it': js(
      `${COMMAND} class A extends Command { static summary = 'a'; } class B extends A {}`,
    ),
    'a static getter': js(
      `${COMMAND} class A extends Command { static get summary() { return 'a'; } }`,
    ),
    'a static value beside the class': js(`${COMMAND} class A extends Command {} A.summary = 'a';`),
    'a static value in a static block': js(
      `${COMMAND} class A extends Command { static { this.summary = 'a'; } }`,
    ),
    'an abstract class without the static value': js(
      `${COMMAND}\n/** @abstract */\nclass A extends Command {}`,
    ),
  },
  invalid: {
    'an abstract static field': js({
      code: `${COMMAND} class «A» extends Command {}`,
      id: 'lacksOne',
      data: {
        subclass: 'A',
        names: '`summary`',
        reason: '`Command` leaves it abstract, and asks for a value',
        abstract: '@abstract',
      },
      suggest: { addStubs: ['{}', '{\n  static summary = null;\n}'] },
    }),
    'an abstract static field without a value': {
      code: 'class Command { /** @abstract */ static summary: string; } class «A» extends Command {}',
      id: 'lacksOne',
      suggest: {
        addStubs: ['{}', '{\n  static override summary: string = undefined as never;\n}'],
      },
    },
  },
});

const NAMED = 'class Shape { /** @abstract */ name; }';

testRule('require-implementation', {
  valid: {
    'an abstract field that is redeclared': js(`${NAMED} class A extends Shape { name = 'a'; }`),
    'an abstract field that a constructor sets': `${NAMED} class A extends Shape { constructor() { super(); this.name = 'a'; } }`,
    'an abstract field that a method sets': js(
      `${NAMED} class A extends Shape { load() { this.name = 'a'; } }`,
    ),
    'an abstract field that options may set': js(
      `${NAMED} class A extends Shape { constructor(options) { super(); Object.assign(this, options); } }`,
    ),
    'an abstract field that the base is given': js(
      'class Shape { constructor(name) { /** @abstract */ this.name = name; } } class A extends Shape {}',
    ),
  },
  invalid: {
    'an abstract field that only a sibling sets': js({
      code: `${NAMED} class B extends Shape { load() { this.name = 'b'; } } class «A» extends Shape {}`,
      id: 'lacksOne',
      suggest: { addStubs: ['{}', '{\n  name = undefined;\n}'] },
    }),
    'an abstract field in a constructor': js({
      code: 'class Shape { constructor() { /** @abstract */ this.name = null; } } class «A» extends Shape {}',
      id: 'lacksOne',
      suggest: { addStubs: ['{}', '{\n  name = null;\n}'] },
    }),
  },
});

const SHAPE = `/** @abstract */ class Shape { /** @abstract */ area() ${THROW} }`;
const failing = (code, rest) => js({ code, id: 'runsAbstract', ...rest });
const FALLBACK = `${SHAPE} class A extends Shape { area(n) { return n ? 1 : super.«area»(); } }`;
const hazards = { options: [{ reportHazards: true }] };

testRule('require-implementation', {
  valid: {
    'a bare new of an abstract class': js(`${SHAPE} new Shape();`),
    'an abstract method on a value of the type': `${SHAPE} function f(shape: Shape) { shape.area(); }`,
    'an abstract method on this': js(
      `class A { /** @abstract */ static m() ${THROW} static n() { this.m(); } o() { this.constructor.m(); } }`,
    ),
    'an abstract method that is only read': js(`${SHAPE} const f = new Shape().area;`),
    'an abstract method whose error is caught': js(`${SHAPE} try { new Shape().area(); } catch {}`),
    'an abstract method that the instance is given': js(
      `${SHAPE} const shape = new Shape(); shape.area = () => 1; shape.area();`,
    ),
    'an implemented abstract method': js(
      `${SHAPE} class A extends Shape { area() { return 1; } } new A().area();`,
    ),
    'super on an empty or a working abstract method': js(`
      class A { /** @abstract */ m() {} /** @abstract */ n() { return 1; } }
      class B extends A { m() { super.m(); } n() { return super.n(); } }`),
    'super on an abstract method in a mixin': `${SHAPE} const M = (Base: typeof Shape) => class extends Base { area() { super.area(); } };`,
    'a constructor that returns a subclass': js(`
      class A { constructor() { if (new.target === A) return new B(); } /** @abstract */ m() ${THROW} }
      class B extends A { m() {} }
      new A().m();`),
    'super as a fallback': js(FALLBACK.replace(/[«»]/g, '')),
    'an abstract method in a test': js({
      file: 'shape.test.js',
      code: `${SHAPE} new Shape().area();`,
    }),
  },
  invalid: {
    'an abstract method on a new instance': failing(`${SHAPE} new Shape().«area»();`),
    'an abstract method of another file': failing(
      "import { Shape } from './shape.js'; const shape = new Shape(); shape.«area»();",
      { files: { 'shape.js': `${SHAPE} export { Shape };` } },
    ),
    'an abstract getter': failing(`class A { /** @abstract */ get n() ${THROW} } f(new A().«n»);`),
    'an abstract static method': failing(
      `class A { /** @abstract */ static m() ${THROW} } A.«m»();`,
    ),
    'super on an abstract method': failing(
      `${SHAPE} class A extends Shape { area() { return super.«area»() + 1; } }`,
    ),
    "an abstract method on a parent's prototype": failing(`
      function A() {}
      /** @abstract */
      A.prototype.m = function () ${THROW};
      function B() {}
      B.prototype = Object.create(A.prototype);
      B.prototype.m = function () { return A.prototype.«m».call(this) + 1; };`),
    'super as a fallback, with hazards': failing(FALLBACK, hazards),
    'a call on a class that is reported itself': js({
      code: `${SHAPE} class «A» extends Shape { n = 1; } new A().area();`,
      id: 'lacksOne',
      suggest: { addStubs: ['n = 1;', `n = 1; area() ${THROW}`] },
    }),
  },
});
