import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import prettier from 'prettier';

/**
 * Writes rows of cells, headings first, between the markers of the table `name` in a page of docs/.
 * With `--check` on the command line, it fails instead if the table is out of date.
 */
export async function writeTable(page, name, rows) {
  const filepath = fileURLToPath(new URL(`../docs/${page}`, import.meta.url));
  const marker = (end) => `<!-- ${end} generated ${name} table -->`;
  const region = new RegExp(`(?<=${marker('begin')})[^]*(?=${marker('end')})`);
  const current = fs.readFileSync(filepath, 'utf8');
  if (!region.test(current)) throw new Error(`docs/${page} lacks ${marker('begin')} or its end.`);
  const [headings, ...body] = rows;
  const table = [headings, headings.map(() => '-'), ...body]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
  const wanted = await prettier.format(
    current.replace(region, () => `\n\n${table}\n\n`),
    { ...(await prettier.resolveConfig(filepath)), filepath },
  );

  if (!process.argv.includes('--check')) fs.writeFileSync(filepath, wanted);
  else if (wanted !== current) {
    console.error(`The ${name} table in docs/${page} is out of date. Run \`npm run docs\`.`);
    process.exitCode = 1;
  }
}
