// Checks that a file linted alone, in a new process, gets the same reports as in a whole run.
// Usage: npm run corpus:alone -- [--clones DIR] [--only REGEX] [--strict] [--sample N] [--seed TEXT]
import { createHash } from 'node:crypto';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { APPLICATIONS, lintApplication, prepareApplication } from './applications.mjs';
import { select } from './data.mjs';

const { values } = parseArgs({
  options: {
    clones: { type: 'string' },
    only: { type: 'string' },
    strict: { type: 'boolean' },
    sample: { type: 'string', default: '3' },
    seed: { type: 'string', default: '1' },
  },
});
if (!/^\d+$/.test(values.sample)) throw new Error(`--sample takes a number, not ${values.sample}.`);

function sampleOf(files) {
  const rankOf = (file) => createHash('sha256').update(`${values.seed} ${file}`).digest('hex');
  return files
    .toSorted((one, other) => (rankOf(one) < rankOf(other) ? -1 : 1))
    .slice(0, Number(values.sample));
}

const fileOf = ({ place }) => place.replace(/:\d+$/, '');
const describe = ({ place, rule, message, hasAutofix }) =>
  `${place} ${rule}${hasAutofix ? ' (autofix)' : ''}: ${message}`;
const total = { files: 0, differing: 0 };

for (const application of select(APPLICATIONS, values.only, ({ name }) => [name])) {
  const { folder, files } = prepareApplication(application, values.clones);
  const config = values.strict ? 'strict' : 'recommended';
  const lint = (linted) => lintApplication({ folder, files: linted, config, untyped: true });
  const whole = await lint(files);
  const reported = new Set(whole.map(fileOf));
  const others = files
    .map((file) => path.relative(folder, file).replaceAll('\\', '/'))
    .filter((file) => !reported.has(file));
  const sample = sampleOf(others);
  console.log(`${application.name}: ${reported.size} files with a report, ${sample.length} others`);
  for (const file of [...reported, ...sample]) {
    const expected = whole.filter((report) => fileOf(report) === file).map(describe);
    const alone = (await lint([file])).map(describe);
    total.files++;
    if (alone.join('\n') === expected.join('\n')) continue;
    total.differing++;
    for (const line of expected) console.log(`  in the whole run: ${line}`);
    for (const line of alone) console.log(`  alone: ${line}`);
  }
}

console.log(`${total.differing} of ${total.files} files get other reports alone`);
process.exitCode = total.differing > 0 ? 1 : 0;
