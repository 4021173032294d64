import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Runs one of the tasks of measure.mjs in a new process. */
export function measure(name, task) {
  const script = fileURLToPath(new URL('measure.mjs', import.meta.url));
  const args = ['--expose-gc', '--max-old-space-size=6144', script];
  const input = JSON.stringify({ name, ...task });
  return JSON.parse(execFileSync(process.execPath, args, { input }));
}

export function hasSubclass(file) {
  return /\bclass \w+[^{]*\bextends\b/.test(fs.readFileSync(file, 'utf8'));
}

export function evenlySpread(files, count) {
  const indexes = Array.from({ length: count }, (_, nth) => ((nth + 0.5) * files.length) / count);
  return indexes.flatMap((index) => files[Math.floor(index)] ?? []);
}
