// Counts the commits of a repository that empty the cache of `eslint --cache`.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import plugin from '../dist/index.js';

const [repository, count = '100'] = process.argv.slice(2);
if (!repository) throw new Error('Usage: node scripts/cache-share.mjs REPOSITORY [COMMITS]');

const git = (...args) => execFileSync('git', args, { encoding: 'utf8', stdio: 'pipe' }).trim();
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cache-share-'));
try {
  git('clone', '--shared', '--no-checkout', repository, folder);
  process.chdir(folder);
  const log = git('rev-list', '--first-parent', '--reverse', `-n${Number(count) + 1}`, 'HEAD');
  const [first, ...commits] = log.split('\n');
  const keyAt = async (commit) => {
    git('checkout', '--force', commit);
    return plugin.version;
  };
  let key = await keyAt(first);
  const tally = { commits: commits.length, emptied: 0, byConfigsOrPackages: 0 };
  for (const commit of commits) {
    const before = key;
    key = await keyAt(commit);
    if (key === before) continue;
    tally.emptied++;
    const changed = git('diff', '--name-only', `${commit}^`, commit);
    if (/(?:package\.json|lock(?:\.json|\.yaml)?|[jt]sconfig.*\.json)$/m.test(changed))
      tally.byConfigsOrPackages++;
  }
  console.log(commits.at(-1), tally);
} finally {
  process.chdir(os.tmpdir());
  fs.rmSync(folder, { recursive: true, force: true });
}
