import * as parser from '@typescript-eslint/parser';
import { describe, expect, it } from 'vitest';
import { BASE, FINAL, subclassOf, untypedProject } from '../../support/untyped';

describe('JavaScript that TypeScript cannot read', () => {
  it.each([
    ["Flow's pragma", `/** @flow strict */${BASE}`, []],
    ['a syntax error', `${BASE}\n  type Exact = {| n: ?number |};`, []],
    ['a mention of a package is neither', `// Ported from @flow/kit${BASE}`, FINAL],
  ])('is an unknown base: %s', (_, base, reports) => {
    const { lint } = untypedProject({ 'base.js': base, 'leaf.js': subclassOf('./base') });
    expect(lint('leaf.js')).toEqual(reports);
  });

  it('is passed over', () => {
    const { lint } = untypedProject({ 'base.js': BASE }, { languageOptions: { parser } });
    const leaf = subclassOf('./base').replace('\n', '');
    expect(lint('leaf.js', leaf)).toEqual(FINAL);
    expect(lint('leaf.js', `// @flow\n${leaf}`)).toEqual([]);
  });
});
