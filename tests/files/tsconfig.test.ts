import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { watchNotices } from '../support/notices';
import { BASE, FINAL, OPTIONS, subclassOf, untypedProject } from '../support/untyped';

const paths = { '@base': ['./base.ts'] };
const withOptions = (more) => ({ compilerOptions: { ...OPTIONS, paths, ...more } });
const SOURCES = { 'base.ts': BASE, 'leaf.ts': subclassOf('@base') };

describe('a malformed tsconfig gets one notice, and the rest of it counts', () => {
  it.each([
    [{ ...withOptions(), references: [null] }, "'references' must be a list of objects"],
    [{ ...withOptions(), references: [{ path: 1 }] }, "'references' must be a list of objects"],
    [{ ...withOptions(), include: ['*', null] }, "'include' must be a list of strings"],
    [withOptions({ paths: { '@base': './base.ts' } }), "'@base' must be a list of strings"],
    [withOptions({ paths: { '@base': [1, './base.ts'] } }), "'@base' must be a list of strings"],
    [withOptions({ paths: { ...paths, '*': null } }), "'*' must be a list of strings"],
    [withOptions({ stric: true }), "Did you mean 'strict'?"],
  ])('%j', (config, cause) => {
    const notices = watchNotices();
    const { lint } = untypedProject({ ...SOURCES, 'shared.json': config, 'tsconfig.json': config });
    expect(lint('leaf.ts')).toEqual(FINAL);
    expect(notices).toEqual([expect.stringContaining(cause)]);
  });

  it('in a config that it extends', () => {
    const notices = watchNotices();
    const { lint } = untypedProject({
      ...SOURCES,
      'shared.json': withOptions({ paths: { '@base': './base.ts' } }),
      'tsconfig.json': { extends: './shared' },
    });
    expect(lint('leaf.ts')).toEqual(FINAL);
    expect(notices).toEqual([expect.stringContaining("shared.json: '@base' must be")]);
  });
});

describe('a tsconfig for a newer compiler gets no notice, and loses no report', () => {
  const CODE = `
    export class Entry { constructor(values: object) { Object.assign(this, values); } }
    export class Book extends Entry { title?: string; }
    export const seal = (map: Map<string, 1>) => Reflect.deleteProperty(map, 'clear');`;

  it.each([
    [{ target: 'ES2099' }],
    [{ lib: ['es2099'] }],
    [{ lib: ['ES2099.Array', 'esnext.later'] }],
    [{ module: 'node98', moduleResolution: undefined }],
    [{ someLaterOption: true }],
    [{ checkers: 4 }, { 'node_modules/typescript/package.json': { version: '7.1.0' } }],
  ])('%j', (options, files = {}) => {
    const notices = watchNotices();
    const { lint } = untypedProject({
      ...files,
      'tsconfig.json': withOptions(options),
      'a.ts': CODE,
    });
    expect(lint('a.ts')).toEqual(['2 no-shadowed-member', '3 prefer-composition-over-deletion']);
    expect(notices).toEqual([]);
  });
});

it('no tsconfig stops a lint', () => {
  watchNotices();
  const leaf = fc.constantFrom(
    null,
    true,
    1,
    '',
    '.',
    '*',
    '**',
    '*/*',
    './base.ts',
    './inner',
    'node',
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      leaf,
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom('path', 'name', '*', '**', 'kit'), tie('value'), {
        maxKeys: 2,
      }),
    ),
  }));
  const objectOf = (keys) =>
    fc.dictionary(fc.constantFrom(...keys.split(' ')), value, { maxKeys: 3 });
  const options = objectOf(
    'paths baseUrl rootDirs typeRoots types plugins customConditions moduleSuffixes outDir outFile rootDir composite module target jsxImportSource',
  );
  const config = fc.oneof(
    { weight: 1, arbitrary: value.map((each) => JSON.stringify(each)) },
    {
      weight: 12,
      arbitrary: fc
        .tuple(objectOf('extends files include exclude references compilerOptions'), options)
        .map(([top, own]) => ({ compilerOptions: { ...OPTIONS, ...own }, ...top })),
    },
  );
  fc.assert(
    fc.property(config, config, (outer, inner) => {
      const { lint } = untypedProject({
        'tsconfig.json': outer,
        'inner/tsconfig.json': inner,
        'inner/model.ts': 'export class Model { n = 1; constructor() { this.n = 2; } }',
        'a.ts': `
          import { Kit } from 'kit'; import { Model } from './inner/model';
          /** @final */ class A {}
          class B extends A {}
          class C extends Kit { dispose() {} } class D extends Model { n?: number; }`,
      });
      expect(lint('a.ts')).toContain('3 no-override-final');
    }),
    { seed: 1, numRuns: 200 },
  );
});
