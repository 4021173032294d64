import fs from 'node:fs';
import { readPage } from '../../support/doc-examples';

const PAGES = [
  'README.md',
  ...fs
    .readdirSync(new URL('../../../docs', import.meta.url), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** Every code block of the docs. `file` is what its fence says after `file=`. */
const SNIPPETS = PAGES.flatMap((page) =>
  Array.from(readPage(page).matchAll(/^```(\w+)(.*)\n([^]*?)^```$/gm), (match) => ({
    place: `${page}:${match.input.slice(0, match.index).split('\n').length}`,
    language: match[1],
    file: /\bfile=(\S+)/.exec(match[2])?.[1],
    code: match[3],
  })),
);

/** Whole flat configs, and one around each `settings` that stands alone. */
export const ESLINT_CONFIGS = SNIPPETS.filter(({ language }) => language === 'js')
  .map(({ place, code }) => ({
    place,
    code: code.startsWith('const settings =') ? `${code}export default [{ settings }];` : code,
  }))
  .filter(({ code }) => /^export default (?:\[|defineConfig)/m.test(code));

export function namedSnippet(name) {
  return SNIPPETS.find(({ file }) => file === name).code;
}

export function snippetWith(text) {
  return SNIPPETS.find(({ code }) => code.includes(text)).code;
}
