import { js, testRule } from '../support/rule-tester';

const SURFACE = 'class Surface { dispose() { this.open = false; } /** @final */ id() {} }';
const copying = (copy) =>
  `class Tags { tags = []; tag(name) { this.tags.push(name); } } class Post {} ${copy}`;
const writing = (method) =>
  `class Log { write(text, level) { out(text, level); } } const Counted = (P) => class extends P { ${method} };`;
const RUDE = 'const Rude = (P) => class extends P { dispose() { this.own = 0; } };';
const PLAIN = 'const Plain = (P) => class extends P { parts = new Set(); };';
const DROPS = 'const Drops = (P) => class extends P { constructor(...args) { «super»(); } };';
const copied = (target, more = '') => `
  class Wheels {
    wheels = [1, 2];
    count() { return this.wheels.length; }
  }
  class Cart { ${target} }
  applyMixins(Cart, [«Wheels»]);
  ${more}`;
const unmarked = (code) => js(code.replace(/[«»]/g, ''));

testRule('no-broken-mixin-chain', {
  valid: {
    'a factory that only reads the class that it is given': js(
      'const Page = (Item) => class { first = new Item(); }; class Book {} class Books extends Page(Book) {}',
    ),
    'a factory that marks its parameter as unused': js(
      'const Page = (_Item) => class { size = 0; }; class Book {} class Books extends Page(Book) {}',
    ),
    "Object.assign from a constructor function's prototype": js(
      'function Flying() {} Flying.prototype.fly = function () {}; class Bird {} Object.assign(Bird.prototype, Flying.prototype);',
    ),
    'Object.assign from a class that is compiled to ES5': {
      code: 'class Flying { fly() {} } class Bird {} Object.assign(Bird.prototype, Flying.prototype);',
      compilerOptions: { target: 'es5', ignoreDeprecations: '6.0' },
    },
    'a loop that forwards each method': js(
      copying(
        'for (const name of Object.getOwnPropertyNames(Tags.prototype)) Post.prototype[name] = function () { Tags.prototype[name].call(this.inner); };',
      ),
    ),
    'a loop that wraps each method': js(
      copying(
        'for (const name of Object.getOwnPropertyNames(Tags.prototype)) Post.prototype[name] = wrap(Tags.prototype[name]);',
      ),
    ),
    'a loop that picks among the methods': js(
      copying(
        'for (const name of Object.getOwnPropertyNames(Tags.prototype)) if (wanted(name)) Post.prototype[name] = Tags.prototype[name];',
      ),
    ),
    "a mixin's method that uses a parameter itself": js(
      `${writing('write(text, level) { if (level) super.write(text); }')} class B extends Counted(Log) {}`,
    ),
    "a mixin's method that marks a parameter as unused": js(
      `${writing('write(text, _level) { super.write(text); }')} class B extends Counted(Log) {}`,
    ),
    'twice, where the second time changes nothing': js(
      'const M = (P) => class extends P { #on = false; m() {} }; class A extends M(Object) {} class B extends M(A) {}',
    ),
    'dropped arguments that no base takes': unmarked(`${DROPS} class A extends Drops(Object) {}`),
    'a copied class whose field the target declares': unmarked(copied('wheels = [];')),
    'a copied class whose field is set later': unmarked(copied('fit() { this.wheels = []; }')),
    'a copied class that the target constructs': unmarked(
      copied('constructor() { Object.assign(this, new Wheels()); }'),
    ),
    'a copied class whose field is only tested': unmarked(
      copied('').replace('wheels.length', 'wheels?.length'),
    ),
    'arguments passed on': js(
      'const M = (P) => class extends P { constructor(own, ...rest) { super(...rest); } };',
    ),
    'named arguments passed on': js(
      'const M = (P) => class extends P { constructor(options) { super({ ...options }); } };',
    ),
    'a known parent':
      'class A {} const M = (P: typeof A) => class extends P { constructor() { super(); } };',
    'a mixin that chains': js(
      `${SURFACE} const M = (P) => class extends P { dispose() { super.dispose?.(); } }; class B extends M(Surface) {}`,
    ),
    'an empty method under it': js(`${RUDE} class A { dispose() {} } class B extends Rude(A) {}`),
    'a wrapper that cannot be seen through': `
      declare function wrap<T>(base: T): T;
      class A { n = 0; dispose() { this.n++; } }
      const Rude = <T extends new (...args: any[]) => object>(P: T) => class extends P { dispose() {} };
      class B extends Rude(wrap(A)) {}`,
    "what the mixin's own body shows": `
      class A { n = 0; dispose() { this.n++; } }
      const Rude = <T extends new (...args: any[]) => A>(P: T) => class extends P { dispose() {} };
      class B extends Rude(A) {}`,
    'a mixin that deduplicates itself': js(
      'const M = (P) => (P.mixed ? P : class extends P { static mixed = true; }); class B extends M(M(Object)) {}',
    ),
    'a class factory': js(
      "const With = (P, key) => class extends P { [key]() {} }; class B extends With(With(Object, 'a'), 'b') {}",
    ),
  },
  invalid: {
    'a mixin without extends': js({
      code: `${PLAIN} const Flying = (P) => class { fly() {} }; class Animal {} class Bird extends Plain(«Flying»(Animal)) {}`,
      id: 'ignoresBase',
      data: { mixin: 'Flying', base: 'Animal' },
    }),
    'a mixin without return': js({
      code: 'function Flying(P) { class F extends P {} } class Animal {} class Bird extends «Flying»(Animal) {}',
      id: 'returnsNothing',
    }),
    "Object.assign from a class's prototype, which replaces nothing": js({
      code: `${SURFACE} class Rude { dispose() { this.own = 0; } } class Sprite extends Surface {} Object.assign(Sprite.prototype, «Rude.prototype»);`,
      id: 'copiesNothing',
    }),
    'a prototype copied by a loop': js({
      code: copying(
        "for (const name of Object.getOwnPropertyNames(«Tags.prototype»)) { if (name !== 'constructor') Post.prototype[name] = Tags.prototype[name]; }",
      ),
      id: 'fieldsNotCopied',
    }),
    'a prototype copied by forEach': js({
      code: copying(
        'Reflect.ownKeys(«Tags.prototype»).forEach((name) => { Object.defineProperty(Post.prototype, name, Object.getOwnPropertyDescriptor(Tags.prototype, name)); });',
      ),
      id: 'fieldsNotCopied',
    }),
    'a prototype copied by its descriptors': js({
      code: copying(
        'Object.defineProperties(Post.prototype, Object.getOwnPropertyDescriptors(«Tags.prototype»));',
      ),
      id: 'fieldsNotCopied',
    }),
    "a mixin's method that drops an argument": js({
      code: `${writing('write(text, level) { super.write(text); }')} class B extends «Counted»(Log) {}`,
      id: 'ignoresParameter',
      suggest: { markReplaces: ['P { write', 'P { /** @replaces */ write'] },
    }),
    'dropped arguments that no base takes, under reportHazards': js({
      code: `${DROPS} class A extends Drops(Object) {}`,
      options: [{ reportHazards: true }],
      id: 'dropsArguments',
      fix: ['super()', 'super(...args)'],
    }),
    'a copied method that reads its field': js({ code: copied(''), id: 'fieldsNotCopied' }),
    'a copied prototype whose field the target reads': js({
      code: `
        class Named { constructor() { this.name = ''; } }
        class Pet { greet() { return this.name.trim(); } }
        Object.assign(Pet.prototype, «Named.prototype»);`,
      id: 'fieldsNotCopied',
    }),
    'a rest parameter that is not passed on': {
      code: 'const M = <T extends new (...args: any[]) => object>(P: T) => class extends P { constructor(...args: any[]) { «super»(); } };',
      id: 'dropsArguments',
      data: { mixin: 'M', base: 'the class that it extends' },
      fix: ['super()', 'super(...args)'],
    },
    'a rest parameter that is not spread': js({
      code: 'const M = (P) => class extends P { constructor(...args) { «super»(args); } };',
      id: 'dropsArguments',
      suggest: { passThemOn: ['(args)', '(...args)'] },
    }),
    'no parameters': js({
      code: 'function M(P) { return class extends P { constructor() { «super»(); } }; }',
      id: 'dropsArguments',
      suggest: { passThemOn: ['constructor() { super()', 'constructor(...args) { super(...args)'] },
    }),
    'a hook that is cut off': js({
      code: `${SURFACE} ${RUDE} ${PLAIN} class B extends «Rude»(Plain(Surface)) {}`,
      id: 'cutsOffWork',
      suggest: { markReplaces: ['dispose() { this.own', '/** @replaces */ dispose() { this.own'] },
      data: {
        mixin: 'Rude',
        name: 'dispose',
        call: 'super.dispose',
        base: 'Surface',
        lost: 'this.open = false',
      },
    }),
    'a contract that is cut off, by a mixin from another file': js({
      code: "import { M } from './m'; class A { /** @callSuper */ open() {} } const B = «M»(A);",
      files: { 'm.js': 'export const M = (P) => class extends P { open() {} };' },
      id: 'cutsOffContract',
    }),
    'a final member': js({
      code: `${SURFACE} const M = (P) => class extends P { id() {} }; const B = «M»(Surface);`,
      id: 'replacesFinal',
      data: { mixin: 'M', name: 'id', base: 'Surface', contract: '@final' },
    }),
    'once, inside the mixin that combines two': js({
      code: `${RUDE} const Busy = (P) => class extends P { dispose() { this.busy = 0; } }; const Both = (P) => «Rude»(Busy(P)); class B extends Both(Object) {}`,
      id: 'cutsOffWork',
      suggest: { markReplaces: ['dispose() { this.own', '/** @replaces */ dispose() { this.own'] },
    }),
    'a copied member': js({
      code: `${SURFACE} class B extends Surface {} const naming = { id() {} }; Object.assign(B.prototype, «naming»);`,
      id: 'replacesFinal',
    }),
    twice: js({
      code: `${PLAIN} class A extends Plain(Object) {} class B extends «Plain»(A) {}`,
      id: 'appliedTwice',
      data: { mixin: 'Plain' },
    }),
    'twice, with a chained method': js({
      code: `
        const Logged = (Parent) =>
          class extends Parent {
            save() {
              console.log('saving');
              super.save();
            }
          };
        class Draft extends Logged(Object) {}
        class Letter extends «Logged»(Draft) {}`,
      id: 'appliedTwice',
    }),
    'twice, over an override in between': js({
      code: `
        const Printable = (Parent) =>
          class extends Parent {
            print() {}
          };
        class Draft extends Printable(Object) {
          print() {
            console.log('draft');
          }
        }
        class Letter extends «Printable»(Draft) {}`,
      id: 'appliedTwice',
    }),
    'arguments that a base takes': js({
      code: `
        const Stamped = (Parent) =>
          class extends Parent {
            constructor(...args) {
              «super»();
            }
          };
        class Note {
          constructor(text) {
            this.text = text;
          }
        }
        export const StampedNote = Stamped(Note);`,
      id: 'dropsArguments',
      data: { mixin: 'Stamped', base: '`Note`' },
      fix: ['super()', 'super(...args)'],
    }),
    "a rest parameter that is the mixin's own is not passed unasked": js({
      code: `
        const Labelled = (Parent) =>
          class extends Parent {
            constructor(...labels) {
              «super»();
              this.labels = labels;
            }
          };
        class Bag extends Labelled(Set) {}`,
      id: 'dropsArguments',
      suggest: { passThemOn: ['super()', 'super(...labels)'] },
    }),
  },
});
