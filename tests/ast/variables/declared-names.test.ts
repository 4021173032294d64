import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { declaredNameOf } from '../../../src/ast/variables/declared-names';
import { findAll } from '../../../src/ast/syntax/walk';

/** Which `a` of some code, counted from one, declares the one in `use(a)`. */
function declarationIn(code) {
  const source = ts.createSourceFile('script.js', code, ts.ScriptTarget.Latest, true);
  const names = findAll(source, ts.isIdentifier).filter(({ text }) => text === 'a');
  const use = names.find(({ parent }) => parent.getText() === 'use(a)');
  return names.indexOf(declaredNameOf(use)) + 1 || undefined;
}

describe('the declaration of a name in a script', () => {
  it.each([
    ['a later function', 'use(a); function a() {}', 2],
    ['a class', 'class a {} function f() { use(a); }', 1],
    ['a parameter over an outer variable', 'var a; function f(a) { use(a); }', 2],
    ['a var from another block', 'let a; function f() { if (b) { var a; } use(a); }', 2],
    ['not a let from another block', 'let a; function f() { if (b) { let a; } use(a); }', 1],
    [
      'not a var from an inner function',
      'let a; function f() { function g() { var a; } use(a); }',
      1,
    ],
    ['the first of two vars', 'var a = 1; var a = 2; use(a);', 1],
    ['a nested pattern', 'const { b: [, { c: a }] } = d; use(a);', 1],
    ['not the key of a pattern', 'const { a: b } = d; use(a);', undefined],
    ["a function expression's own name", 'let a; (function a() { use(a); })();', 2],
    ["a class expression's own name", 'let a; b = class a { m() { use(a); } };', 2],
    ['not that name from outside', 'b = class a {}; use(a);', undefined],
    ["not a method's name", 'let a; b = { a() { use(a); } };', 1],
    ["a loop's variable", 'let a; for (const a of b) use(a);', 2],
    ['a caught error', 'let a; try {} catch (a) { use(a); }', 2],
    ['another case', 'let a; switch (b) { case 1: let a; case 2: use(a); }', 2],
    ["a static block's var", 'let a; class C { static { var a; use(a); } }', 2],
    ['a default import', "import a, { b } from 'kit'; use(a);", 1],
    ['a renamed import', "import { b as a } from 'kit'; use(a);", 1],
    ['a namespace import', "import * as a from 'kit'; use(a);", 1],
  ])('is %s', (_, code, expected) => {
    expect(declarationIn(code)).toBe(expected);
  });
});
