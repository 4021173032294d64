import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { watchNotices } from '../../support/notices';
import { BASE, FINAL, OPTIONS, subclassOf, untypedProject } from '../../support/untyped';

const paths = { '@base': ['./base.ts'] };
const withOptions = (more) => ({ compilerOptions: { ...OPTIONS, paths, ...more } });

describe('a malformed tsconfig gets one notice, and the lint goes on', () => {
  const sources = { 'base.ts': BASE, 'leaf.ts': subclassOf('./base') };

  it.each([
    [{ ...withOptions(), references: [null] }, 'TypeScript cannot read it'],
    [{ ...withOptions(), include: ['*', 1] }, "'include' requires a value of type string"],
    [withOptions({ paths: { '@base': './base.ts' } }), "'paths' must be a list of strings"],
    [withOptions({ paths: { ...paths, '*': null } }), "'paths' must be a list of strings"],
    [withOptions({ target: 'modern' }), "Argument for '--target' option must be"],
  ])('%j', (config, cause) => {
    const notices = watchNotices();
    const { lint } = untypedProject({ ...sources, 'tsconfig.json': config });
    expect(lint('leaf.ts')).toEqual(FINAL);
    expect(notices).toEqual([expect.stringContaining(cause)]);
  });

  it('with what TypeScript could read of it, and of a config that it extends', () => {
    const notices = watchNotices();
    const { lint } = untypedProject({
      ...sources,
      'leaf.ts': subclassOf('@base'),
      'shared.json': withOptions({ stric: true }),
      'tsconfig.json': { extends: './shared' },
    });
    expect(lint('leaf.ts')).toEqual(FINAL);
    expect(notices).toEqual([expect.stringMatching(/shared\.json:1: .*Did you mean 'strict'/)]);
  });
});

describe.each([
  ['with typed linting', { projectService: true }],
  ['without typed linting', {}],
])('a package has the defaults of its own compiler, %s', (_, parserOptions) => {
  const reportsUnder = (version, code) =>
    untypedProject(
      {
        'api/package.json': { name: 'api' },
        'api/tsconfig.json': { compilerOptions: { module: 'commonjs', lib: ['es2020'] } },
        'api/node_modules/typescript/package.json': { version },
        'api/node_modules/@types/host/index.d.ts':
          'declare class Socket { /** @final */ end(): void; }',
        'api/a.ts': code,
      },
      { languageOptions: { parserOptions } },
    ).lint('api/a.ts');

  it('for `target`', () => {
    const code = `
      class Shape { label: string | number = 'shape'; }
      export class Disc extends Shape { label!: string; }`;
    expect(reportsUnder('5.9.3', code)).toEqual([]);
    expect(reportsUnder('6.0.3', code)).toEqual(['2 no-shadowed-member']);
  });

  it('for `types`', () => {
    const code = 'export class Client extends Socket { end() { this.id = 1; } id = 0; }';
    expect(reportsUnder('5.9.3', code)).toEqual(['1 no-override-final']);
    expect(reportsUnder('6.0.3', code)).toEqual([]);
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
