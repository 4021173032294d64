import path from 'node:path';
import { expect, it } from 'vitest';
import { installPinned } from '../../scripts/pinned-install.mjs';
import { folderWith } from '../support/project';
import { ROOT, run, TARBALL } from './support/installs';

const ENVIRONMENT = path.join(ROOT, 'tests/integration/environments/yarn');
const YARN = path.join(ENVIRONMENT, 'node_modules/@yarnpkg/cli-dist/bin/yarn.js');

it("reads a package's JavaScript out of Yarn Plug'n'Play's archives", () => {
  installPinned(ENVIRONMENT);
  const folder = folderWith({
    'package.json': {
      name: 'app',
      dependencies: {
        '@lumino/widgets': '2.11.0',
        '@typescript-eslint/parser': '8.74.0',
        eslint: '10.17.0',
        'eslint-plugin-inheritance': `file:${TARBALL}`,
        typescript: '6.0.3',
      },
    },
    'yarn.lock': '',
    'eslint.config.cjs':
      "module.exports = [require('eslint-plugin-inheritance').configs.recommended];",
    'panel.mjs': `
      import { Widget } from '@lumino/widgets';
      export class Panel extends Widget {
        dispose() {
          this.rows = [];
        }
      }`,
  });
  // Yarn does not read npm's settings.
  const registry = run(ROOT, 'npm', ['config', 'get', 'registry']).stdout.trim();
  const yarn = (...args) =>
    run(folder, process.execPath, [YARN, ...args], {
      YARN_NPM_REGISTRY_SERVER: registry,
      YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
      YARN_GLOBAL_FOLDER: path.join(folder, '.yarn/global'),
      YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
      YARN_ENABLE_SCRIPTS: 'false',
      YARN_ENABLE_TELEMETRY: 'false',
    });
  expect(yarn('install')).toMatchObject({ status: 0 });
  expect(yarn('eslint', 'panel.mjs').output).toMatch(/3:3 .*`Widget`.*require-super-init/);
});
