import { js, testRule } from '../support/rule-tester';

const LIST = 'class List { push() {} sort() {} }';

testRule('valid-contract-tags', {
  valid: {
    'sound contracts': `${LIST} /** @hide sort */ class B extends List { /** @hide Use {@link put}. */ push() {} /** @final */ put() {} }`,
    prose:
      'class A {\n// This used to be @final.\nm() {}\n// @final is not what we want here\nn() {} }',
    'prose that wraps before a tag': 'class A {\n// One day this will be\n// @final\nm() {} }',
    "other tools' tags":
      'class A { /** @file @inheritDoc @side @internal */ m() {}\n// @ts-ignore\nn() {}\n// @hidden\no() {} }',
    "a documentation tool's @hide": `${LIST} /** @hide */ class A extends List {} /** @hide internal use only */ class B extends List {} /** @hide Not for users. */ class C extends List {}`,
    'a tag on something else': '// @final\nconst a = 1; /** @fianl */ function f() {}',
    'replacements that mean something': `${LIST} class B extends List { /** @replaces @replaceable */ push() {} /** @replaces */ toString() { return ''; } }`,
    '@replaces over an unseen base, or in a mixin': js(
      'class B extends Unknown { /** @replaces */ m() {} } const M = (P) => class extends P { /** @replaces */ m() {} };',
    ),
    '@replaces that names an older API':
      '/** @replaces OldList */ class A { /** @replaces {@link add} */ put() {} /** @replaced */ add() {} }',
    'a list over an unseen base': js('/** @hide sort */ class B extends Unknown {}'),
    'links to other things': `${LIST} function helper() {} class B extends List { /** @hide See {@link helper}, {@link Other.put}, {@link https://example.com}. */ push() {} }`,
  },
  invalid: {
    'a line comment': {
      code: 'class A {\n  // «@callSuper» first\n  m() {}\n}',
      id: 'notDoc',
      data: { tag: 'callSuper' },
      fix: ['// @callSuper first', '/** @callSuper first */'],
    },
    'a block comment on a class': {
      code: '/* «@final» */ class A {}',
      id: 'notDoc',
      fix: ['/*', '/**'],
    },
    'beside a JSDoc comment': {
      code: 'class A {\n  /** Runs. */\n  // «@final»\n  m() {}\n}',
      id: 'notDoc',
      fix: ['/** Runs. */\n  // @final', '/**\n   * Runs.\n   * @final\n   */'],
    },
    'below a directive': {
      code: 'class A {\n  // @ts-ignore\n  // «@final»\n  m() {}\n}',
      id: 'notDoc',
      fix: ['// @ts-ignore\n  // @final', '/** @final */\n  // @ts-ignore'],
    },
    'at the end of the line': {
      code: 'class A {\n  m() {} // «@final»\n}',
      id: 'notDoc',
      fix: ['m() {} // @final', '/** @final */\n  m() {}'],
    },
    'text that would end the comment': {
      code: 'class A {\n  // «@final» Matches */ too.\n  m() {}\n}',
      id: 'notDoc',
    },
    'a decorator that may be switched off': {
      code: 'function sealed(..._: unknown[]) {}\n// «@sealed»\nclass A {}',
      id: 'notDoc',
      suggest: { makeDoc: ['// @sealed', '/** @sealed */'] },
    },
    'a misspelled tag': {
      code: 'class A { /** «@mustOveride» */ m() {} }',
      id: 'misspelled',
      data: { tag: 'mustOveride', meant: 'mustOverride' },
      suggest: { respell: ['Overide', 'Override'] },
    },
    'a misspelled tag from the settings': {
      code: 'class A { /** «@lokced» */ m() {} }',
      settings: { tags: { final: ['locked'] } },
      id: 'misspelled',
      suggest: { respell: ['lokced', 'locked'] },
    },
    'a name that is not inherited': {
      code: `${LIST} /** @hide push, «srot» */ class B extends List {}`,
      id: 'notInherited',
      data: { tag: '@hide', name: 'srot', owner: 'B' },
      suggest: { respell: ['srot', 'sort'] },
    },
    'a replacement that does not exist': {
      code: `${LIST} class B extends List { /** @hide Use {@link «append»}. */ push() {} }`,
      id: 'missingLink',
    },
    'contracts that cannot be kept': {
      code: `
        abstract class A {
          /** «@final» */ abstract a(): void;
          /** «@callSuper» */ abstract b(): void;
          /** «@callSuper» */ c = () => {};
          /** «@mustOverride» */ #d() {}
          /** @final «@mustOverride» */ e() {}
        }`,
      id: 'unkeepable',
    },
    'replacements with nothing to say': {
      code: `
        abstract class A {
          /** @callSuper «@replaceable» */ a() {}
          /** @final «@replaceable» */ b() {}
          /** «@replaceable» */ abstract c(): void;
          /** «@replaces» It has no handle. */ d() {}
        }
        abstract class B extends A { /** «@replaceable» */ a() { super.a(); } }`,
      id: 'pointless',
    },
    'tags in the wrong place': {
      code: '/** «@callSuper» */ class A { /** «@inheritOnly» */ m() {} }',
      id: 'misplaced',
    },
  },
});

testRule('valid-contract-tags', {
  valid: {
    "a documentation tool's tag on a constructor": 'class A { /** @hidden */ constructor() {} }',
    'a final parameter property': 'class A { constructor(/** @final */ public id: number) {} }',
    'a final abstract class of statics': '/** @final */ abstract class A { static m() {} }',
    'a sealed abstract class': '/** @sealed */ abstract class A { abstract m(): void; }',
    'a final class that implements everything':
      'abstract class A { abstract m(): void; }\n/** @final */ class B extends A { m() {} }',
  },
  invalid: {
    '@final on a constructor': {
      code: 'class A { /** «@final» */ constructor() {} }',
      id: 'misplaced',
      data: { tag: '@final', place: 'the class' },
    },
    '@callSuper on a constructor': {
      code: 'class A { /** «@callSuper» */ constructor() {} }',
      id: 'misplaced',
    },
    'a final class with an abstract member': {
      code: '/** «@final» */ abstract class A { abstract m(): void; }',
      id: 'finalAbstract',
    },
    'a final abstract class that inherits an abstract member': {
      code: 'abstract class A { abstract m(): void; }\n/** «@final» */ abstract class B extends A {}',
      id: 'finalAbstract',
    },
    'a list on a constructor function': js({
      code: `${LIST}\n/** @hide «shuffle» */\nfunction B() {} B.prototype = Object.create(List.prototype);`,
      id: 'notInherited',
    }),
  },
});
