// Counts the real bugs of corpus/fixes.json that the plugin catches: the faulty member has a report
// before the maintainers' fix, and not after it.
// Usage: npm run corpus:fixes -- [--clones DIR] [--sample NAME] [--only REGEX] [--jobs N] [--list]
import { parseArgs } from 'node:util';
import { CONFIGS_FOR_FIXES, select, share } from './data.mjs';
import { fixesOf } from './fixes.mjs';
import { forEachInParallel, inNewProcess } from './processes.mjs';
import { reportSaver } from './saved-reports.mjs';

const { values } = parseArgs({
  options: {
    clones: { type: 'string' },
    sample: { type: 'string' },
    only: { type: 'string' },
    jobs: { type: 'string', default: '1' },
    list: { type: 'boolean' },
  },
});

const selected = select(fixesOf(values.sample), values.only, ({ id, kind, group = kind }) => [
  id,
  kind,
  group,
]);
const repos = [...new Set(selected.map(({ repo }) => repo))];
const save = reportSaver('fixes', values.sample);
const results = [];
const catches = (name, cured) => cured.some(({ config }) => config === name);

await forEachInParallel(repos, values.jobs, async (repo) => {
  const fixes = selected.filter((fix) => fix.repo === repo);
  const answers = await inNewProcess('lint-fixes.mjs', { fixes, clones: values.clones }, repo);
  for (const [index, cured] of answers.entries()) {
    const fix = fixes[index];
    save(fix.id, cured);
    results.push(cured);
    const outcome = CONFIGS_FOR_FIXES.find((config) => catches(config, cured)) ?? 'missed';
    console.log(
      `${outcome.padEnd(11)} ${fix.id} ${fix.class}.${fix.members[0]} (${fix.group ?? fix.kind})`,
    );
    if (!values.list) continue;
    for (const text of new Set(cured.map(({ message }) => message))) console.log(`  ${text}`);
  }
});

for (const config of CONFIGS_FOR_FIXES) {
  const caught = results.filter((cured) => catches(config, cured));
  console.log(`Real bugs that ${config} catches: ${share(caught.length, selected.length)}`);
}
