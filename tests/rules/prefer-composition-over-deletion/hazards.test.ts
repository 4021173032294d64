import { describe, expect, it } from 'vitest';
import { lint, summarize } from '../../support/lint';

const WORKS = 'add() { this.size++; }';
const STUB = "run() { throw new Error('Not implemented'); }";
const LEAF = "class Leaf extends Base { add() { throw new Error('Sealed.'); } }";
const BOTH = ['1 prefer-composition-over-deletion', '2 no-hidden-member-access'];

function reportsOn(classes, config, use = 'new Leaf().add();') {
  return summarize(lint(`${classes}\n${use}`, { file: 'case.js', config }));
}

describe('an override that only throws, and a use of it', () => {
  it.each([
    ['a concrete base', `class Base { ${WORKS} } ${LEAF}`],
    [
      'a parent that fills in an abstract class',
      `class Top { ${WORKS} ${STUB} } class Base extends Top { run() {} } ${LEAF}`,
    ],
  ])('are reported by `recommended` under %s', (_, classes) => {
    expect(reportsOn(classes, 'recommended')).toEqual(BOTH);
  });

  it.each([
    ['an abstract base', `/** @abstract */ class Base { ${WORKS} } ${LEAF}`],
    ['a base with a stub', `class Base { ${WORKS} ${STUB} } ${LEAF}`],
    [
      'a base that refuses `new`',
      `class Base { constructor() { if (new.target === Base) throw new Error(); } ${WORKS} } ${LEAF}`,
    ],
    ['an abstract class', `class Base { ${WORKS} } /** @abstract */ ${LEAF}`],
    [
      'an unfinished override',
      `class Base { ${WORKS} } ${LEAF.replace('Sealed', 'Not implemented')}`,
    ],
    [
      'a static',
      `class Base { static ${WORKS} } ${LEAF.replace('add', 'static add')}`,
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
