import { describe, expect, it } from 'vitest';
import { lint, summarize } from '../../support/lint';
import { folderWith } from '../../support/project';

describe("a base's fields follow the options of its own project", () => {
  const code = `
    import { Base } from '../core/src/base';
    export class Leaf extends Base {
      get size(): number {
        return 1;
      }
    }`;
  const reportsWith = (configs, useDefineForClassFields) => {
    const folder = folderWith({
      'app/package.json': { name: 'app' },
      'core/package.json': { name: 'core' },
      'core/src/base.ts': 'export class Base { readonly size?: number; }',
      ...configs,
    });
    const compilerOptions = { useDefineForClassFields };
    return summarize(lint(code, { folder: `${folder}/app`, compilerOptions, config: 'strict' }));
  };
  const config = (useDefineForClassFields) => ({ compilerOptions: { useDefineForClassFields } });

  it('where that project defines them', () => {
    expect(reportsWith({ 'core/tsconfig.json': config(true) }, false)).toEqual([
      '3 no-shadowed-member',
    ]);
  });

  it('where that project only assigns them', () => {
    expect(reportsWith({ 'core/tsconfig.json': config(false) }, true)).toEqual([]);
  });

  it('through a config that only refers to others', () => {
    const configs = {
      'core/tsconfig.json': { files: [], references: [{ path: './tsconfig.lib.json' }] },
      'core/tsconfig.lib.json': config(false),
    };
    expect(reportsWith(configs, true)).toEqual([]);
  });

  it('in a program that spans both', () => {
    const folder = folderWith({
      'core/base.ts': 'export class Base { readonly size?: number; }',
      'core/tsconfig.json': config(false),
    });
    const files = { 'core/base.ts': 'export class Base { readonly size?: number; }' };
    expect(
      lint(code.replace('../core/src', './core'), { folder, files, config: 'strict' }),
    ).toEqual([]);
  });

  it('or those of the linted project, where it has no config', () => {
    expect(reportsWith({}, true)).toEqual(['3 no-shadowed-member']);
  });
});

describe('a bare field in JavaScript', () => {
  const reportsWith = (options) =>
    summarize(
      lint(
        `
        class Base {
          size = 1;
        }
        export class Leaf extends Base {
          size;
        }`,
        {
          file: 'case.js',
          config: 'strict',
          compilerOptions: { useDefineForClassFields: false, ...options },
        },
      ),
    );

  it('is defined where tsc only checks the file', () => {
    expect(reportsWith({ outDir: 'out' })).toEqual(['5 no-shadowed-member']);
  });

  it('follows the options where tsc emits the file', () => {
    expect(reportsWith({ outDir: 'out', noEmit: false })).toEqual([]);
  });
});
