import { testRule } from '../../support/rule-tester';

const POOL = {
  'node_modules/pool/index.d.ts': 'export declare class Pool {\n  private idle;\n}',
};
const IN_PACKAGE = `
        import { Pool } from 'pool';
        class CountingPool extends Pool {
          count() {
            return this[«'idle'»];
          }
        }`;
const IN_TEST = `
        class Pool {
          private idle = 0;
        }
        class SpyPool extends Pool {
          count() {
            return (this as any).«idle»;
          }
        }`;
const options = [{ reportAllPrivate: true }];

testRule('no-hidden-member-access', {
  valid: {
    "a package's base": { code: IN_PACKAGE, files: POOL },
    'a test': { code: IN_TEST, file: 'pool.spec.ts' },
  },
  invalid: {
    "a package's base, under reportAllPrivate": {
      code: IN_PACKAGE,
      files: POOL,
      options,
      id: 'privateInBase',
      data: { name: 'idle', owner: 'Pool', advice: ' Use a public or protected member.' },
    },
    'a test, under reportAllPrivate': {
      code: IN_TEST,
      file: 'pool.spec.ts',
      options,
      id: 'privateInBase',
    },
  },
});
