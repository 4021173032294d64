import { js, testRule } from '../support/rule-tester';

const base = (comment, name = 'close') =>
  `class Base {\n  open = true;\n  /**\n   * ${comment}\n   */\n  ${name}() { this.open = false; }\n}`;
const tagging = (tag) => ['\n   */', `\n   * ${tag}\n   */`];
const fixed = (comment, tag, below = '') => ({
  code: `${base(comment, '«close»')}\n${below}`,
  id: 'prose',
  fix: tagging(tag),
});
const disputed = (comment, tag, below, objection) => ({
  code: `${base(comment, '«close»')}\n${below}`,
  id: 'prose',
  data: {
    name: 'close',
    evidence: comment,
    advice: `But ${objection}, which may be a bug. Settle that, and tag it \`${tag}\`.`,
  },
  suggest: { addTag: tagging(tag) },
});
const sub = (body, name = 'Sub', parent = 'Base') =>
  `class ${name} extends ${parent} { close() { ${body} } }`;
const CHAINS = 'super.close(); console.log(1);';
const HABIT = `${sub(CHAINS, 'A')} ${sub(CHAINS, 'B')}`;
const PLAIN = 'class Base {\n  open = true;\n  «close»() { this.open = false; }\n}\n';
const UNMARKED = PLAIN.replace(/[«»]/g, '');
const ON_CLOSE = ['  close() { this.open', '  /** @callSuper */\n  close() { this.open'];
const STUB = "class Codec {\n  «encode»() { throw new Error('Not implemented'); }\n}\n";
const ON_STUB = ['  encode() { throw', '  /** @abstract */\n  encode() { throw'];

testRule('prefer-contract-tags', {
  valid: {
    'a contract that is inherited': `class Root { /** @callSuper */ close() {} }
      ${UNMARKED.replace('Base', 'Base extends Root')} ${HABIT}`,
    'one override': UNMARKED + sub(CHAINS),
    'fewer overrides than the option asks for': {
      code: UNMARKED + HABIT,
      options: [{ minOverrides: 3 }],
    },
    'a deep override that does not chain': `${UNMARKED} ${HABIT} ${sub('', 'C', 'A')}`,
    'an override that chains on one path': `${UNMARKED} ${HABIT} ${sub('if (Math.random()) super.close();')}`,
    'an applied mixin that does not chain': js(
      `${UNMARKED} ${HABIT} const mute = (P) => class extends P { close() {} }; export const M = mute(Base);`,
    ),
    'an empty base': `class Base { close() {} } ${HABIT}`,
    'a base with a result': js(`class Base { close() { this.a = 1; return 1; } } ${HABIT}`),
    'a stub in TypeScript': STUB.replace(/[«»]/g, ''),
    'an unfinished method': js(`${STUB.replace(/[«»]/g, '')} new Codec();`),
    'a stub that takes a method away': js(
      `class A { m() { return 1; } } class B extends A { m() { throw new Error('Not implemented'); } }`,
    ),
    'a private method': 'class A { /** Do not override. */ private m() {} }',
    'an abstract method':
      'abstract class A { /** Subclasses must implement this. */ abstract m(): void; }',
    "a field's value": 'class A { /** Must not be overridden. */ size = 1; }',
    "an override's own call":
      'class A { m() {} } class B extends A { /** We need to call super. */ m() { super.m(); } }',
    'a class that is extended by way of others': '/** Do not extend directly. */ class A {}',
  },
  invalid: {
    final: fixed('Do not override.', '@final'),
    'an order': fixed(
      'Overrides must call `super.close()` first.',
      '@callSuper first',
      sub(CHAINS),
    ),
    'a subclass that overrides': disputed(
      'Do not override',
      '@final',
      sub(''),
      '`Sub` overrides it',
    ),
    'a patch of a final method': {
      ...disputed('Do not override', '@final', 'new Base().close = () => {};'),
      data: undefined,
    },
    'a subclass without the call': disputed(
      'Always call super',
      '@callSuper',
      sub(''),
      '`Sub` never calls it',
    ),
    'a subclass that calls twice': disputed(
      'Always call super',
      '@callSuper',
      sub('super.close(); super.close();'),
      '`Sub` can call it twice',
    ),
    'a subclass with another order': disputed(
      'Always call super last',
      '@callSuper last',
      sub(CHAINS),
      '`Sub` does not call it last',
    ),
    'a subclass without the member': disputed(
      'Subclasses must override this',
      '@mustOverride',
      'class Sub extends Base {}',
      '`Sub` does not implement it',
    ),
    'a habit': {
      code: PLAIN + HABIT,
      id: 'habit',
      data: {
        name: 'close',
        evidence: '`A` and `B`',
        advice: 'Tag it `@callSuper`, so that this is checked.',
      },
      fix: ON_CLOSE,
    },
    'a habit, tagged at the top alone': {
      code: `${PLAIN} ${sub(CHAINS, 'Mid')} ${HABIT.replaceAll('Base', 'Mid')}`,
      id: 'habit',
      fix: ON_CLOSE,
    },
    'a habit that a patch breaks': {
      code: `${PLAIN} ${HABIT} new A().close = () => {};`,
      id: 'habit',
      suggest: { addTag: ON_CLOSE },
    },
    'a stub': js({
      code: `${STUB} class A extends Codec { encode() {} }`,
      id: 'stub',
      fix: ON_STUB,
    }),
    'a stub that a subclass inherits': js({
      code: `${STUB} class A extends Codec {}`,
      id: 'stub',
      suggest: { addTag: ON_STUB },
    }),
    'a constructor function': js({
      code: 'function A() {}\n/** Do not override. */\nA.prototype.«m» = function () {};',
      id: 'prose',
      fix: ['/** Do not override. */', '/**\n * Do not override.\n * @final\n */'],
    }),
    'a class': {
      code: '/** This class must not be extended. */\nclass «Money» {}',
      id: 'prose',
      fix: [
        '/** This class must not be extended. */',
        '/**\n * This class must not be extended.\n * @final\n */',
      ],
    },
    'overloads, of which typings keep the signatures': {
      code: 'class A {\n  m(a: 1): void;\n  m(a: 2): void;\n  /** Do not override. */\n  «m»(a: number) {}\n}',
      id: 'prose',
      fix: ['  m(a: 1)', '  /** @final */\n  m(a: 1)'],
    },
  },
});
