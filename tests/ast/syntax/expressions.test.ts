import ts from 'typescript';
import { expect, it } from 'vitest';
import { truthOf } from '../../../src/ast';

it.each([
  ['true', true],
  ['!0', true],
  ['!1', false],
  ['""', false],
  ['!ready', undefined],
])('the truth of %s is %s', (text, expected) => {
  const source = ts.createSourceFile('a.js', `(${text})`, ts.ScriptTarget.Latest, true);
  expect(truthOf(source.statements[0].expression)).toBe(expected);
});
