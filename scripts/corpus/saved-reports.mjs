import { createHash } from 'node:crypto';
import fs from 'node:fs';

const ROOT = new URL('../../', import.meta.url);
const fileFor = (part, name) => new URL(`corpus/reports/${part}/${name}.json`, ROOT);

/** Identifies the plugin's build, so that reports from an older one can be told apart. */
export function currentBuild() {
  const hash = createHash('sha256');
  const dist = new URL('dist/', ROOT);
  const scripts = fs.readdirSync(dist).filter((file) => file.endsWith('.js'));
  for (const file of scripts.sort()) hash.update(fs.readFileSync(new URL(file, dist)));
  return hash.digest('hex');
}

/**
 * A function that keeps one code base's reports for the ledger. `part` is a part of the corpus.
 * Those of a `sample` are kept apart, where the ledger does not look.
 */
export function reportSaver(part, sample) {
  const build = currentBuild();
  return (name, reports) => {
    const file = fileFor(sample ? `${sample}/${part}` : part, name);
    fs.mkdirSync(new URL('.', file), { recursive: true });
    fs.writeFileSync(file, JSON.stringify({ build, reports }));
  };
}

/** `{ build, reports }`, or `undefined` if no run has saved any. */
export function savedReports(part, name) {
  const file = fileFor(part, name);
  return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : undefined;
}
