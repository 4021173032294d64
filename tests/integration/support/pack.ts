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

function installNode24(prefix) {
  const from = ['--override-channels', '--channel', 'conda-forge'];
  try {
    execFileSync('micromamba', ['create', '--yes', '--prefix', prefix, ...from, 'nodejs=24']);
  } catch (cause) {
    throw new Error('micromamba could not install Node.js 24. Set NODE_24 to its binary.', {
      cause,
    });
  }
  return path.join(prefix, 'bin/node');
}

/** Packs the built plugin, and installs it beside each pinned set of tools, outside the checkout. */
export default function setup(project) {
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'inheritance-installs-')));
  const node24 = process.env.NODE_24 ?? installNode24(path.join(home, 'node-24'));
  npm(ROOT, 'pack', '--pack-destination', home);
  const tarball = path.join(
    home,
    fs.readdirSync(home).find((name) => name.endsWith('.tgz')),
  );
  for (const name of ['eslint-8', 'eslint-9', 'eslint-10', 'tools']) {
    const folder = path.join(home, name);
    fs.cpSync(path.join(ROOT, 'tests/integration/environments', name), folder, { recursive: true });
    npm(folder, 'ci', '--ignore-scripts');
    npm(folder, 'install', '--ignore-scripts', tarball);
  }
  project.provide('installs', { home, tarball, node24 });
  return () => fs.rmSync(home, { recursive: true, force: true });
}
