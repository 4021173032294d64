import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

/** Installs a folder's lock file, unless that very lock is installed already. Runs no scripts. */
export function installPinned(folder) {
  const lock = fs.readFileSync(path.join(folder, 'package-lock.json'), 'utf8');
  const stamp = path.join(folder, 'node_modules', '.installed-lock');
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === lock) return false;
  execSync('npm ci --ignore-scripts --legacy-peer-deps --omit=optional', {
    cwd: folder,
    stdio: ['ignore', process.stderr, process.stderr],
  });
  fs.writeFileSync(stamp, lock);
  return true;
}
