import fs from 'node:fs';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { watchNotices } from '../../support/notices';
import { programOfScript } from '../../support/processes';
import { BASE, FINAL, OPTIONS, subclassOf, untypedProject } from '../../support/untyped';

/** Only a project with these options finds the base. */
const compilerOptions = { ...OPTIONS, paths: { '@base': ['./src/base.ts'] } };
const SOURCES = { 'src/base.ts': BASE, 'src/leaf.ts': subclassOf('@base') };

describe('the project of a file', () => {
  it.each([
    ['the nearest tsconfig', { 'tsconfig.json': { compilerOptions } }],
    ['a jsconfig', { 'jsconfig.json': { compilerOptions } }],
    [
      'a tsconfig further up, where the nearest leaves the file out',
      {
        'tsconfig.json': { compilerOptions },
        'src/tsconfig.json': { compilerOptions: OPTIONS, files: ['base.ts'] },
      },
    ],
    [
      'a reference of a reference, also where they form a circle',
      {
        'tsconfig.json': { files: [], references: [{ path: './tsconfig.all.json' }] },
        'tsconfig.all.json': {
          files: [],
          references: [{ path: '.' }, { path: './tsconfig.app.json' }],
        },
        'tsconfig.app.json': { compilerOptions, include: ['src'] },
      },
    ],
    [
      'the one that imports it, where none lists it',
      {
        'tsconfig.json': {
          files: [],
          references: [{ path: './tsconfig.spec.json' }, { path: './tsconfig.app.json' }],
        },
        'tsconfig.spec.json': { compilerOptions: OPTIONS, files: ['src/base.ts'] },
        'tsconfig.app.json': { compilerOptions, files: ['src/main.ts'] },
        'src/main.ts': "import './leaf';",
      },
    ],
  ])('is %s', (_, files) => {
    const notices = watchNotices();
    expect(untypedProject({ ...SOURCES, ...files }).lint('src/leaf.ts')).toEqual(FINAL);
    expect(notices).toEqual([]);
  });

  it('reads a referenced project from its sources, before it is built', () => {
    const options = { ...OPTIONS, module: 'node16', composite: true, outDir: 'dist' };
    const { folder, lint } = untypedProject({
      'core/package.json': { name: 'core', types: 'dist/base.d.ts' },
      'core/tsconfig.json': { compilerOptions: options },
      'core/base.ts': BASE,
      'app/tsconfig.json': { compilerOptions: options, references: [{ path: '../core' }] },
      'app/leaf.ts': subclassOf('core'),
    });
    fs.mkdirSync(`${folder}/node_modules`);
    fs.symlinkSync(`${folder}/core`, `${folder}/node_modules/core`, 'junction');
    expect(lint('app/leaf.ts')).toEqual(FINAL);
  });
});

describe('a file that no config includes', () => {
  it.each(['test/leaf.ts', 'test/leaf.js', 'dist/leaf.js'])(
    'takes the paths of the nearest: %s',
    (file) => {
      const { lint } = untypedProject({
        'tsconfig.json': { compilerOptions, include: ['src'] },
        'src/base.ts': BASE,
        [file]: subclassOf('@base'),
      });
      expect(lint(file)).toEqual(FINAL);
    },
  );

  it.each([
    ['a later reference', { files: [], references: [{ path: './tools' }, { path: './app.json' }] }],
    [
      'the config that holds the references',
      { compilerOptions, files: [], references: [{ path: './tools' }] },
    ],
  ])('takes the paths of %s', (_, root) => {
    const { lint } = untypedProject({
      'tsconfig.json': root,
      'app.json': { compilerOptions, include: ['src'] },
      'tools/tsconfig.json': { compilerOptions: { ...OPTIONS, paths: { '@tool': ['./a.ts'] } } },
      'tools/a.ts': BASE,
      'tools/b.ts': '',
      'src/base.ts': BASE,
      'test/leaf.ts': subclassOf('@base'),
      'test/tool.ts': subclassOf('@tool'),
    });
    expect([lint('test/leaf.ts'), lint('test/tool.ts')]).toEqual([FINAL, FINAL]);
  });

  it.each([{ moduleResolution: 'nodenext' }, { moduleResolution: undefined }])(
    'may import without an extension beside a config for Node: %j',
    (options) => {
      const { lint } = untypedProject({
        'package.json': { type: 'module' },
        'tsconfig.json': {
          compilerOptions: { ...OPTIONS, module: 'nodenext', ...options },
          include: ['src'],
        },
        'src/base.ts': BASE,
        'test/leaf.ts': subclassOf('../src/base'),
      });
      expect(lint('test/leaf.ts')).toEqual(FINAL);
    },
  );

  it('need not be on disk', () => {
    expect(untypedProject({ 'base.js': BASE }).lint('new.js', subclassOf('./base'))).toEqual(FINAL);
  });

  it('follows `require`, and sees the installed `@types`', () => {
    const { lint } = untypedProject({
      'node_modules/@types/host/index.d.ts': `declare module 'host:kit' {
        class Base {
          /** @final */
          id(): number;
        }
      }`,
      'leaf.cjs': `
        const { Base } = require('host:kit');
        class Leaf extends Base {
          id() {}
        }`,
    });
    expect(lint('leaf.cjs')).toEqual(FINAL);
  });

  const GLOBAL_BASE = BASE.replace('export ', '');
  const GLOBAL_LEAF = '\n\n\nclass Leaf extends Base { id() {} }';

  it("sees the package's other scripts, but not its output or the packages inside it", () => {
    const lintBeside = (file) =>
      untypedProject({
        'inner/package.json': {},
        [file]: GLOBAL_BASE,
        'leaf.js': GLOBAL_LEAF,
      }).lint('leaf.js');
    expect(['lib/base.js', 'dist/base.js', 'inner/base.js'].map(lintBeside)).toEqual([
      FINAL,
      [],
      [],
    ]);
  });

  it.each([
    [{ 'app/.gitignore': 'vendor/' }, []],
    [{ 'app/.gitignore': 'b*.js\n!base.js' }, FINAL],
    [{ 'app/vendor/.gitignore': '/base.js' }, []],
    [{ '.gitignore': '/app/vendor' }, []],
    [{ '.gitignore': 'base.js', 'app/vendor/.gitignore': '!base.js' }, FINAL],
    [{ '.gitignore': 'vendor', 'app/.git/HEAD': '' }, FINAL],
    [{ '.gitignore': '*' }, FINAL],
  ])('does not see what git ignores: %j', (files, reports) => {
    const { lint } = untypedProject({
      ...files,
      'app/package.json': {},
      'app/vendor/base.js': GLOBAL_BASE,
      'app/leaf.js': GLOBAL_LEAF,
    });
    expect(lint('app/leaf.js')).toEqual(reports);
  });

  it('is checked with what it imports where its package is too large, after one notice', () => {
    const notices = watchNotices();
    const bulk = Array.from({ length: 9 }, (_, n) => [`vendor/${n}.js`, ' '.repeat(2 ** 20)]);
    const { lint, write } = untypedProject({
      ...Object.fromEntries(bulk),
      'global.js': GLOBAL_BASE,
      'base.js': BASE,
      'a.js': subclassOf('./base'),
      'b.js': GLOBAL_LEAF,
    });
    expect([lint('a.js'), lint('b.js')]).toEqual([FINAL, []]);
    expect(notices).toEqual([expect.stringContaining('over 8 MB of scripts')]);
    write({ '.gitignore': 'vendor' });
    expect(lint('b.js')).toEqual(FINAL);
  });

  it('keeps its own base where another script declares a class of that name', () => {
    const { lint } = untypedProject({
      'a.js': GLOBAL_BASE,
      'b.js': `class Base { id() {} }${GLOBAL_LEAF}`,
    });
    expect(lint('b.js')).toEqual([]);
  });
});

it.each([
  ['a tsconfig', { 'tsconfig.json': { compilerOptions } }],
  ['a package', {}],
])('%s is found under a path that starts with two slashes', (_, files) => {
  const { folder } = untypedProject({ ...files, 'src/base.ts': BASE, 'src/leaf.ts': '' });
  // On Windows, that is a UNC path. Elsewhere it is the same as with one slash.
  const share =
    process.platform === 'win32' ? `//localhost/${folder.replace(':', '$')}` : `/${folder}`;
  const program = programOfScript({ fileName: `${share}/src/leaf.ts`, text: '' });
  expect(program.getRootFileNames()).toEqual([`${share}/src/base.ts`, `${share}/src/leaf.ts`]);
});

describe('among many packages with their own paths', () => {
  function openPackages(count) {
    const files = Array.from({ length: count }, (_, n) => [
      [`p${n}/tsconfig.json`, { compilerOptions }],
      [`p${n}/a.ts`, "import '../shared';"],
    ]);
    const { folder } = untypedProject({ 'shared.ts': '', ...Object.fromEntries(files.flat()) });
    return (n) =>
      programOfScript({ fileName: `${folder}/p${n}/a.ts`, text: "import '../shared';" });
  }

  // In older versions, a tree holds what its imports resolve to.
  it.runIf(parseFloat(ts.versionMajorMinor) >= 5.3)(
    'a file that several hold is parsed once',
    () => {
      const [one, other] = [0, 1].map(openPackages(2)).map((program) => program.getSourceFiles());
      expect(
        one.filter((source) => !other.includes(source)).map(({ fileName }) => fileName),
      ).toEqual([expect.stringMatching(/p0\/a\.ts$/)]);
    },
  );

  it('only those that were used last stay open', () => {
    const open = openPackages(12);
    const programs = Array.from({ length: 12 }, (_, n) => open(n));
    expect([11, 10, 0].map((n) => open(n) === programs[n])).toEqual([true, true, false]);
  });
});

describe('a broken tsconfig', () => {
  it.each([
    ['{\n"compilerOptions": { "strict" true } }', /tsconfig\.json:2: ':' expected\./],
    [{ extends: './gone.json' }, /tsconfig\.json: Cannot read file '.*gone\.json'/],
    [{ compilerOptions: { target: 'es1' } }, /tsconfig\.json:1: Argument for '--target'/],
    [{ references: [{ path: './gone' }] }, /gone\/tsconfig\.json: Cannot read file/],
  ])('gets one notice, and the rules go on: %j', (config, cause) => {
    const notices = watchNotices();
    const leaf = subclassOf('./base');
    const { lint } = untypedProject({
      'tsconfig.json': config,
      'base.ts': BASE,
      'a.ts': leaf,
      'b.ts': leaf,
    });
    expect([lint('a.ts'), lint('b.ts')]).toEqual([FINAL, FINAL]);
    expect(notices).toEqual([expect.stringMatching(cause)]);
  });
});
