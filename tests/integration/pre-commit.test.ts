import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { writeFiles } from '../support/project';
import { FIXABLE, projectIn, run, UNFIXABLE } from './support/installs';
import { namedSnippet } from './support/snippets';

function repositoryWithHook() {
  const folder = projectIn('eslint-10', {
    '.lintstagedrc.json': namedSnippet('.lintstagedrc.json'),
    '.githooks/pre-commit': '#!/bin/sh\nlint-staged\n',
  });
  const git = (...args) => run(folder, 'git', args);
  fs.chmodSync(path.join(folder, '.githooks/pre-commit'), 0o755);
  git('init');
  git('config', 'user.name', 'test');
  git('config', 'user.email', 'test@example.com');
  git('add', '.');
  git('commit', '-m', 'Start');
  git('config', 'core.hooksPath', '.githooks');
  const commit = (files) => {
    writeFiles(folder, files);
    git('add', '.');
    return git('commit', '-m', 'Change');
  };
  return { git, commit };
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
