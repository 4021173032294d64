import { statSync } from 'node:fs';
import ts from 'typescript';
import { remember } from '../syntax/cache';

interface Question {
  ask: () => unknown;
  answer: unknown;
}

/** The same for every spelling of a path that the file system takes for one file. */
export function canonicalName(fileName: string): string {
  return ts.sys.useCaseSensitiveFileNames ? fileName : fileName.toLowerCase();
}

function stampOf(fileName: string): string | undefined {
  try {
    const { ctimeMs, mtimeMs, size } = statSync(fileName);
    return [ctimeMs, mtimeMs, size].join();
  } catch {
    // Like TypeScript, take a file that cannot be reached for one that is not there.
    return undefined;
  }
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
  readonly #sourceStamps = new Map<string, string | undefined>();

  readonly fileExists = (name: string): boolean =>
    this.#answer(`file ${name}`, () => ts.sys.fileExists(name));

  readonly directoryExists = (name: string): boolean =>
    this.#answer(`folder ${name}`, () => ts.sys.directoryExists(name));

  readonly getDirectories = (name: string): string[] =>
    this.#answer(`folders ${name}`, () => ts.sys.getDirectories(name));

  readonly realpath = (name: string): string =>
    this.#answer(`link ${name}`, () => ts.sys.realpath?.(name) ?? name);

  readonly readDirectory: ts.ParseConfigHost['readDirectory'] = (...query) =>
    this.#answer(`list ${JSON.stringify(query)}`, () => ts.sys.readDirectory(...query));

  /** For configs and manifests, which decide what belongs to a project. */
  readonly readFile = (name: string): string | undefined => {
    this.#answer(`text ${name}`, () => stampOf(name));
    return ts.sys.readFile(name);
  };

  /** How many calls of the file system a `refresh` takes. */
  get size(): number {
    return this.#questions.size + this.#sourceStamps.size;
  }

  /** Differs after each edit of a source file. */
  stampOfSource(fileName: string): string | undefined {
    return remember(this.#sourceStamps, fileName, () => stampOf(fileName));
  }

  /** Takes in edits of source files. False if more has changed, so that nothing here holds. */
  refresh(): boolean {
    for (const { ask, answer } of this.#questions.values()) {
      if (String(ask()) !== String(answer)) return false;
    }
    for (const [fileName, known] of this.#sourceStamps) {
      const stamp = stampOf(fileName);
      if (stamp === known) continue;
      this.#sourceStamps.set(fileName, stamp);
      this.revision++;
    }
    return true;
  }

  #answer<Answer>(question: string, ask: () => Answer): Answer {
    return remember(this.#questions, question, () => ({ ask, answer: ask() })).answer as Answer;
  }
}
