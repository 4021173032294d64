// The tarball, installed as a new user would.
import path from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { installPinned } from '../../scripts/pinned-install.mjs';
import { folderWith } from '../support/project';
import {
  CONFIG,
  FIXABLE,
  HOME,
  NODE_24,
  ROOT,
  run,
  TARBALL,
  TSCONFIG,
  WIDGET,
} from './support/installs';
import { namedSnippet } from './support/snippets';

const ENVIRONMENT = path.join(ROOT, 'tests/integration/environments/package-managers');
const ESLINT = { eslint: '10.17.0' };
const OXLINT = { oxlint: '1.98.0' };
const REPORT = /`dispose` never calls `super.dispose\(\)`/;

beforeAll(() => installPinned(ENVIRONMENT));

// Yarn does not read npm's settings.
const registry = run(ROOT, 'npm', ['config', 'get', 'registry']).stdout.trim();

function yarn(linker) {
  const script = path.join(ENVIRONMENT, 'node_modules/@yarnpkg/cli-dist/bin/yarn.js');
  return (folder, ...args) =>
    run(folder, process.execPath, [script, ...args], {
      YARN_NPM_REGISTRY_SERVER: registry,
      YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
      YARN_GLOBAL_FOLDER: path.join(HOME, 'yarn'),
      YARN_NODE_LINKER: linker,
      YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
      YARN_ENABLE_SCRIPTS: 'false',
      YARN_ENABLE_TELEMETRY: 'false',
    });
}

const MANAGERS = {
  npm: (folder, ...args) => run(folder, 'npm', [...args, '--no-audit', '--no-fund']),
  pnpm: (folder, ...args) =>
    run(folder, process.execPath, [
      path.join(ENVIRONMENT, 'node_modules/pnpm/bin/pnpm.cjs'),
      ...args,
      `--registry=${registry}`,
      `--store-dir=${path.join(HOME, 'pnpm-store')}`,
      `--config.cache-dir=${path.join(HOME, 'pnpm-cache')}`,
      '--config.update-notifier=false',
    ]),
  Yarn: yarn('node-modules'),
};

function install(manager, dependencies, { files, flags = [] } = {}) {
  const folder = folderWith({
    'package.json': {
      name: 'app',
      devDependencies: { ...dependencies, 'eslint-plugin-inheritance': `file:${TARBALL}` },
    },
    'yarn.lock': '',
    'tsconfig.json': TSCONFIG,
    'eslint.config.mjs': CONFIG,
    '.oxlintrc.json': namedSnippet('.oxlintrc.json'),
    'src/widget.ts': WIDGET,
    'src/panel.ts': FIXABLE,
    ...files,
  });
  const { status, output } = manager(folder, 'install', ...flags);
  expect(status, output).toBe(0);
  return folder;
}

/** Runs an installed command. oxlint's plugins need a newer Node.js than the plugin does. */
function runBin(folder, name, ...args) {
  const node = name === 'oxlint' ? NODE_24 : process.execPath;
  const PATH = [path.dirname(node), process.env.PATH].join(path.delimiter);
  return run(folder, path.join(folder, 'node_modules/.bin', name), args, { PATH });
}

function expectReport(folder, linter) {
  const { status, output } = runBin(folder, linter, 'src');
  expect(output).toMatch(REPORT);
  expect(status, output).toBe(1);
}

const PRINT_TYPESCRIPT = `
  require('eslint-plugin-inheritance');
  const loaded = Object.values(require.cache).filter(({ exports }) => exports?.createProgram);
  console.log(loaded.map(({ exports }) => exports.version).join());`;

function typeScriptOfPlugin(folder) {
  return run(folder, process.execPath, ['-e', PRINT_TYPESCRIPT]).output.trim();
}

describe.each(Object.entries(MANAGERS))('%s installs it', (_, manager) => {
  it.each([
    ['7.1.2', /^6\.0\.\d+$/],
    ['5.9.3', /^5\.9\.3$/],
  ])('beside TypeScript %s, for ESLint and oxlint', (typescript, used) => {
    const folder = install(manager, { ...ESLINT, ...OXLINT, typescript });
    expect(runBin(folder, 'tsc', '--version').stdout).toBe(`Version ${typescript}\n`);
    expect(typeScriptOfPlugin(folder)).toMatch(used);
    expectReport(folder, 'eslint');
    expectReport(folder, 'oxlint');
  });

  it.each([ESLINT, OXLINT])('beside nothing but %j', (linter) => {
    expectReport(install(manager, linter), Object.keys(linter)[0]);
  });
});

it('`base` says what to do where its parser got TypeScript 7, and the rules run without it', () => {
  const folder = install(
    MANAGERS.npm,
    { ...ESLINT, ...OXLINT, typescript: '7.1.2' },
    { flags: ['--legacy-peer-deps'] },
  );
  expect(runBin(folder, 'eslint', 'src').output).toMatch(
    /`base` config .* is 7\.1\.2\. Install without `--legacy-peer-deps`/,
  );
  expectReport(folder, 'oxlint');
});

it("reads a package's JavaScript out of Yarn Plug'n'Play's archives", () => {
  const files = {
    'panel.mjs': `
      import { Widget } from '@lumino/widgets';
      export class Panel extends Widget {
        dispose() {
          this.rows = [];
        }
      }`,
    'eslint.config.mjs': CONFIG.replace('inheritance.configs.base, ', ''),
  };
  const manager = yarn('pnp');
  const dependencies = { ...ESLINT, '@lumino/widgets': '2.11.0', typescript: '6.0.3' };
  const folder = install(manager, dependencies, { files });
  expect(manager(folder, 'eslint', 'panel.mjs').output).toMatch(
    /3:3 .*`Widget`.*require-super-init/,
  );
});

it("runs `base` under Yarn Plug'n'Play, beside TypeScript 7", () => {
  const manager = yarn('pnp');
  const folder = install(manager, { ...ESLINT, typescript: '7.1.2' });
  expect(manager(folder, 'eslint', 'src').output).toMatch(REPORT);
});
