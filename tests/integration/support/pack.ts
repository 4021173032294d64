import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const ROOT = path.resolve(import.meta.dirname, '../../..');
const npm = (cwd, ...args) =>
  execFileSync('npm', [...args, '--no-audit', '--no-fund'], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
  });

/** Packs the built plugin, and installs it beside each pinned set of tools, outside the checkout. */
export default function setup(project) {
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'inheritance-installs-')));
  npm(ROOT, 'pack', '--pack-destination', home);
  const tarball = path.join(home, fs.readdirSync(home)[0]);
  for (const name of ['eslint-8', 'eslint-9', 'eslint-10', 'tools', 'node-24']) {
    const folder = path.join(home, name);
    fs.cpSync(path.join(ROOT, 'tests/integration/environments', name), folder, { recursive: true });
    // The `node` package gets its binary in an install script.
    npm(folder, 'ci', `--ignore-scripts=${name !== 'node-24'}`);
    if (name !== 'node-24') npm(folder, 'install', '--ignore-scripts', tarball);
  }
  project.provide('installs', { home, tarball });
  return () => fs.rmSync(home, { recursive: true, force: true });
}
