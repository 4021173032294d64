import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** Outside the checkout, so that no import in the corpus resolves to our own `node_modules`. */
export const CACHE = path.join(fs.realpathSync(os.tmpdir()), 'eslint-plugin-inheritance-corpus');

/** A folder that `fill` writes once for each `recipe`. It appears whole or not at all. */
export function cachedFolder(name, recipe, fill) {
  const hash = createHash('sha256').update(JSON.stringify(recipe)).digest('hex').slice(0, 8);
  const folder = path.join(CACHE, `${name}-${hash}`);
  if (fs.existsSync(folder)) return folder;
  fs.mkdirSync(CACHE, { recursive: true });
  const draft = fs.mkdtempSync(`${folder}-draft-`);
  try {
    fill(draft);
    // Another run may have been quicker.
    if (!fs.existsSync(folder)) fs.renameSync(draft, folder);
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

/** Makes a folder a package that depends on `name@version` pins. None of their scripts runs. */
export function installPackages(folder, packages) {
  const dependencies = Object.fromEntries(packages.map((pin) => pin.split(/(?<=.)@/)));
  const manifest = { name: 'app', private: true, dependencies };
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify(manifest));
  if (packages.length === 0) return;
  execSync(
    'npm install --ignore-scripts --legacy-peer-deps --no-audit --no-fund --loglevel=error',
    {
      cwd: folder,
      stdio: ['ignore', 'ignore', 'inherit'],
    },
  );
}
