// Checks that the quick path passes no file that has a report on the whole program, and prints how
// often it falls back. With --sample, it tries the files with a report, and so many others.
// Usage: npm run corpus:quick -- [--clones DIR] [--only REGEX] [--jobs N] [--sample N] [--verbose]
import { parseArgs } from 'node:util';
import { APPLICATIONS, prepareApplication } from './applications.mjs';
import { CONFIGS, select, share } from './data.mjs';
import { forEachInParallel, inNewProcess } from './processes.mjs';

const { values } = parseArgs({
  options: {
    clones: { type: 'string' },
    only: { type: 'string' },
    jobs: { type: 'string', default: '1' },
    sample: { type: 'string' },
    verbose: { type: 'boolean' },
  },
});
if (!/^\d+$/.test(values.sample ?? '0'))
  throw new Error(`--sample takes a number, not ${values.sample}.`);

/** How the files fared under each config. One with a report has to fall back. */
function summaryOf(outcomes) {
  const parts = CONFIGS.map((config) => {
    const own = outcomes.filter((each) => each.config === config);
    const clean = own.filter(({ hasReport }) => !hasReport);
    const fallBacks = share(clean.filter(({ reason }) => reason).length, clean.length);
    return `${config}: ${own.length - clean.length} files with a report, and ${fallBacks} others fall back`;
  });
  return `${outcomes.flatMap(({ lost }) => lost).length} lost; ${parts.join('; ')}`;
}

const all = [];
const applications = select(APPLICATIONS, values.only, ({ name }) => [name]);
await forEachInParallel(applications, values.jobs, async (application) => {
  const { folder, files } = prepareApplication(application, values.clones);
  const task = { folder, files, sample: Number(values.sample ?? files.length) };
  const outcomes = await inNewProcess('lint-quickly.mjs', task, folder);
  all.push(...outcomes);
  console.log(`${application.name}: ${summaryOf(outcomes)}`);
  for (const { config, file, hasReport, reason, lost } of outcomes) {
    for (const rule of lost) console.log(`  LOST ${config} ${file} ${rule}`);
    if (values.verbose && reason && !hasReport) console.log(`  ${config} ${file} ${reason}`);
  }
});
console.log(`all: ${summaryOf(all)}`);
process.exitCode = all.some(({ lost }) => lost.length > 0) ? 1 : 0;
