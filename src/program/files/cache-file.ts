// Keeps data between runs. Whatever goes wrong here only makes the next run slower.
import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { readUnwatched, statsOf, versionOfFile } from './disk';
import { foldersAbove, inFolder } from './paths';

/** Another build of the plugin may compute other results, even under the same version. */
const WRITER = [ts.version, versionOfFile(__filename)];

export function digestOf(value: unknown): string {
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  return createHash('sha256').update(text).digest('hex').slice(0, 32);
}

export interface CacheFile<Data> {
  /** Undefined unless the file is whole, and was written by this build under the same key. */
  read(): Data | undefined;
  write(data: Data): void;
}

/**
 * A JSON file in the nearest `node_modules` at or above `folder`, if there is one. Each `name` has
 * a file of its own, whose data holds only as long as `key` stays the same.
 */
export function cacheFileIn<Data>(
  folder: string,
  name: unknown,
  key: unknown = null,
): CacheFile<Data> | undefined {
  const installed = [...foldersAbove(inFolder(folder, 'package.json'))]
    .map((above) => inFolder(above, 'node_modules'))
    .find((each) => statsOf(each)?.isDirectory());
  if (installed === undefined) return undefined;
  const file = `${installed}/.cache/eslint-plugin-inheritance/${digestOf([folder, name])}`;
  const headerOf = (json: string): string => `${digestOf([WRITER, file, key, digestOf(json)])}\n`;
  return {
    read: () =>
      unlessItFails(() => {
        const text = fs.readFileSync(file, 'utf8');
        const json = text.slice(text.indexOf('\n') + 1);
        return text.startsWith(headerOf(json)) ? (JSON.parse(json) as Data) : undefined;
      }),
    write(data) {
      // A rename is atomic, so of two processes that write at once, one wins.
      const draft = `${file}.${randomUUID()}`;
      unlessItFails(() => {
        const json = JSON.stringify(data);
        fs.mkdirSync(path.dirname(file), { recursive: true });
        fs.writeFileSync(draft, headerOf(json) + json);
        fs.renameSync(draft, file);
      });
      unlessItFails(() => {
        fs.rmSync(draft, { force: true });
      });
    },
  };
}

function unlessItFails<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export interface FactTable<Facts> {
  /** Undefined where there is no such file. Each call compares the file with the disk. */
  of(fileName: string): Facts | undefined;
  /** Writes the table, unless nothing has changed. */
  save(): void;
}

/** Caches a JSON value computed from each file's text, until that file changes. */
export function factTable<Facts>(
  folder: string,
  name: string,
  compute: (fileName: string, text: string) => Facts,
): FactTable<Facts> {
  type Entry = [version: string, facts: Facts];
  const cache = cacheFileIn<[string, Entry][]>(folder, name);
  const entries = new Map(cache?.read());
  let hasChanged = false;
  return {
    of(fileName) {
      const [version, known] = [versionOfFile(fileName), entries.get(fileName)];
      if (version === known?.[0]) return known?.[1];
      const text = readUnwatched(fileName);
      if (version !== undefined && text !== undefined)
        entries.set(fileName, [version, compute(fileName, text)]);
      else if (!entries.delete(fileName)) return undefined;
      hasChanged = true;
      return entries.get(fileName)?.[1];
    },
    save() {
      if (hasChanged) cache?.write([...entries].filter(([fileName]) => statsOf(fileName)));
      hasChanged = false;
    },
  };
}
