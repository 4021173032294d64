import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

/** The configs whose reports every run collects. */
export const CONFIGS = ['recommended', 'strict'];

/** The real fixes are also linted with `recommended` under `infer: "all"`. */
export const CONFIGS_FOR_FIXES = [...CONFIGS, 'infer-all'];

/** A data file of the corpus, or of the sample in its folder `sample`. */
export function readCorpusFile(name, sample = '') {
  const file = path.join(import.meta.dirname, '../../corpus', sample, name);
  if (sample && !fs.existsSync(file)) {
    throw new Error(`--sample ${sample} needs the file corpus/${sample}/${name}.`);
  }
  return JSON.parse(fs.readFileSync(file, 'utf8'));
}

/** The items with a label that `--only` matches. */
export function select(items, only, labelsOf) {
  const pattern = new RegExp(only ?? '');
  const selected = items.filter((item) => labelsOf(item).some((label) => pattern.test(label)));
  if (selected.length > 0) return selected;
  const labels = [...new Set(items.flatMap(labelsOf))];
  throw new Error(`--only ${only} matches none of: ${labels.join(', ')}.`);
}

/** Items with a `place`, in a random order that the seed decides. */
export function shuffled(items, seed) {
  const rankOf = ({ place }) => createHash('sha256').update(`${seed} ${place}`).digest('hex');
  return items.toSorted((one, other) => (rankOf(one) < rankOf(other) ? -1 : 1));
}

export function share(part, whole) {
  return `${part} of ${whole}${whole > 0 ? ` (${Math.round((100 * part) / whole)}%)` : ''}`;
}
