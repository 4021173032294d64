import { describe, expect, it } from 'vitest';
import { membersOf, overriddenBy } from '../../../src/classes/members/members';
import { leafOf } from '../../support/model';

const describeAll = (code, setup) =>
  membersOf(leafOf(code, setup)).map(
    ({ isStatic, kind, name }) => `${isStatic ? 'static ' : ''}${kind} ${name}`,
  );
const overrides = (code) =>
  membersOf(leafOf(code)).map((member) => overriddenBy(member)?.owner.name);

describe('members', () => {
  it.each([0, 30, 31, 32, 63, 64, 99])('finds what link %i of a long chain declares', (at) => {
    const chain = Array.from(
      { length: 100 },
      (_, index) =>
        `class C${index} ${index > 0 ? `extends C${index - 1}` : ''} { ${index === 0 || index === at ? 'm() {}' : ''} }`,
    );
    expect(overrides(`${chain.join(' ')} class Leaf extends C99 { m() {} n() {} }`)).toEqual([
      `C${at}`,
      undefined,
    ]);
  });

  it('joins overloads and accessor halves, and keeps statics apart', () => {
    const code =
      'class Leaf { m(): void; m(a?: 1) {} static m() {} get x() { return 1; } set x(_) {} constructor(public p: 1) {} }';
    expect(describeAll(code)).toEqual(['method m', 'static method m', 'accessor x', 'field p']);
  });

  it('finds what JavaScript declares by assignment', () => {
    const code = `
      class Leaf { constructor() { this.size = 1; this.m = this.m.bind(this); } m() {} }
      Leaf.prototype.n = function () {};
      Leaf.count = 0;
      Object.defineProperty(Leaf.prototype, 'x', { get() {} });`;
    expect(describeAll(code, { file: 'case.js' })).toEqual([
      'method m',
      'method n',
      'static field count',
      'accessor x',
      'field size',
    ]);
  });

  it.each([
    ['a quoted name', "class A { m() {} } class Leaf extends A { 'm'() {} }"],
    ['a constant', "const K = 'm'; class A { m() {} } class Leaf extends A { [K]() {} }"],
    ['an enum member', "enum K { M = 'm' } class A { m() {} } class Leaf extends A { [K.M]() {} }"],
    ['a symbol', 'const S = Symbol(); class A { [S]() {} } class Leaf extends A { [S]() {} }'],
    [
      'a well-known symbol',
      'class A { [Symbol.iterator]() {} } class Leaf extends A { [Symbol.iterator]() {} }',
    ],
  ])('matches %s', (_, code) => {
    expect(overrides(code)).toEqual(['A']);
  });

  it.each([
    [
      'two symbols',
      "const S = Symbol('s'), T = Symbol('s'); class A { [S]() {} } class Leaf extends A { [T]() {} }",
    ],
    ['private names', 'class A { #m() {} } class Leaf extends A { #m() {} }'],
    [
      'a static and an instance member',
      'class A { static m() {} } class Leaf extends A { m() {} }',
    ],
    [
      "a sibling's member",
      'class A {} class B extends A { m() {} } class Leaf extends A { m() {} }',
    ],
  ])('tells apart %s', (_, code) => {
    expect(overrides(code)).toEqual([undefined]);
  });
});

it('a merged interface that restates the parent adds no member', () => {
  const leaf = leafOf(`
    class Base {
      size = 0;
    }
    interface Leaf extends Base {
      label: string;
    }
    class Leaf extends Base {}`);
  expect(membersOf(leaf).map(({ name }) => name)).toEqual(['label']);
});
