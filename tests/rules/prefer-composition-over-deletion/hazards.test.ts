import { describe, expect, it } from 'vitest';
import { lint, summarize } from '../../support/lint';

const WORKS = 'add() { this.size++; }';
const STUB = "run() { throw new Error('Not implemented'); }";
const LEAF = "class Leaf extends Base { add() { throw new Error('Sealed.'); } }";
const BOTH = ['1 prefer-composition-over-deletion', '2 no-hidden-member-access'];

function reportsOn(classes, config, use = 'new Leaf().add();') {
  return summarize(lint(`${classes}\n${use}`, { file: 'case.js', config }));
}

const UNFINISHED = LEAF.replace('Sealed', 'Not implemented');
const asStatic = (code) => code.replaceAll('add', 'static add');

describe('an override that only throws, and a use of it', () => {
  it.each([
    ['a concrete base', `class Base { ${WORKS} } ${LEAF}`],
    [
      'a parent that fills in an abstract class',
      `class Top { ${WORKS} ${STUB} } class Base extends Top { run() {} } ${LEAF}`,
    ],
    [
      'an abstract class in between',
      `class Top { ${WORKS} } /** @abstract */ class Base extends Top {} ${LEAF}`,
    ],
    ['"not implemented" in a class that nothing extends', `class Base { ${WORKS} } ${UNFINISHED}`],
    ['a static', asStatic(`class Base { ${WORKS} } ${LEAF}`), 'Leaf.add();'],
    [
      'a getter over a static field',
      `class Base { static add = 1; } ${LEAF.replace('add', 'static get add')}`,
      'Leaf.add.toFixed();',
    ],
  ])('are reported by `recommended` for %s', (_, classes, use = undefined) => {
    expect(reportsOn(classes, 'recommended', use)).toEqual(BOTH);
  });

  it.each([
    ['an abstract base', `/** @abstract */ class Base { ${WORKS} } ${LEAF}`],
    ['a base with a stub', `class Base { ${WORKS} ${STUB} } ${LEAF}`],
    [
      'a base that refuses `new`',
      `class Base { constructor() { if (new.target === Base) throw new Error(); } ${WORKS} } ${LEAF}`,
    ],
  ])('give `recommended` only the use under %s', (_, classes) => {
    expect(reportsOn(classes, 'recommended')).toEqual(BOTH.slice(1));
    expect(reportsOn(classes, 'strict')).toEqual(BOTH);
  });

  it.each([
    ['an abstract class', `class Base { ${WORKS} } /** @abstract */ ${LEAF}`],
    [
      '"not implemented" in a class that is extended',
      `class Base { ${WORKS} } ${UNFINISHED} class Done extends Leaf { add() {} }`,
    ],
    [
      '"not implemented" in a static',
      asStatic(`class Base { ${WORKS} } ${UNFINISHED}`),
      'Leaf.add();',
    ],
  ])('are left to `strict` for %s', (_, classes, use = undefined) => {
    expect(reportsOn(classes, 'recommended', use)).toEqual([]);
    expect(reportsOn(classes, 'strict', use)).toEqual(BOTH);
  });

  it('take nothing from a base that only logs that it is missing', () => {
    const base =
      "class Base { async add() { journal.debug('Not implemented'); return Promise.resolve(); } }";
    expect(reportsOn(`${base} ${LEAF}`, 'strict')).toEqual([]);
  });
});
