// When to compare what is cached with the disk. That takes a call of the file system for each file
// that was read, so doing it before every file of a long run would take longer than the run.
import { performance } from 'node:perf_hooks';
import type ts from 'typescript';
import * as classes from '../classes';
import type { ClassModel } from '../classes';
import {
  COARSEST_FILE_TIME,
  currentDisk,
  isShipped,
  readUnwatched,
  refreshDisk,
  statsOf,
  versionOfFile,
} from '../program';
import type { SharedFile } from './shared-file';
import { wayToBase } from './way-to-base';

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

/** The file's subclasses and all their ancestors. */
function declarationsInChains({ subclasses }: SharedFile): ts.Node[] {
  const ancestors = new Set<ClassModel>();
  for (const cls of subclasses) {
    for (const link of classes.chainOf(cls)) {
      if (ancestors.has(link)) break;
      ancestors.add(link);
    }
  }
  return [...ancestors].map(({ declaration }) => declaration);
}

/** The files of some nodes, but for the linted file and those that are not the project's own. */
function otherFilesOf(nodes: ts.Node[], { source, codebase }: SharedFile): ts.SourceFile[] {
  return [...new Set(nodes.map((node) => node.getSourceFile()))].filter(
    (each) => each !== source && !isShipped(each) && !classes.isBuiltIn(each, codebase),
  );
}

/** A long run does not compare every file with the disk each time, but it does compare these. */
export function hasEditedAncestor(file: SharedFile): boolean {
  return otherFilesOf(declarationsInChains(file), file).some(({ fileName }) =>
    currentDisk().isEditedSource(fileName),
  );
}

/** For a tree of the parser's, the version on disk for which it was last known to stand. */
const versionsOnDisk = new WeakMap<ts.SourceFile, string | undefined>();

/**
 * Whether the parser's program has an ancestor, or a barrel on the way to one, as it was before a
 * change on disk. The parser reads a file again only when that is linted. Its text then counts,
 * saved or not, until the next change.
 */
export function hasOutdatedAncestor(file: SharedFile): boolean {
  const ownVersion = versionOfFile(file.source.fileName);
  versionsOnDisk.set(file.source, ownVersion);
  const nodes = declarationsInChains(file).flatMap((each) =>
    isShipped(each.getSourceFile()) ? [] : [each, ...wayToBase(file.codebase.checker, each)],
  );
  return otherFilesOf(nodes, file).some((source) => {
    const version = versionOfFile(source.fileName);
    const isKnown = versionsOnDisk.has(source);
    if (isKnown && versionsOnDisk.get(source) === version) return false;
    // A missing file was deleted, unless the linted file is not on disk either.
    const changedAt = statsOf(source.fileName)?.ctimeMs ?? (ownVersion ? Infinity : 0);
    const mayHaveChanged = isKnown || changedAt > performance.timeOrigin - COARSEST_FILE_TIME;
    if (mayHaveChanged && readUnwatched(source.fileName) !== source.text) return true;
    versionsOnDisk.set(source, version);
    return false;
  });
}
