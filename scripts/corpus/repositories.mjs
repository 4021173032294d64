import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { CACHE } from './cache.mjs';

const SCRIPT_OR_MANIFEST = /\.[cm]?[jt]sx?$|\/package\.json$/;

function git(folder, args, input) {
  return execFileSync('git', ['-C', folder, ...args], {
    input,
    maxBuffer: Infinity,
    stdio: 'pipe',
    env: { ...process.env, GIT_TERMINAL_PROMPT: '0' },
  });
}

function holds(folder, revision) {
  try {
    git(folder, ['cat-file', '-e', `${revision}^{tree}`]);
    return true;
  } catch {
    return false;
  }
}

/**
 * A git directory that holds a revision: a commit, or with `^` its parent. It is the one in the
 * folder `clones`, which is only read, or else one that fetches the commit from GitHub.
 */
function cloneWith({ repo, revision }, clones) {
  const folder = path.resolve(clones ?? path.join(CACHE, 'clones'), repo.replace('/', '+'), 'repo');
  const exists = fs.existsSync(folder);
  if (exists && holds(folder, revision)) return folder;
  if (clones) {
    throw new Error(exists ? `${folder} lacks ${revision}.` : `No clone of ${repo} at ${folder}.`);
  }
  fs.mkdirSync(folder, { recursive: true });
  git(folder, ['init', '--bare']);
  const commit = revision.replace('^', '');
  try {
    git(folder, [
      'fetch',
      '--depth=2',
      `https://github.com/${repo}.git`,
      `${commit}:refs/pinned/${commit}`,
    ]);
  } catch (cause) {
    throw new Error(`Cannot fetch ${commit} of ${repo}: ${String(cause.stderr).trim()}`, { cause });
  }
  return folder;
}

export function readFileAt(source, file, clones) {
  return git(cloneWith(source, clones), ['show', `${source.revision}:${file}`]).toString();
}

/** Writes the scripts and manifests of a revision into `target`, without those that match `omit`. */
export function unpack({ repo, revision, dirs = [], omit }, target, clones) {
  const folder = cloneWith({ repo, revision }, clones);
  const files = git(folder, ['ls-tree', '-r', '-z', revision, '--', ...dirs])
    .toString()
    .split('\0')
    // Other modes are links and submodules.
    .filter((entry) => entry.startsWith('100'))
    .map((entry) => ({ id: entry.split(/\s/)[2], name: entry.slice(entry.indexOf('\t') + 1) }))
    .filter(({ name }) => SCRIPT_OR_MANIFEST.test(name) && !omit?.test(name))
    .filter(({ name }) => !name.split('/').includes('node_modules'));

  const request = files.map(({ id }) => `${id}\n`).join('');
  let rest = git(folder, ['cat-file', '--batch=%(objectsize)'], request);
  for (const { name } of files) {
    const header = rest.subarray(0, rest.indexOf('\n')).toString();
    rest = rest.subarray(header.length + 1);
    // A clone may have been made without its largest files.
    if (header.endsWith('missing')) continue;
    const file = path.join(target, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, rest.subarray(0, Number(header)));
    rest = rest.subarray(Number(header) + 1);
  }
}
