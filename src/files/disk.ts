// Every read of the file system goes through here, so that no cached result outlives its cause.
import { type Stats, statSync } from 'node:fs';
import ts from 'typescript';
import { cached, remember } from '../support/cache';

interface Question {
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

/** Differs after each write to a file. */
export function versionOfFile(fileName: string): string | undefined {
  const stats = statsOf(fileName);
  return stats && [stats.ctimeMs, stats.mtimeMs, stats.size, stats.ino].join();
}

/**
 * The file system as it was first seen. It remembers its answers, and so can tell later whether
 * they still hold, with no watcher to keep the process alive.
 */
export class Disk implements ts.ParseConfigHost, ts.ModuleResolutionHost {
  readonly useCaseSensitiveFileNames = ts.sys.useCaseSensitiveFileNames;
  /** Goes up when `refresh` finds an edited source file. */
  revision = 0;
  readonly #questions = new Map<string, Question>();
  readonly #sourceVersions = new Map<string, string | undefined>();

  readonly fileExists = (name: string): boolean =>
    this.answer(`file ${name}`, () => ts.sys.fileExists(name));

  readonly directoryExists = (name: string): boolean =>
    this.answer(`folder ${name}`, () => ts.sys.directoryExists(name));

  readonly getDirectories = (name: string): string[] =>
    this.answer(`folders ${name}`, () => ts.sys.getDirectories(name));

  readonly realpath = (name: string): string =>
    this.answer(`link ${name}`, () => ts.sys.realpath?.(name) ?? name);

  readonly readDirectory: ts.ParseConfigHost['readDirectory'] = (...query) =>
    this.answer(`list ${JSON.stringify(query)}`, () => ts.sys.readDirectory(...query));

  /** For any file but a program's sources, like `versionOf`. */
  readonly readFile = (name: string): string | undefined =>
    this.versionOf(name) === undefined ? undefined : ts.sys.readFile(name);

  versionOf(name: string): string | undefined {
    return this.answer(`version ${name}`, () => versionOfFile(name));
  }

  /** Asks a question now, and again at each `refresh`. Answers are compared as strings. */
  answer<Answer>(question: string, ask: () => Answer): Answer {
    return remember(this.#questions, question, () => ({ ask, answer: ask() })).answer as Answer;
  }

  /** For a program's sources, where an edit calls for a new program and for nothing else. */
  versionOfSource(fileName: string): string | undefined {
    return remember(this.#sourceVersions, fileName, () => versionOfFile(fileName));
  }

  isEditedSource(fileName: string): boolean {
    const known = this.#sourceVersions.get(fileName);
    return known !== undefined && known !== versionOfFile(fileName);
  }

  /** Takes in edits of source files. False if more has changed, so that nothing here holds. */
  refresh(): boolean {
    for (const { ask, answer } of this.#questions.values()) {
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

/** Call this only between two files, so that one file's rules all see the same. */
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

/** The caller sees to it that an edit is noticed. */
export function readUnwatched(name: string): string | undefined {
  // ember-eslint-parser replaces `readFile` with one that throws on a missing file.
  return ts.sys.fileExists(name) ? ts.sys.readFile(name) : undefined;
}
