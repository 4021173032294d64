import fs from 'node:fs';

/** The configs whose reports every run collects. */
export const CONFIGS = ['recommended', 'strict'];

export function readCorpusFile(name) {
  return JSON.parse(fs.readFileSync(new URL(`../../corpus/${name}`, import.meta.url), 'utf8'));
}

/** The items with a label that `--only` matches. */
export function select(items, only, labelsOf) {
  const pattern = new RegExp(only ?? '');
  const selected = items.filter((item) => labelsOf(item).some((label) => pattern.test(label)));
  if (selected.length > 0) return selected;
  const labels = [...new Set(items.flatMap(labelsOf))];
  throw new Error(`--only ${only} matches none of: ${labels.join(', ')}.`);
}

export function share(part, whole) {
  return `${part} of ${whole}${whole > 0 ? ` (${Math.round((100 * part) / whole)}%)` : ''}`;
}
