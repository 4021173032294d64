// Lints the corpus and compares the reports with corpus/verdicts.json.
// Usage: npm run corpus -- [--strict] [--list] [--only source|typings] [library ...]
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { LIBRARIES, LINTED } from './libraries.mjs';
import { lintLibrary } from './lint.mjs';
import { CORPUS, prepareCorpus } from './prepare.mjs';
import { reportSaver } from './saved-reports.mjs';

const { values, positionals } = parseArgs({
  options: { strict: { type: 'boolean' }, list: { type: 'boolean' }, only: { type: 'string' } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !LINTED.includes(name));
if (unknown)
  throw new Error(`No library "${unknown}" in the corpus. It has: ${LINTED.join(', ')}.`);

prepareCorpus();
const verdicts = JSON.parse(fs.readFileSync(path.join(CORPUS, 'verdicts.json'), 'utf8'));
const config = values.strict ? 'strict' : 'recommended';
const save = reportSaver('libraries');
const onlyLists = values.list ?? values.strict;
const idOf = ({ place, rule }) => `${place} ${rule}`;
const tally = {};
let differences = 0;

for (const library of positionals.length > 0 ? positionals : LINTED) {
  const { packages, uses } = LIBRARIES[library];
  const hasSiblings = uses ?? (packages.length > 1 || packages[0].endsWith('*'));
  const runs = hasSiblings ? ['source', 'typings'] : ['source'];
  for (const dependencies of runs.filter((each) => each === (values.only ?? each))) {
    const all = lintLibrary(library, dependencies);
    if (dependencies === 'source') save(library, all);
    const reports = all.filter((report) => report.config === config);
    console.log(`${library}, dependencies as ${dependencies}: ${reports.length} reports`);
    if (onlyLists) {
      for (const report of reports) console.log(`  ${idOf(report)}: ${report.message}`);
      continue;
    }
    const expected = (verdicts[library] ?? []).filter(
      ({ only = dependencies }) => only === dependencies,
    );
    for (const report of reports) {
      const index = expected.findIndex((each) => idOf(each) === idOf(report));
      const [{ verdict, only } = {}] = index < 0 ? [] : expected.splice(index, 1);
      if (!verdict) {
        differences++;
        console.log(`  new: ${idOf(report)}: ${report.message}`);
      } else if (dependencies === (only ?? 'source')) {
        (tally[report.rule] ??= { bug: 0, intended: 0, false: 0 })[verdict]++;
      }
    }
    for (const each of expected) console.log(`  gone: ${idOf(each)}`);
    differences += expected.length;
  }
}

if (!onlyLists) {
  console.table(tally);
  console.log(`${differences} differences from corpus/verdicts.json`);
  process.exitCode = differences > 0 ? 1 : 0;
}
