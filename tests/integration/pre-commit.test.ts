import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { writeFiles } from '../support/project';
import { FIXABLE, NODE_24, projectIn, run, UNFIXABLE, UNTYPED_CONFIG } from './support/installs';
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

function repositoryWithHook(files = {}, environment = 'eslint-10') {
  const folder = projectIn(environment, {
    '.lintstagedrc.json': namedSnippet('.lintstagedrc.json'),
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

  it('works with oxlint', () => {
    const { commit } = repositoryWithHook(
      {
        ...SHAPES,
        '.lintstagedrc.json': snippetWith('--run oxlint'),
        '.oxlintrc.json': namedSnippet('.oxlintrc.json'),
      },
      'tools',
    );
    expectRefusal(commit(FINAL), 'no-override-final');
  });

  it('works with eslint_d, which also sees a base that changed behind its back', () => {
    const { folder, command, git, commit } = repositoryWithHook(
      {
        ...SHAPES,
        '.lintstagedrc.json': snippetWith('--run eslint_d'),
        'eslint.config.mjs': UNTYPED_CONFIG,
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
    expect(daemon).toContain('Running');
    expect(command('eslint_d', 'status').stdout).toBe(daemon);
  });
});

it('the CI job for changed files fails on a change to a base', () => {
  const { command, git, commit } = repositoryWithHook(SHAPES);
  const job = () => command('sh', '-ec', snippetWith('origin/main...'));
  git('update-ref', 'refs/remotes/origin/main', 'HEAD');
  git('rm', 'src/widget.ts');
  commit({ 'src/shape.ts': `${SHAPE}\n` + 'export const sides = 0;' }, '--no-verify');
  expect(job()).toMatchObject({ status: 0 });
  commit(FINAL, '--no-verify');
  expectRefusal(job(), 'no-override-final');
});
