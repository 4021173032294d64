import { expect, it } from 'vitest';
import { descendantsOf } from '../../../src/analysis/uses/descendants';
import { leafOf } from '../../support/model';

it('finds descendants under any imported name, through mixins, and at any depth', () => {
  const files = {
    'others.js': `
      import Renamed from './case';
      const Tagged = (Parent) => class extends Parent {};
      class Child extends Renamed {}
      class Mixed extends Tagged(Child) {}
      class Stranger extends Tagged(Object) {}`,
  };
  const leaf = leafOf('export default class Leaf {}', { files });
  expect(descendantsOf(leaf).map(({ name }) => name)).toEqual(['Child', 'Mixed']);
});
