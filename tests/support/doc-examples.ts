import fs from 'node:fs';

export function readPage(file) {
  return fs.readFileSync(new URL(`../../${file}`, import.meta.url), 'utf8');
}

/**
 * Each code block of a page, with the heading above it and the options on its fence. Blocks that
 * name a `file` are one example, in which the last is linted and the others are its `files`.
 */
export function examplesIn(page) {
  return page.split(/^#+ /m).flatMap((section) => {
    const blocks = Array.from(
      section.matchAll(/^```(ts|js)(?: options=(.*)| file=(.*))?\n([^]*?)^```$/gm),
      ([, language, options, file, code]) => ({
        heading: section.split('\n', 1)[0],
        file: file ?? `case.${language}`,
        options: options ? [JSON.parse(options)] : [],
        code,
      }),
    );
    const others = blocks.filter(({ file }) => !file.startsWith('case.')).slice(0, -1);
    const files = Object.fromEntries(others.map(({ file, code }) => [file, code]));
    return blocks.filter((block) => !others.includes(block)).map((block) => ({ ...block, files }));
  });
}
