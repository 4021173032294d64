import { expect, it } from 'vitest';
import { writeFiles } from '../support/project';
import { eslint, NODE_24, projectIn, read } from './support/installs';
import { snippetWith } from './support/snippets';

const DOCUMENTED = `
  /** Do not extend this class. */
  export class Money {}

  /** A source of rows. */
  export class Source {
    rows: string[] = [];
    /** Subclasses must implement this. */
    read(): void {
      throw new Error('Not implemented');
    }
    /**
     * Do not override.
     * @param row - What to add.
     */
    add(row: string): void {
      this.rows.push(row);
    }
    /** Subclasses must call \`super.close()\` last. */
    close(): void {
      this.rows = [];
    }
  }`;

it('the doc linters accept what `explicit` writes, and `--fix` settles', () => {
  const folder = projectIn('tools', {
    'src/source.ts': DOCUMENTED,
    'tsdoc.json': {
      $schema: 'https://developer.microsoft.com/json-schemas/tsdoc/v0/tsdoc.schema.json',
      extends: ['eslint-plugin-inheritance/tsdoc.json'],
    },
    'eslint.config.mjs': `
      import inheritance from 'eslint-plugin-inheritance';
      import jsdoc from 'eslint-plugin-jsdoc';
      import tsdoc from 'eslint-plugin-tsdoc';
      export default [
        inheritance.configs.base,
        inheritance.configs.explicit,
        jsdoc.configs['flat/recommended-typescript-error'],
        {
          plugins: { tsdoc },
          rules: {
            'tsdoc/syntax': 'error',
            'jsdoc/check-tag-names': ['error', { typed: true, definedTags: inheritance.tags }],
          },
        },
      ];`,
  });
  const outcome = eslint(folder, ['src/source.ts', '--fix'], { node: NODE_24 });
  expect(outcome).toMatchObject({ status: 0, reports: [], stderr: '' });
  expect(read(folder, 'src/source.ts').match(/@(?!param).*/g)).toEqual([
    '@final',
    '@mustOverride',
    '@final',
    '@callSuper last',
  ]);
});

it('bulk suppressions leave only new overrides to answer for `infer: "all"`', () => {
  const joint = (tag) => `
    export class Joint {
      mass = 1;
      ${tag}
      copyTo(target: Joint): void { target.mass = this.mass; }
    }`;
  const subclass = `
    import { Joint } from './joint';
    export class Hinge extends Joint {
      angle = 0;
      copyTo(target: Hinge): void { target.angle = this.angle; }
    }`;
  const folder = projectIn('tools', {
    'eslint.config.mjs': snippetWith("infer: 'all' }] } },").replace(
      'export default [',
      '$& inheritance.configs.base,',
    ),
    'src/joint.ts': joint(''),
    'src/old.ts': subclass,
  });
  const lint = (...args) => eslint(folder, ['src', ...args], { node: NODE_24 });
  expect(lint('--suppress-rule', 'inheritance/require-super-init').status).toBe(0);
  writeFiles(folder, { 'src/new.ts': subclass });
  expect(lint('--fix').reports).toEqual(['src/new.ts:4 require-super-init']);
  writeFiles(folder, { 'src/joint.ts': joint('/** @replaceable */') });
  expect(lint('--prune-suppressions')).toMatchObject({ status: 0, reports: [] });
  expect(JSON.parse(read(folder, 'eslint-suppressions.json'))).toEqual({});
});
