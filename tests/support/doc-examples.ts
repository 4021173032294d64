import fs from 'node:fs';

export function readPage(file) {
  return fs.readFileSync(new URL(`../../${file}`, import.meta.url), 'utf8');
}

/** Each code block of a page, with the heading above it and the options on its fence. */
export function examplesIn(page) {
  return page.split(/^#+ /m).flatMap((section) =>
    Array.from(
      section.matchAll(/^```(ts|js)(?: options=(.*))?\n([^]*?)^```$/gm),
      ([, language, options, code]) => ({
        heading: section.split('\n', 1)[0],
        file: `case.${language}`,
        options: options ? [JSON.parse(options)] : [],
        code,
      }),
    ),
  );
}
