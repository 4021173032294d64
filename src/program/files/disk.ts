// Every read of the file system goes through here, so that no cached result goes stale.
import { type Stats, statSync } from 'node:fs';
import ts from 'typescript';
import { cached, remember } from '../../util';

interface Query {
  ask: () => unknown;
  answer: unknown;
}

export function statsOf(fileName: string): Stats | undefined {
  try {
    return statSync(fileName, { throwIfNoEntry: false });
  } catch {
    // Like TypeScript, take a file that cannot be reached for one that is not there.
    return undefined;
  }
}

/** In milliseconds. Some file systems keep whole seconds, and FAT only every other one. */
export const COARSEST_FILE_TIME = 2000;

/** Differs after each write to a file. */
export function versionOfFile(fileName: string): string | undefined {
  const stats = statsOf(fileName);
  if (!stats) return undefined;
  const { ctimeMs, mtimeMs, size, ino } = stats;
  // Another write may still get the same timestamp, so make this version unique.
  const isTooFresh = ctimeMs % 1000 === 0 && Math.abs(Date.now() - ctimeMs) < COARSEST_FILE_TIME;
  return [ctimeMs, mtimeMs, size, isTooFresh ? Math.random() : ino].join();
}

/** The file system queries that module resolution makes. */
const LOOKUPS = {
  file: (name: string) => ts.sys.fileExists(name),
  folder: (name: string) => ts.sys.directoryExists(name),
  folders: (name: string) => ts.sys.getDirectories(name),
  link: (name: string) => ts.sys.realpath?.(name) ?? name,
  version: versionOfFile,
};

type LookupKind = keyof typeof LOOKUPS;

/** Results by query, such as `file /app/a.ts`, for another process to check. */
export type Lookups = Record<string, string>;

/**
 * A snapshot of the file system. It caches each result, and so can check later whether that is
 * still valid, with no watcher to keep the process alive.
 */
export class Disk implements ts.ParseConfigHost, ts.ModuleResolutionHost {
  readonly useCaseSensitiveFileNames = ts.sys.useCaseSensitiveFileNames;
  /** Goes up when `refresh` finds an edited source file. */
  revision = 0;
  /** Goes up when `record` adds a lookup. */
  recordedCount = 0;
  readonly #queries = new Map<string, Query>();
  readonly #sourceVersions = new Map<string, string | undefined>();
  #recording: Lookups | undefined;

  readonly fileExists = (name: string): boolean => this.#lookUp('file', name);
  readonly directoryExists = (name: string): boolean => this.#lookUp('folder', name);
  readonly getDirectories = (name: string): string[] => this.#lookUp('folders', name);
  readonly realpath = (name: string): string => this.#lookUp('link', name);

  readonly readDirectory: ts.ParseConfigHost['readDirectory'] = (...args) =>
    this.answer(`list ${JSON.stringify(args)}`, () => ts.sys.readDirectory(...args));

  /** For any file but a program's sources, like `versionOf`. */
  readonly readFile = (name: string): string | undefined =>
    this.versionOf(name) === undefined ? undefined : ts.sys.readFile(name);

  versionOf(name: string): string | undefined {
    return this.#lookUp('version', name);
  }

  #lookUp<Kind extends LookupKind>(kind: Kind, name: string): ReturnType<(typeof LOOKUPS)[Kind]> {
    const query = `${kind} ${name}`;
    const answer = this.answer(query, () => LOOKUPS[kind](name));
    if (this.#recording && this.#recording[query] !== String(answer)) {
      this.#recording[query] = String(answer);
      this.recordedCount++;
    }
    return answer as ReturnType<(typeof LOOKUPS)[Kind]>;
  }

  /** Adds to `lookups` what `work` looks up. */
  record<Result>(lookups: Lookups, work: () => Result): Result {
    const outer = this.#recording;
    this.#recording = lookups;
    try {
      return work();
    } finally {
      this.#recording = outer;
    }
  }

  /** The recorded queries whose result has changed. */
  changedAmong(lookups: Lookups): string[] {
    return Object.keys(lookups).filter((query) => {
      const end = query.indexOf(' ');
      const answer = this.#lookUp(query.slice(0, end) as LookupKind, query.slice(end + 1));
      return String(answer) !== lookups[query];
    });
  }

  /** Runs a query now, and again at each `refresh`. Results are compared as strings. */
  answer<Answer>(query: string, ask: () => Answer): Answer {
    return remember(this.#queries, query, () => ({ ask, answer: ask() })).answer as Answer;
  }

  /** For a program's sources, where an edit calls for a new program and for nothing else. */
  versionOfSource(fileName: string): string | undefined {
    return remember(this.#sourceVersions, fileName, () => versionOfFile(fileName));
  }

  isEditedSource(fileName: string): boolean {
    const known = this.#sourceVersions.get(fileName);
    return known !== undefined && known !== versionOfFile(fileName);
  }

  /** Records edits of source files. False if anything else changed, so the snapshot is stale. */
  refresh(): boolean {
    for (const { ask, answer } of this.#queries.values()) {
      const now = ask();
      if (now !== answer && String(now) !== String(answer)) return false;
    }
    for (const [fileName, known] of this.#sourceVersions) {
      const version = versionOfFile(fileName);
      if (version === known) continue;
      this.#sourceVersions.set(fileName, version);
      this.revision++;
    }
    return true;
  }
}

let latestDisk = new Disk();

export function currentDisk(): Disk {
  return latestDisk;
}

/** Call this only between two files, so that all rules see the same state for one file. */
export function refreshDisk(): void {
  if (!latestDisk.refresh()) latestDisk = new Disk();
}

/** Like `cached`, for a result that depends on something read through `currentDisk()`. */
export function cachedUntilDiskChanges<Key extends object, Value>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const cacheFor = cached<Disk, (key: Key) => Value>(() => cached(compute));
  return (key) => cacheFor(latestDisk)(key);
}

/** Reads a file without tracking it. The caller must detect edits itself. */
export function readUnwatched(name: string): string | undefined {
  // ember-eslint-parser replaces `readFile` with one that throws on a missing file.
  return ts.sys.fileExists(name) ? ts.sys.readFile(name) : undefined;
}
