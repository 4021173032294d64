// When to compare what is cached with the disk. That takes a call of the file system for each file
// that was read, so doing it before every file of a long run would take longer than the run.
import { performance } from 'node:perf_hooks';
import { refreshDisk } from '../files/disk';

/** In milliseconds, like the next. A process that has waited so long has got a new request. */
const PAUSE = 20;
const TIME_FOR_ANY_RUN = 50;
const FILES_FOR_ANY_RUN = 5;
const SHARE_OF_A_LONG_RUN = 0.001;

/** The files that were linted one after another, with no pause and none of them twice. */
let run = { files: new Set<string>(), start: 0, spent: 0 };
let previous = { fileName: '', idle: -Infinity };

/** Refreshes before each file, except within a long run, where it does so as time allows. */
export function refreshBefore(fileName: string): void {
  const start = performance.now();
  const { idle } = performance.eventLoopUtilization();
  // `--fix` lints a file again at once, and then goes on with its run.
  const isRepeat = fileName === previous.fileName;
  if (idle - previous.idle > PAUSE || (!isRepeat && run.files.has(fileName)))
    run = { files: new Set(), start, spent: 0 };
  previous = { fileName, idle };
  run.files.add(fileName);
  const hasTime = run.spent < TIME_FOR_ANY_RUN + (start - run.start) * SHARE_OF_A_LONG_RUN;
  if (!isRepeat && !hasTime && run.files.size > FILES_FOR_ANY_RUN) return;
  refreshDisk();
  run.spent += performance.now() - start;
}
