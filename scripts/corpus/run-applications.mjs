// Lints the pinned applications and compares the reports with corpus/application-verdicts.json.
// Usage: npm run corpus:applications -- [--clones DIR] [--sample NAME] [--only REGEX] [--jobs N] [--untyped] [--strict] [--list] [--autofixes N]
import { parseArgs } from 'node:util';
import { applicationsOf, lintApplication, prepareApplication } from './applications.mjs';
import { readCorpusFile, select, share, shuffled } from './data.mjs';
import { forEachInParallel } from './processes.mjs';
import { reportSaver } from './saved-reports.mjs';

const { values } = parseArgs({
  options: {
    clones: { type: 'string' },
    sample: { type: 'string' },
    only: { type: 'string' },
    jobs: { type: 'string', default: '1' },
    untyped: { type: 'boolean' },
    strict: { type: 'boolean' },
    list: { type: 'boolean' },
    autofixes: { type: 'string', default: '0' },
  },
});

if (!/^\d+$/.test(values.autofixes))
  throw new Error(`--autofixes takes a number, not ${values.autofixes}.`);

const save = reportSaver('applications', values.sample);

async function lint(application) {
  const prepared = prepareApplication(application, values.clones);
  const reports = await lintApplication({ ...prepared, untyped: values.untyped });
  if (!values.untyped) save(application.name, reports);
  return reports
    .filter(({ config }) => config === (values.strict ? 'strict' : 'recommended'))
    .map((report) => ({ ...report, folder: prepared.folder }));
}

/** What is not as the verdicts want it. A verdict is about a line, whichever rule reports it. */
function* problemsIn(reports, verdicts) {
  for (const report of reports) {
    const { verdict } = report;
    if (!verdict) yield { problem: 'new', ...report };
    if (verdict?.expect === 'go' && report.isError)
      yield { problem: 'noise', ...report, isKnown: verdict.known };
    if (verdict?.fixHarms && report.hasAutofix) yield { problem: 'harmful autofix', ...report };
  }
  for (const { place, rule, kind, expect, known } of verdicts) {
    if (expect !== 'stay' || reports.some((report) => report.place === place)) continue;
    yield { problem: 'lost bug', place, rule, message: kind, isKnown: known };
  }
}

const describe = ({ place, rule, message }) => `${place} ${rule}: ${message}`;
const verdictsByApplication = readCorpusFile('application-verdicts.json', values.sample);
const onlyLists = values.list ?? values.strict;
const all = { reports: [], problems: [] };

const applications = select(applicationsOf(values.sample), values.only, ({ name }) => [name]);
await forEachInParallel(applications, values.jobs, async (application) => {
  const verdicts = verdictsByApplication[application.name] ?? [];
  const reports = (await lint(application)).map((report) => ({
    ...report,
    verdict: verdicts.find(({ place }) => place === report.place),
  }));
  console.log(`${application.name}: ${reports.length} reports`);
  if (onlyLists) {
    for (const report of reports) console.log(`  ${describe(report)}`);
    return;
  }
  // Reports of one kind in one code base have one cause.
  const causeOf = ({ rule, verdict }) =>
    [application.name, rule, verdict?.verdict, verdict?.kind].join();
  all.reports.push(...reports.map((report) => ({ ...report, cause: causeOf(report) })));
  for (const each of problemsIn(reports, verdicts)) {
    console.log(`  ${each.problem}${each.isKnown ? ' (known)' : ''}: ${describe(each)}`);
    all.problems.push(each);
  }
});

if (!onlyLists) {
  const fixed = all.reports.filter(({ hasAutofix }) => hasAutofix);
  for (const each of shuffled(fixed, '1').slice(0, Number(values.autofixes)))
    console.log(`\nIn ${each.folder}, ${describe(each)}\n${each.patch}`);
  const tally = {};
  for (const { rule, verdict } of all.reports) {
    (tally[rule] ??= { bug: 0, intended: 0, false: 0, new: 0 })[verdict?.verdict ?? 'new']++;
  }
  console.table(tally);
  const bugs = all.reports.filter(({ verdict }) => verdict?.verdict === 'bug');
  console.log(`Reports that are bugs: ${share(bugs.length, all.reports.length)}`);
  const causes = new Map(all.reports.map((each) => [each.cause, each.verdict?.verdict]));
  const causesThatAreBugs = [...causes.values()].filter((verdict) => verdict === 'bug');
  console.log(`Causes that are bugs: ${share(causesThatAreBugs.length, causes.size)}`);
  const errors = all.reports.filter(({ isError }) => isError);
  console.log(
    `Errors that are bugs: ${share(errors.filter((each) => bugs.includes(each)).length, errors.length)}`,
  );
  const needless = all.reports.filter(({ verdict }) => verdict?.expect === 'go');
  for (const [name, some] of Object.entries({
    Reports: all.reports,
    Bugs: bugs,
    'Needless reports': needless,
  }))
    console.log(
      `${name} with an autofix: ${share(some.filter(({ hasAutofix }) => hasAutofix).length, some.length)}`,
    );
  for (const name of ['new', 'lost bug', 'noise', 'harmful autofix']) {
    console.log(`${name}: ${all.problems.filter(({ problem }) => problem === name).length}`);
  }
  const differences = all.problems.filter(({ isKnown }) => !isKnown).length;
  console.log(`${differences} differences from the verdicts`);
  process.exitCode = differences > 0 ? 1 : 0;
}
