// Writes the ledger's table in docs/accuracy.md. With --check, fails if it is out of date.
import { writeTable } from '../generated-table.mjs';
import { CHECKS, recordOf, STATUSES } from './checks.mjs';
import { readCorpusFile } from './data.mjs';

const ledger = readCorpusFile('ledger.json');
const rows = Object.entries(CHECKS)
  .filter(([, status]) => status !== 'suggestion')
  .map(([check, status]) => {
    const config = STATUSES[status];
    const { bug, needless, unjudged } = recordOf(check, ledger);
    const counts = [bug, needless, unjudged].map((repos) => (config ? repos.length : ''));
    return [`\`${check}\``, config ?? 'neither', config === 'recommended' ? status : '', ...counts];
  });

await writeTable('accuracy.md', 'ledger', [
  ['Check', 'Config', 'Reason', 'Bug', 'Needless', 'Not judged'],
  ...rows,
]);
