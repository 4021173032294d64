import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { expect, it } from 'vitest';
import { folderWith } from '../support/project';

const COMMAND = path.resolve(import.meta.dirname, '../../dist/affected.js');
const CHILD = 'class Child extends Base {}';
const RUN = `"${process.execPath}" 'my tool.cjs'`;

function affected(args, files = {}) {
  const cwd = folderWith({
    'base.js': 'class Base {}',
    'plain.js': 'module.exports = 2;',
    '-a $HOME; b.js': CHILD,
    'my tool.cjs': 'console.log(JSON.stringify(process.argv.slice(2))); process.exitCode = 3;',
    ...files,
  });
  return spawnSync(process.execPath, [COMMAND, ...args], { cwd, encoding: 'utf8' });
}

it('prints a file a line', () => {
  expect(affected(['base.js'], { 'z.js': CHILD })).toMatchObject({
    status: 0,
    stdout: './-a $HOME; b.js\nz.js\n',
  });
});

it('runs a command without a shell, and exits with its code', () => {
  expect(affected(['--run', `${RUN} --flag=$HOME`, 'base.js'])).toMatchObject({
    status: 3,
    stdout: '["--flag=$HOME","./-a $HOME; b.js"]\n',
  });
});

it('runs nothing where nothing is affected', () => {
  expect(affected(['--run', RUN, 'plain.js'])).toMatchObject({ status: 0, stdout: '', stderr: '' });
});

it('splits a long list, and passes each file once', () => {
  const names = Array.from({ length: 400 }, (_, index) => `${'x'.repeat(200)}${index}.js`);
  const files = Object.fromEntries(names.map((name) => [name, CHILD]));
  const { status, stdout } = affected(['--run', RUN, 'base.js'], files);
  const batches = stdout.trim().split('\n').map(JSON.parse);
  expect(status).toBe(3);
  expect(batches.length).toBeGreaterThan(1);
  expect(batches.flat()).toEqual(['./-a $HOME; b.js', ...names.sort()]);
});

it('has help', () => {
  expect(affected(['--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--run COMMAND'),
  });
});

it.each([
  [['--rnu', 'base.js'], "Unknown option '--rnu'"],
  [['--run'], 'argument missing'],
  [['--run', ' ', 'base.js'], '--run needs a command'],
  [['--run', 'a "b', 'base.js'], 'not closed'],
  [['--run', 'no-such-linter', 'base.js'], 'Cannot run "no-such-linter"'],
  [['--since', 'main'], '--since needs git'],
  [['.'], '. is a folder'],
  [['bsae.js'], 'bsae.js does not exist'],
])('refuses %j', (args, cause) => {
  expect(affected(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});
