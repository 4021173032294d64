import { expect, it } from 'vitest';
import { mentionsClass, ownFilesOf } from '../../../src/analysis/uses/class-uses';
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
