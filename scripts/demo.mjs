// Lints examples/, then shows what --fix does to a copy of it.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { ESLint } from 'eslint';
import plugin from '../dist/index.js';

const EXAMPLES = fileURLToPath(new URL('../examples', import.meta.url));

function eslintIn(cwd, fix) {
  const overrideConfig = [
    plugin.configs.base,
    plugin.configs.recommended,
    { languageOptions: { parserOptions: { tsconfigRootDir: cwd } } },
  ];
  return new ESLint({ cwd, fix, overrideConfig, overrideConfigFile: true });
}

const eslint = eslintIn(EXAMPLES, false);
const formatter = await eslint.loadFormatter('stylish');
console.log('The reports on examples/, which tsc accepts:');
console.log(await formatter.format(await eslint.lintFiles('src')));

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'inheritance-demo-')));
for (const name of ['before', 'after'])
  fs.cpSync(EXAMPLES, path.join(scratch, name), { recursive: true });
await ESLint.outputFixes(await eslintIn(path.join(scratch, 'after'), true).lintFiles('src'));
console.log('What --fix does to a copy:\n');
const diff = ['--no-pager', 'diff', '--no-index', '--no-prefix', 'before', 'after'];
const { error } = spawnSync('git', diff, { cwd: scratch, stdio: 'inherit' });
fs.rmSync(scratch, { recursive: true });
if (error) throw new Error('The demo needs git to show the difference.', { cause: error });
