#!/usr/bin/env node
import path from 'node:path';
import { parseArgs } from 'node:util';
import { filesToLint } from './changed-files';
import { runLinter, splitCommand } from './run-command';

const USAGE = 'Usage: inheritance-affected [--since REF] [--run COMMAND] [FILE...]';

const HELP = `${USAGE}

Prints the other files that a change to the given ones can break, one a line:
those that inherit from their classes or mixins, and those that use a member
which these classes hide or make final. Files whose deletion or renaming is
staged in git count as given.

  --since REF    Take all that changed since the merge base of REF and HEAD,
                 and also list the scripts among it.
  --run COMMAND  Run the command on the listed files, and exit with its code.
                 It runs without a shell, and not at all if there are none.
  -h, --help     Show this text.`;

function main(): number {
  const { values, positionals } = parseArgs({
    options: {
      since: { type: 'string' },
      run: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
    allowPositionals: true,
  });
  if (values.help) {
    console.log(HELP);
    return 0;
  }
  const command = values.run === undefined ? undefined : splitCommand(values.run);
  const files = filesToLint(positionals, process.cwd(), values.since).map((file) =>
    // A command would take `-a.ts` for a flag.
    path.relative('', file).replace(/^-/, './-'),
  );
  if (command) return runLinter(command, files);
  for (const file of files) console.log(file);
  return 0;
}

try {
  process.exitCode = main();
} catch (error) {
  const cause = error instanceof Error ? error.message : String(error);
  console.error(`inheritance-affected: ${cause}\n${USAGE}`);
  process.exitCode = 2;
}
