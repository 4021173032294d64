import { checkOf } from './checks.mjs';

/** What a verdict counts as. One that leaves the choice to the maintainer counts as nothing. */
function outcomeOf(verdict) {
  if (!verdict) return 'unjudged';
  if (verdict.expect) return { stay: 'bug', go: 'needless' }[verdict.expect];
  return verdict.verdict === 'bug' ? 'bug' : 'needless';
}

/**
 * For each check and config, the repositories with each outcome. A code base is
 * `{ repo, reports, verdicts }`, or `{ repo, reports, isFixed }` where a fix removed the reports.
 */
export function ledgerOf(codeBases) {
  const ledger = {};
  for (const { repo, reports, verdicts, isFixed } of codeBases) {
    for (const report of reports) {
      const isAbout = ({ place, rule }) => place === report.place && rule === report.rule;
      const outcome = isFixed ? 'bug' : outcomeOf(verdicts.find(isAbout));
      if (!outcome) continue;
      const record = ((ledger[checkOf(report)] ??= {})[report.config] ??= {});
      record[outcome] = [...new Set(record[outcome]).add(repo)].sort();
    }
  }
  return ledger;
}
