import path from 'node:path';
import spawn from 'cross-spawn';
import { entriesInFolder, foldersAbove, readUnwatched } from '../program';
import { remember } from '../util';

/** Half of what cmd.exe takes, and of the least that POSIX systems take with the environment. */
const MAX_BYTES = process.platform === 'win32' ? 4_000 : 64_000;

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
      room = MAX_BYTES;
    }
    batches.at(-1)?.push(file);
    room -= size;
  }
  return batches;
}

/** Runs a command as often as the limit on arguments demands, and gives its highest exit code. */
function runOnFiles([program = '', ...args]: string[], files: string[]): number {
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

const FLAT_CONFIG = /^eslint\.config\.[cm]?[jt]s$/;
const NAMES_CONFIG = /^(?:-c|--config(?:=.*)?|--no-config-lookup|--no-eslintrc)$/;

/** The user did not choose these files, so one that the linter does not cover must not fail it. */
export function runLinter(command: string[], files: string[]): number {
  const runs = (name: RegExp): boolean => command.some((word) => name.test(path.parse(word).name));
  if (runs(/^oxlint$/)) {
    // oxlint refuses a path with `..`.
    const paths = files.map((file) => (file.startsWith('..') ? path.resolve(file) : file));
    return runOnFiles(withFlag(command, '--no-error-on-unmatched-pattern'), paths);
  }
  if (!runs(/^eslint(?:_d)?$/)) return runOnFiles(command, files);
  const namesConfig = command.some((word) => NAMES_CONFIG.test(word));
  const covered = files.filter((file) => namesConfig || eslintConfigsAbove(file).length > 0);
  // ESLint 8 has the flag only with a flat config.
  const isFlat =
    process.env.ESLINT_USE_FLAT_CONFIG !== 'false' &&
    covered.some((file) => eslintConfigsAbove(file).includes('flat'));
  return runOnFiles(isFlat ? withFlag(command, '--no-warn-ignored') : command, covered);
}

function withFlag(command: string[], flag: string): string[] {
  return command.includes(flag) ? command : [...command, flag];
}

const configByFolder = new Map<string, 'eslintrc' | 'flat' | undefined>();

function eslintConfigsAbove(file: string): ('eslintrc' | 'flat')[] {
  return [...foldersAbove(path.resolve(file))].flatMap(
    (folder) =>
      remember(configByFolder, folder, () => {
        const names = entriesInFolder(folder).map(({ name }) => name);
        if (names.some((name) => FLAT_CONFIG.test(name))) return 'flat';
        const manifest = readUnwatched(path.join(folder, 'package.json')) ?? '';
        const hasOld = names.some((name) => name.startsWith('.eslintrc'));
        return hasOld || manifest.includes('"eslintConfig"') ? 'eslintrc' : undefined;
      }) ?? [],
  );
}
