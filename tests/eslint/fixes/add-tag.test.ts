import ts from 'typescript';
import { expect, it } from 'vitest';
import { fix } from '../../support/lint';

const inClass = (member) =>
  `class A { m() {} }\nconst on = (m) => m;\nexport class B extends A {${member}() {}\n}`;

it.each(
  Object.entries({
    'no comment': ['\n\tm', '\n\t/** @override */\n\tm'],
    'a decorator': ['\n  @on\n  m', '\n  /** @override */\n  @on\n  m'],
    'one line': ['\n  /** Runs. */\n  m', '\n  /**\n   * Runs.\n   * @override\n   */\n  m'],
    'a margin of its own': [
      '\n  /**\n  * Runs.\n  **/\n  m',
      '\n  /**\n  * Runs.\n  * @override\n  **/\n  m',
    ],
    'a heading': ['\n  // Hooks\n\n  m', '\n  // Hooks\n\n  /** @override */\n  m'],
    'a banner': ['\n  /******/\n  m', '\n  /******/\n  /** @override */\n  m'],
    'a directive': ['\n  // @ts-ignore\n  m', '\n  /** @override */\n  // @ts-ignore\n  m'],
    'a directive with a comment of its own': [
      '\n  // @ts-expect-error\n  // It is untyped.\n  m',
      '\n  /** @override */\n  // @ts-expect-error\n  // It is untyped.\n  m',
    ],
    'a directive written as JSDoc': [
      '\n  /** @ts-ignore */\n  m',
      '\n  /** @override */\n  /** @ts-ignore */\n  m',
    ],
    'a directive, and a comment on the line of the code': [
      '\n  // @ts-ignore\n  /** Runs. */ m',
      '\n  /**\n   * Runs.\n   * @override\n   */\n  // @ts-ignore\n  m',
    ],
    'a typedef': [
      '\n  /**\n   * @typedef {object} Size\n   */\n  m',
      '\n  /**\n   * @typedef {object} Size\n   */\n  /** @override */\n  m',
    ],
    'an open code sample': [
      '\n  /**\n   * ```js\n   */\n  m',
      '\n  /**\n   * ```js\n   * ```\n   * @override\n   */\n  m',
    ],
    'the line of the brace': [' m', '\n  /** @override */\n  m'],
    'a comment on the line of the brace': [
      ' /** Runs. */ m',
      '\n  /**\n   * Runs.\n   * @override\n   */ m',
    ],
  }),
)('writes a tag that reaches the typings, given %s', (_, [before, after]) => {
  const { output, messages } = fix(inClass(before), { config: 'explicit', file: 'case.js' });
  expect(output).toBe(inClass(after));
  expect(messages).toEqual([]);
  expect(ts.transpileDeclaration(output, {}).outputText).toContain('@override');
});

it.each([
  ['// @ts-ignore\nclass B extends A { m() {} }'],
  ['// oxlint-disable-next-line\nclass B extends A { /** Runs. */ m() {} }'],
  ['class B extends A { m() {} } // oxlint-disable-line'],
])('does not split the line that a directive is about, in %j', (subclass) => {
  const { output } = fix(`class A { m() {} }\n${subclass}`, {
    config: 'explicit',
    file: 'case.js',
  });
  expect(output).toBe(`class A { m() {} }\n${subclass.replace('m()', '/** @override */ m()')}`);
});

it('keeps CRLF', () => {
  const crlf = (member) => inClass(member).replaceAll('\n', '\r\n');
  const { output } = fix(crlf('\n  /**\n   * Runs.\n   */\n  m'), {
    config: 'explicit',
    file: 'case.js',
  });
  expect(output).toBe(crlf('\n  /**\n   * Runs.\n   * @override\n   */\n  m'));
});
