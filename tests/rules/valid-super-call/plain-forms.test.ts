import { describe, expect, it } from 'vitest';
import { fix, lint } from '../../support/lint';

const TS = { rule: 'valid-super-call' };
const JS = { ...TS, file: 'case.js' };
const program = (base, own, rest = '') =>
  `class Base { ${base} } class Leaf extends Base { ${own} } ${rest}`;
/** The id of each report, with `fix` after it if it has an autofix. */
const outcomeOf = (code, setup = JS) =>
  lint(code, setup).map((report) => report.messageId + (report.fix ? ' fix' : ''));

describe('a teardown that calls its set-up', () => {
  const BASE = `
    start() { this.timer = begin(); } stop() { this.timer.end(); }
    init() { this.parts = []; } dispose() { this.parts = null; }`;
  it.each([
    ['stop() { this.queue.clear(); super.start(); }', ['wrongHook fix']],
    ['start() { super.stop(); this.own = begin(); }', []],
    ['stop() { super.stop(); super.start(); }', []],
    ['stop() { this.queue.clear(); if (this.retries) super.start(); }', ['wrongHook']],
    ['dispose() { pool.push(this); super.init(); }', ['wrongHook']],
  ])('%s', (own, expected) => {
    expect(outcomeOf(program(BASE, own))).toEqual(expected);
  });
});

describe('an argument that the override accepts and ignores', () => {
  const BASE = 'write(text: string, from = 0, to = 9) { console.log(text, from, to); }';
  const writing = (body, parameters = 'from?: number, to?: number') =>
    program(BASE, `write(text: string, ${parameters}) { ${body} }`);

  it("is passed on only with the caller's request", () => {
    expect(fix(writing("super.write('['); super.write(text);"), TS).output).toBe(
      writing("super.write('['); super.write(text, from, to);"),
    );
    expect(outcomeOf(writing("super.write('[');"), TS)).toEqual(['droppedArgument']);
  });

  it('is not passed on by --fix in the place of another', () => {
    const swapped = writing('super.write(text);', 'to?: number, from?: number');
    expect(outcomeOf(swapped, TS)).toEqual(['droppedArgument']);
  });

  it.each([
    ['set(key, value) { return super.set(key); }', ['droppedArgument fix']],
    ['forEach(callbackfn) { super.forEach(callbackfn); }', []],
  ])('over a built-in: %s', (own, expected) => {
    expect(outcomeOf(`export class Cache extends Map { ${own} }`)).toEqual(expected);
  });
});

it.each([
  ['if (new Leaf().has(1)) go();', ['lostResult']],
  ['', []],
])('a result that only the last path drops, with the use "%s"', (use, expected) => {
  const own = 'has(id) { if (!id) return false; super.has(id); }';
  expect(outcomeOf(program('has(id) { return id === this.id; }', own, use))).toEqual(expected);
});

describe('names', () => {
  const calling = (own, other) =>
    program(
      `protected ${own}() { this.a = 1; } protected ${other}() { this.a = 2; } a = 0;`,
      `protected ${own}() { super.${other}(); }`,
    );

  it('a prefix that negates nothing makes no opposite', () => {
    expect(outcomeOf(calling('disconnect', 'connect'), TS)).toEqual(['wrongHook']);
    expect(outcomeOf(calling('display', 'play'), TS)).toEqual([]);
  });

  it('one that is no identifier is quoted in the message', () => {
    const code = program("'a-b'(x) { use(x); }", "'a-b'(x) { super['a-b'](); }");
    expect(lint(code, JS)[0].message).toContain("`super['a-b']()`");
  });
});
