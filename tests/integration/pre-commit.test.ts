import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { writeFiles } from '../support/project';
import {
  CONFIG,
  CONFIGS,
  FIXABLE,
  NODE_24,
  projectIn,
  read,
  run,
  TSCONFIG,
  UNFIXABLE,
} from './support/installs';
import { namedSnippet, snippetWith } from './support/snippets';

const SHAPE = `
  export abstract class Shape {
    id(): string {
      return 'shape';
    }
    show(): void {}
    move(x: number): number {
      return x;
    }
    /** @abstract */
    serialize(): string {
      throw new Error('Not implemented.');
    }
  }`;

/** `Circle` is two steps and a barrel away from `Shape`, and has no report. */
const SHAPES = {
  'src/shape.ts': SHAPE,
  'src/index.ts': "export * from './shape';",
  'src/round.ts': "import { Shape } from './index';\nexport abstract class Round extends Shape {}",
  'src/circle.ts': `
    import { Round } from './round';
    export class Circle extends Round {
      radius = 1;
      id(): string {
        return 'circle';
      }
      show(): void {
        this.radius = 2;
      }
      move(x: number): number {
        return super.move(x) + this.radius;
      }
      area(): number {
        return this.radius;
      }
      serialize(): string {
        return 'circle';
      }
    }`,
};

const FINAL = { 'src/shape.ts': SHAPE.replace('id()', '/** @final */ id()') };

const RECIPE = namedSnippet('.lintstagedrc.json');
const OXLINT_RECIPE = RECIPE.replace('--fix', '--fix --no-error-on-unmatched-pattern').replaceAll(
  'eslint',
  'oxlint',
);

function repositoryWithHook(files = {}, environment = 'eslint-10') {
  const folder = projectIn(environment, {
    '.lintstagedrc.json': RECIPE,
    '.githooks/pre-commit': '#!/bin/sh\nlint-staged\n',
    ...files,
  });
  // oxlint's plugins and eslint_d need a newer Node.js.
  const node = environment === 'tools' ? NODE_24 : process.execPath;
  const bins = [environment, 'eslint-10'].map((name) =>
    path.join(folder, '../..', name, 'node_modules/.bin'),
  );
  const PATH = [path.dirname(node), ...bins, process.env.PATH].join(path.delimiter);
  const command = (name, ...args) => run(folder, name, args, { PATH });
  const git = (...args) => command('git', ...args);
  fs.chmodSync(path.join(folder, '.githooks/pre-commit'), 0o755);
  git('init');
  git('config', 'user.name', 'test');
  git('config', 'user.email', 'test@example.com');
  git('add', '.');
  git('commit', '-m', 'Start');
  git('config', 'core.hooksPath', '.githooks');
  const commit = (changes, ...flags) => {
    writeFiles(folder, changes);
    git('add', '.');
    return git('commit', '-m', 'Change', ...flags);
  };
  return { folder, command, git, commit };
}

function expectRefusal({ status, output }, rule) {
  expect(output).toContain('circle.ts');
  expect(output).toContain(rule);
  expect(status).not.toBe(0);
}

describe('a pre-commit hook with lint-staged', () => {
  it('refuses a violation, and leaves it staged', () => {
    const { git, commit } = repositoryWithHook();
    expect(commit({ 'src/badge.ts': UNFIXABLE })).toMatchObject({
      status: 1,
      output: expect.stringContaining('inheritance/no-override-final'),
    });
    expect(git('log', '--format=%s').stdout).toBe('Start\n');
    expect(git('status', '--short').stdout).toBe('A  src/badge.ts\n');
  });

  it('commits a fixable one, fixed', () => {
    const { git, commit } = repositoryWithHook();
    expect(commit({ 'src/panel.ts': FIXABLE })).toMatchObject({ status: 0 });
    expect(git('show', 'HEAD:src/panel.ts').stdout).toContain('super.dispose();');
  });
});

describe('the hook, on a change to a base,', () => {
  it.each([
    ['a new @final', 'id()', '/** @final */ id()', 'no-override-final'],
    ['a new @callSuper', 'show()', '/** @callSuper */ show()', 'require-super-init'],
    [
      'a new parameter',
      /move[^}]*/,
      'move(x: number, y = 0): number { return x + y;',
      'valid-super-call',
    ],
    [
      'a new getter',
      'show()',
      'get radius(): number { return this.move(1); }\nshow()',
      'no-shadowed-member',
    ],
    ['a new field', 'show()', 'area = (): number => 0;\nshow()', 'no-shadowed-member'],
    ['a renamed abstract method', 'serialize', 'toText', 'require-implementation'],
  ])('refuses %s, and rewrites no subclass', (_, before, after, rule) => {
    const { git, commit } = repositoryWithHook({
      ...SHAPES,
      'src/main.ts':
        "import { Circle } from './circle';\nimport type { Shape } from './shape';\n(new Circle() as Shape).move(1, 2);",
    });
    expectRefusal(commit({ 'src/shape.ts': SHAPE.replace(before, after) }), rule);
    expect(git('status', '--short').stdout).toBe('M  src/shape.ts\n');
  });

  it('accepts one that breaks nothing, or whose report is disabled', () => {
    const circle = `// eslint-disable-next-line inheritance/no-override-final\nid()`;
    const { commit } = repositoryWithHook({
      ...SHAPES,
      'src/circle.ts': SHAPES['src/circle.ts'].replace('id()', circle),
    });
    expect(commit(FINAL)).toMatchObject({ status: 0 });
  });

  it('refuses it in a linked worktree', () => {
    const { folder, git } = repositoryWithHook({
      ...SHAPES,
      '.githooks/pre-commit': '#!/bin/sh\ncd src && inheritance-affected --run eslint shape.ts\n',
      'src/circle.ts': null,
      'ui/circle.ts': SHAPES['src/circle.ts'].replace('./round', '../src/round'),
    });
    const linked = `${folder} linked`;
    git('worktree', 'add', '-b', 'linked', linked);
    writeFiles(linked, FINAL);
    expectRefusal(git('-C', linked, 'commit', '-am', 'Change'), 'no-override-final');
  });

  it.each([
    ['ESLint', 'eslint-10', RECIPE.replaceAll('--run eslint', "--run 'eslint --max-warnings 0'")],
    ['oxlint', 'tools', OXLINT_RECIPE],
  ])('accepts one whose subclasses %s ignores', (_, environment, recipe) => {
    const { commit } = repositoryWithHook(
      {
        ...SHAPES,
        '.lintstagedrc.json': recipe,
        'eslint.config.mjs': CONFIG.replace('];', ", { ignores: ['src/{circle,round}.ts'] }];"),
        '.oxlintrc.json': {
          ...JSON.parse(namedSnippet('.oxlintrc.json')),
          ignorePatterns: ['src/circle.ts', 'src/round.ts'],
        },
      },
      environment,
    );
    expect(commit(FINAL)).toMatchObject({ status: 0 });
  });

  it('accepts one with a subclass in a package that has no lint config', () => {
    const { commit } = repositoryWithHook({
      '.githooks/pre-commit': '#!/bin/sh\ncd src && inheritance-affected --run eslint shape.ts\n',
      'eslint.config.mjs': null,
      'src/eslint.config.mjs': CONFIG,
      'src/shape.ts': SHAPE,
      'site/circle.ts': "import { Shape } from '../src/shape';\nexport class A extends Shape {}",
    });
    expect(commit(FINAL)).toMatchObject({ status: 0 });
  });

  it('works with oxlint', () => {
    const { commit } = repositoryWithHook(
      {
        ...SHAPES,
        '.lintstagedrc.json': OXLINT_RECIPE,
        '.oxlintrc.json': namedSnippet('.oxlintrc.json'),
      },
      'tools',
    );
    expectRefusal(commit(FINAL), 'no-override-final');
  });

  it.each(CONFIGS)('works with eslint_d, which also sees a pull, %s', (_, config) => {
    const { folder, command, git, commit } = repositoryWithHook(
      {
        ...SHAPES,
        '.lintstagedrc.json': RECIPE.replaceAll('eslint', 'eslint_d'),
        'eslint.config.mjs': config,
      },
      'tools',
    );
    onTestFinished(() => void command('eslint_d', 'stop'));
    expect(command('eslint_d', 'src')).toMatchObject({ status: 0 });
    const daemon = command('eslint_d', 'status').stdout;
    expectRefusal(commit(FINAL), 'no-override-final');
    git('reset', '--hard');
    expect(command('eslint_d', 'src/circle.ts')).toMatchObject({ status: 0 });
    writeFiles(folder, FINAL);
    expectRefusal(command('eslint_d', 'src/circle.ts'), 'no-override-final');
    // The base loses the method whose call `--fix` would add.
    writeFiles(folder, { 'src/widget.ts': 'export class Widget {}', 'src/panel.ts': FIXABLE });
    expect(command('eslint_d', '--fix', 'src/panel.ts')).toMatchObject({ status: 0 });
    expect(read(folder, 'src/panel.ts')).not.toContain('super');
    expect(daemon).toContain('Running');
    expect(command('eslint_d', 'status').stdout).toBe(daemon);
  });
});

describe('the hook refuses', () => {
  it('a factory that starts to return a class which hides a used member', () => {
    const make = (name) =>
      `import { ${name} } from './lists';\nexport const make = () => new ${name}();`;
    const { commit } = repositoryWithHook({
      'src/lists.ts':
        'export class Open { add(): void {} }\n/** @hide add */\nexport class Closed extends Open {}',
      'src/make.ts': make('Open'),
      'src/circle.ts': "import { make } from './make';\nmake().add();",
    });
    expectRefusal(commit({ 'src/make.ts': make('Closed') }), 'no-hidden-member-access');
  });

  it('a tsconfig under which a field starts to erase its base', () => {
    const withTarget = (target) => ({
      'tsconfig.json': { ...TSCONFIG, compilerOptions: { ...TSCONFIG.compilerOptions, target } },
    });
    const { commit } = repositoryWithHook({
      ...withTarget('es2020'),
      'src/circle.ts': 'export class Timeout extends Error { message!: string; }',
    });
    expect(commit(withTarget('es2021'))).toMatchObject({ status: 0 });
    expectRefusal(commit(withTarget('es2022')), 'no-shadowed-member');
  });
});

it('the CI job passes harmless commits, and fails on a change to a base or a new violation', () => {
  const { folder, command, git, commit } = repositoryWithHook(SHAPES);
  const job = () => command('sh', '-ec', snippetWith('--since origin/main'));
  git('update-ref', 'refs/remotes/origin/main', 'HEAD');
  git('rm', 'src/widget.ts');
  fs.symlinkSync('src', path.join(folder, 'sources'));
  git('clone', '.git', 'vendor');
  for (const name of fs.readdirSync(path.join(folder, 'vendor')).filter((each) => each !== '.git'))
    fs.rmSync(path.join(folder, 'vendor', name), { recursive: true });
  commit({ 'src/shape.ts': `${SHAPE}\n` + 'export const sides = 0;' }, '--no-verify');
  expect(job()).toMatchObject({ status: 0 });
  commit(FINAL, '--no-verify');
  expectRefusal(job(), 'no-override-final');
  const code = '/** @final */ class A {}\nexport class B extends A {}';
  commit(
    { 'src/shape.ts': SHAPE, 'src/circle.ts': SHAPES['src/circle.ts'], 'new/circle.ts.mts': code },
    '--no-verify',
  );
  expectRefusal(job(), 'no-override-final');
});
