/** The check that a report counts for. One that cites a preset is that preset's guess. */
function checkOf({ rule, messageId, message }) {
  const preset = /\(the ([\w-]+) preset\)/.exec(message)?.[1];
  return preset ? `preset/${preset}` : `${rule}/${messageId}`;
}

/** What a verdict counts as. One that leaves the choice to the maintainer counts as nothing. */
function outcomeOf(verdict) {
  if (!verdict) return 'unjudged';
  if (verdict.expect) return { stay: 'bug', go: 'needless' }[verdict.expect];
  return verdict.verdict === 'bug' ? 'bug' : 'needless';
}

/**
 * For each check of `recommended`, the repositories with each outcome. A code base is
 * `{ repo, reports, verdicts }`, or `{ repo, reports, isFixed }` where a fix removed the reports.
 */
export function ledgerOf(codeBases) {
  const ledger = {};
  for (const { repo, reports, verdicts, isFixed } of codeBases) {
    for (const report of reports.filter(({ config }) => config === 'recommended')) {
      const isAbout = ({ place, rule }) => place === report.place && rule === report.rule;
      const outcome = isFixed ? 'bug' : outcomeOf(verdicts.find(isAbout));
      if (!outcome) continue;
      const record = (ledger[checkOf(report)] ??= {});
      record[outcome] = [...new Set(record[outcome]).add(repo)].sort();
    }
  }
  return ledger;
}

/** What the plugin exists for stays on by default, however it is received. */
const MAIN_PATTERN =
  /^(?:no-override-final|prefer-composition-over-deletion)\/|^no-hidden-member-access\/(?!private)/;

/** The checks that are needless in at least three repositories, and in over twice as many as they help. */
export function noisyChecksIn(ledger) {
  return Object.keys(ledger).filter((check) => {
    const { bug = [], needless = [] } = ledger[check];
    return needless.length >= 3 && needless.length > 2 * bug.length && !MAIN_PATTERN.test(check);
  });
}
