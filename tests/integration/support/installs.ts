import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { inject } from 'vitest';
import { writeFiles } from '../../support/project';

export const ROOT = path.resolve(import.meta.dirname, '../../..');
export const { home: HOME, tarball: TARBALL, node24: NODE_24 } = inject('installs');
export const NODES = [
  ['this Node.js', process.execPath],
  ['Node.js 24', NODE_24],
];
export const ENVIRONMENTS = ['eslint-8', 'eslint-9', 'eslint-10'];

export const CONFIG = `
  import inheritance from 'eslint-plugin-inheritance';
  export default [inheritance.configs.base, inheritance.configs.recommended];`;

/** typescript-eslint's parser with no project, so that the plugin opens one. */
export const UNTYPED_CONFIG = `
  import parser from '@typescript-eslint/parser';
  import inheritance from 'eslint-plugin-inheritance';
  export default [inheritance.configs.recommended, { files: ['**/*.ts'], languageOptions: { parser } }];`;

export const CONFIGS = [
  ['with typed linting', CONFIG],
  ['without typed linting', UNTYPED_CONFIG],
];

export const TSCONFIG = {
  compilerOptions: { strict: true, target: 'es2022', module: 'node16', lib: ['es2022'], types: [] },
  include: ['src'],
};

export const WIDGET = `
  export class Widget {
    listeners = new Set<() => void>();
    dispose(): void {
      this.listeners.clear();
    }
    /** @final */
    id(): string {
      return 'widget';
    }
  }`;

/** One report, with an autofix. */
export const FIXABLE = `
  import { Widget } from './widget';
  export class Panel extends Widget {
    open = true; rows = new Set<string>();
    dispose(): void {
      this.rows.clear();
      this.open = false;
    }
  }`;

/** One report, with a suggestion. */
export const UNFIXABLE = `
  import { Widget } from './widget';
  export class Badge extends Widget {
    id(): string {
      return 'badge';
    }
  }`;

/** A project folder, with a space in its name, that sees the tools of one environment. */
export function projectIn(environment, files) {
  const folder = fs.mkdtempSync(path.join(HOME, environment, 'my project '));
  const all = {
    'package.json': { name: 'app' },
    'tsconfig.json': TSCONFIG,
    'eslint.config.mjs': CONFIG,
    'src/widget.ts': WIDGET,
    ...files,
  };
  writeFiles(folder, Object.fromEntries(Object.entries(all).filter(([, content]) => content)));
  return folder;
}

export function run(cwd, command, args, env = {}) {
  const PATH = [path.join(cwd, '../node_modules/.bin'), process.env.PATH].join(path.delimiter);
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, PATH, NO_COLOR: '1', ...env },
    maxBuffer: 2 ** 28,
  });
  if (error) throw error;
  return { status, stdout, stderr, output: stdout + stderr };
}

/** Runs the ESLint that a folder resolves to. `reports` has `file:line rule` for each report. */
export function eslint(folder, args, { node = process.execPath, env, cwd = folder } = {}) {
  const bin = path.join(folder, '../node_modules/eslint/bin/eslint.js');
  const result = run(cwd, node, [bin, '--format', 'json', ...args], env);
  const files = result.stdout.startsWith('[') ? JSON.parse(result.stdout) : [];
  const reports = files.flatMap(({ filePath, messages }) =>
    messages.map(
      ({ line, ruleId, message }) =>
        `${path.relative(folder, filePath)}:${line} ${ruleId?.replace('inheritance/', '') ?? message}`,
    ),
  );
  return { ...result, files, reports: reports.sort() };
}

/** Runs a command of the environment `tools`, under the Node.js that they need. */
export function runTool(folder, command, args) {
  return run(folder, NODE_24, [path.join(folder, '../node_modules/.bin', command), ...args]);
}

export function read(folder, file) {
  return fs.readFileSync(path.join(folder, file), 'utf8');
}
