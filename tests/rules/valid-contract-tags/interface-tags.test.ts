import { testRule } from '../../support/rule-tester';

const CLOSABLE = `
  export interface Closable {
    /** @callSuper */
    close(): void;
  }`;

testRule('valid-contract-tags', {
  valid: {
    'an interface that is merged with a class': `${CLOSABLE}
  export class Closable {}`,
    'an interface that a merged one extends': `${CLOSABLE}
  export interface Panel extends Closable {}
  export class Panel {}`,
    'what a mixin in another file adds': {
      files: {
        'mixin.ts': `
          import type { Closable } from './case';
          type Constructor<T> = new (...args: any[]) => T;
          export declare function WithClose<T>(base: T): T & Constructor<Closable>;`,
      },
      code: `import './mixin';${CLOSABLE}`,
    },
    "other tools' tags": `
      interface Handle {
        /** @sealed @hidden */
        close(): void;
      }`,
  },
  invalid: {
    'an interface that is only implemented': {
      code: `
        interface Closable {
          /** «@callSuper» */
          close(): void;
        }
        class Panel implements Closable {
          close() {}
        }`,
      id: 'onInterface',
      data: { tag: 'callSuper', shape: 'Closable' },
    },
    'an object type': {
      code: `
        type Job = {
          /** «@mustOverride» */
          run: () => void;
        };`,
      id: 'onInterface',
    },
  },
});
