import { describe, expect, it } from 'vitest';
import { mentionsClass, ownFilesOf } from '../../../src/analysis/uses/class-uses';
import { lint } from '../../support/lint';
import { leafOf } from '../../support/model';

it.each([
  ['Renamed', true],
  ['Stranger', false],
])('tells whether an import of %s from a barrel is of the class', (name, expected) => {
  const files = {
    'barrel.js': `export { Leaf as Renamed } from './case'; export class Stranger {}`,
    'user.js': `import { ${name} } from './barrel'; new ${name}();`,
  };
  const leaf = leafOf('export class Leaf {}', { files });
  const users = ownFilesOf(leaf.codebase).filter(({ fileName }) => fileName.endsWith('/user.js'));
  expect(users.map((source) => mentionsClass(source, leaf))).toEqual([expected]);
});

describe.each([
  ['user.js', `import * as ns from './barrel'; new ns.NAME();`],
  ['user.js', `import { inner } from './outer'; new inner.NAME();`],
  ['user.js', `import * as ns from './outer'; new ns.inner['NAME']();`],
  ['user.js', `const ns = require('./barrel'); new ns.NAME();`],
  ['user.js', `const { NAME: Local } = require('./barrel'); new Local();`],
  ['user.ts', `import type * as ns from './barrel'; export let made: ns.NAME;`],
])('in %s, %s', (file, code) => {
  it.each([
    ['Renamed', true],
    ['Stranger', false],
  ])('with %s mentions the class: %s', (name, expected) => {
    const files = {
      'barrel.js': `export { Leaf as Renamed } from './case'; export class Stranger {}`,
      'outer.js': `export * as inner from './barrel';`,
      [file]: code.replace('NAME', name),
    };
    const leaf = leafOf('export class Leaf {}', { files });
    const user = ownFilesOf(leaf.codebase).find(({ fileName }) => fileName.endsWith(`/${file}`));
    expect(mentionsClass(user, leaf)).toBe(expected);
  });
});

it.each([
  ['only describes the class', '', ['orphanTag', 'superField']],
  [
    'is made into accessors',
    'static finalize() { for (const key in this.properties) define(this.prototype, key); }',
    [],
  ],
])('a static `properties` that %s', (_, member, expected) => {
  const code = `
    class Shape { size = 1; ${member} }
    export class Ring extends Shape {
      static properties = { size: Number, colour: String };
      /** @override */
      get colour() { return super.size; }
    }`;
  expect(lint(code, { file: 'case.js' }).map(({ messageId }) => messageId)).toEqual(expected);
});
