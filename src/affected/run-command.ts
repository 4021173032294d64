import spawn from 'cross-spawn';

/** Half of what cmd.exe takes, and of the least that POSIX systems take with the environment. */
const MOST_BYTES = process.platform === 'win32' ? 4_000 : 64_000;

/** Splits a command at spaces outside quotes. No other syntax of a shell applies. */
export function splitCommand(command: string): string[] {
  const quoted = /"[^"]*"|'[^']*'/g;
  if (/["']/.test(command.replace(quoted, ''))) throw new Error('A quote in --run is not closed.');
  const words = command.match(/(?:"[^"]*"|'[^']*'|\S)+/g);
  if (!words) throw new Error('--run needs a command.');
  return words.map((word) => word.replace(quoted, (text) => text.slice(1, -1)));
}

function batchesOf(files: string[]): string[][] {
  const batches: string[][] = [];
  let room = 0;
  for (const file of files) {
    const size = Buffer.byteLength(file) + 1;
    if (size > room) {
      batches.push([]);
      room = MOST_BYTES;
    }
    batches.at(-1)?.push(file);
    room -= size;
  }
  return batches;
}

/** Runs a command as often as the limit on arguments demands, and gives its highest exit code. */
export function runOnFiles([program = '', ...args]: string[], files: string[]): number {
  let highest = 0;
  for (const batch of batchesOf(files)) {
    const { status, signal, error } = spawn.sync(program, [...args, ...batch], {
      stdio: 'inherit',
    });
    if (error) throw new Error(`Cannot run "${program}": ${error.message}`);
    if (status === null) throw new Error(`"${program}" was ended by ${String(signal)}.`);
    highest = Math.max(highest, status);
  }
  return highest;
}
