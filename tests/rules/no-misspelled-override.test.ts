import { js, testRule } from '../support/rule-tester';

const near = (hook, members) =>
  `class A { protected ${hook}(): void {} } class B extends A { ${members} }`;
const slip = (hook, typed) => ({
  code: near(hook, `«${typed}»(): void {}`),
  id: 'nearHook',
  data: { name: typed, base: 'A', meant: hook },
  suggest: { rename: [typed, hook] },
});

const usedBy = (code) => ({
  code: "import './user'; class A { measure() { return 1; } } export class B extends A { «mesaure»() { return 2; } }",
  files: { 'user.ts': `import { B } from './case'; ${code}` },
  id: 'nearMethod',
  suggest: { rename: ['mesaure', 'measure'] },
});

testRule('no-misspelled-override', {
  valid: {
    'an accessor that is read':
      'class A { get length() { return 0; } } class B extends A { get lenght() { return 1; } } new B().lenght;',
    'an accessor near a method':
      'class A { length() { return 0; } } class B extends A { get lenght() { return 1; } }',
    'an underscore': near('onResize', '_onResize() {} onResize_() {}'),
    'get and set': near('getValue', 'setValue() {}'),
    'a plural': near('getSource', 'getSources() {}'),
    'a tense': near('dispose', 'disposed() {}'),
    'a digit': near('drawPass1', 'drawPass2() {}'),
    'an axis': near('scaleX', 'scaleY() {}'),
    'another short word': near('onPaint', 'onPoint() {}'),
    'a word that the file knows': `const invertAll = 1; ${near('onInsert', 'onInvert() {}')}`,
    'the right name beside it': near('onResize', 'onResize() {} onReszie() {}'),
    'a call in the file': `${near('onResize', 'onReszie() {}')} new B().onReszie();`,
    'a string in the file': `${near('onResize', 'onReszie() {}')} const handler = 'onReszie';`,
    'an interface':
      'interface I { onReszie(): void } class A { protected onResize() {} } class B extends A implements I { onReszie() {} }',
    'a method that another file calls': usedBy('new B().mesaure();'),
    'a method that another file calls on an object of any class': usedBy(
      'export const run = (job: any) => job.mesaure();',
    ),
    'a method that another file names in a string': usedBy("export const action = 'mesaure';"),
    "a base's private method":
      'class A { private measure() { return 1; } } class B extends A { mesaure() {} }',
    "a name near Object's, beside it or with a parameter":
      'class A { toString() { return ""; } tostring() {} valueof(key: string) {} }',
    'an unseen ancestor': js(
      'class A extends Unknown { onResize() {} } class B extends A { onReszie() {} }',
    ),
    'a constructor beside it': js('class A { constructor() {} contructor() {} }'),
    'an alias that calls the hook': `
      class Suite {
        protected tearDown(): void {}
      }
      class OldSuite extends Suite {
        teardown(): void {
          this.tearDown();
        }
      }`,
    'a missing first letter, with other parameters': `
      class Source {
        protected selectItem(index: number): void {}
      }
      class Ballot extends Source {
        protected electItem(votes: number[]): void {}
      }`,
    "a callback's name in a class that is no element": `
      class Socket {}
      class Line extends Socket {
        conectedCallback(): void {}
      }`,
  },
  invalid: {
    'a typo of an accessor': {
      code: 'class A { get length() { return 0; } } class B extends A { get «lenght»() { return 1; } }',
      compilerOptions: { noImplicitOverride: true },
      id: 'nearMethod',
      suggest: { rename: ['get lenght', 'override get length'] },
    },
    'a method that nothing calls': usedBy('new B().measure();'),
    'a name that only an unrelated class uses': usedBy(
      'class Other { mesaure() {} } new Other().mesaure();',
    ),
    "a method of Object's": {
      code: "class A { «tostring»() { return 'a'; } }",
      id: 'nearMethod',
      data: { name: 'tostring', base: 'Object', meant: 'toString' },
      suggest: { rename: ['tostring', 'toString'] },
    },
    'a missing first letter, with the same parameters': {
      code: `
        class Tree {
          protected paintRow(row: number): void {}
        }
        class FileTree extends Tree {
          protected «aintRow»(row: number): void {}
        }`,
      id: 'nearHook',
      suggest: { rename: ['aintRow', 'paintRow'] },
    },
    'what the browser looks up on a custom element': js({
      code: `
        class Clock extends HTMLElement {
          static «observedAtributes» = ['zone'];
          «attributeChangeCallback»() {}
        }`,
      errors: [
        { id: 'nearElementHook', suggest: { rename: ['observedAtributes', 'observedAttributes'] } },
        { id: 'nearElementHook', suggest: { rename: ['ChangeCallback', 'ChangedCallback'] } },
      ],
    }),
    'a dropped letter': slip('connectedCallback', 'conectedCallback'),
    'swapped letters': slip('destroy', 'destory'),
    'a replaced letter': slip('initialize', 'initialise'),
    'another case': slip('setUp', 'setup'),
    "a framework's name in another tense": slip('firstUpdated', 'firstUpdate'),
    'noImplicitOverride, and the slip repeated on super': {
      code: 'class A { protected async onResize() {} } class B extends A { async «onReszie»() { await super.onReszie(); } }',
      compilerOptions: { noImplicitOverride: true },
      id: 'nearHook',
      suggest: {
        rename: [
          'async onReszie() { await super.onReszie',
          'override async onResize() { await super.onResize',
        ],
      },
    },
    'no rename that would not compile': {
      code: near('onResize', 'private «onReszie»(): void {}'),
      id: 'nearHook',
    },
    'a constructor': js({
      code: 'class A { «contructor»() { this.n = 1; } }',
      id: 'nearConstructor',
      suggest: { rename: ['contructor', 'constructor'] },
    }),
    "a subclass's constructor": {
      code: 'class A {} class B extends A { n = 0; «Constructor»() { this.n = 1; } }',
      id: 'nearConstructor',
      suggest: { rename: ['Constructor() {', 'constructor() { super();'] },
    },
  },
});
