// Works out corpus/ledger.json from the verdicts and the reports that the three corpus runs saved.
// Usage: npm run corpus:ledger
import fs from 'node:fs';
import { APPLICATIONS } from './applications.mjs';
import { readCorpusFile } from './data.mjs';
import { FIXES } from './fixes.mjs';
import { ledgerOf, noisyChecksIn } from './ledger.mjs';
import { LIBRARIES, LINTED } from './libraries.mjs';
import { currentBuild, savedReports } from './saved-reports.mjs';

const onApplications = readCorpusFile('application-verdicts.json');
const onLibraries = readCorpusFile('verdicts.json');
const PARTS = [
  {
    part: 'applications',
    command: 'corpus:applications',
    items: APPLICATIONS.map(({ name, repo }) => ({ name, repo, verdicts: onApplications[name] })),
  },
  {
    part: 'libraries',
    command: 'corpus',
    items: LINTED.map((name) => ({
      name,
      repo: LIBRARIES[name].repo,
      verdicts: onLibraries[name],
    })),
  },
  {
    part: 'fixes',
    command: 'corpus:fixes',
    items: FIXES.map(({ id, repo }) => ({ name: id, repo, isFixed: true })),
  },
];

function codeBasesOf({ part, command, items }) {
  const all = items.map(({ verdicts = [], ...item }) => ({
    ...item,
    verdicts,
    ...savedReports(part, item.name),
  }));
  const missing = all.filter(({ reports }) => !reports).map(({ name }) => name);
  if (missing.length > 0) {
    throw new Error(`No reports are saved for ${missing.join(', ')}. Run \`npm run ${command}\`.`);
  }
  const build = currentBuild();
  const stale = all.filter((each) => each.build !== build).length;
  if (stale > 0) {
    console.warn(
      `${stale} of ${all.length} ${part} were linted by another build. \`npm run ${command}\` renews them.`,
    );
  }
  return all;
}

const ledger = ledgerOf(PARTS.flatMap(codeBasesOf));
const lines = Object.keys(ledger)
  .sort()
  .map((check) => `  ${JSON.stringify(check)}: ${JSON.stringify(ledger[check])}`);
const file = new URL('../../corpus/ledger.json', import.meta.url);
fs.writeFileSync(file, `{\n${lines.join(',\n')}\n}\n`);

const counted = Object.entries(ledger).map(
  ([check, { bug = [], needless = [], unjudged = [] }]) => [
    check,
    { bug: bug.length, needless: needless.length, unjudged: unjudged.length },
  ],
);
console.table(Object.fromEntries(counted.sort()));
console.log(`Noisy: ${noisyChecksIn(ledger).join(', ') || 'none'}`);
