import * as parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import { describe, expect, it } from 'vitest';
import { NO_TYPES_MESSAGE } from '../../src/linting/with-types';
import { configs, lint } from '../support/lint';

const TWO_SUBCLASSES = 'class A {} class B extends A {} class C extends A {}';
const messagesOf = (code, ...more) =>
  new Linter().verify(code, [configs.strict, ...more], 'case.js').map(({ message }) => message);

describe('a file without type information', () => {
  it.each([
    ['espree', {}],
    ["typescript-eslint's parser", { languageOptions: { parser } }],
  ])('gets one report in all under %s', (_, config) => {
    expect(messagesOf(TWO_SUBCLASSES, config)).toEqual([NO_TYPES_MESSAGE]);
  });

  it('gets none without a subclass', () => {
    expect(messagesOf('class A {}')).toEqual([]);
  });

  it('gets none under disable-type-checked', () => {
    expect(messagesOf(TWO_SUBCLASSES, configs['disable-type-checked'])).toEqual([]);
  });
});

it('stops a run on invalid settings', () => {
  expect(() => lint('', { settings: { preset: true } })).toThrow(
    'Invalid `settings.inheritance.preset`',
  );
});
