// Matches imports with files by a key that both have. Resolving each import would take too long, and
// would fail for a deleted file, a package that is not built yet, and a bundler's alias.
import { realpathSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { readUnwatched, statsOf } from '../../program';
import { append, remember, stringsIn } from '../../util';

/** A specifier, and a path that it stands for. Each may have one `*`. */
type Alias = [pattern: string, target: string];

const SCRIPT_ENDING = /(?:\.d)?\.(?:[cm]?[jt]sx?|vue|svelte|astro|g[jt]s)(?:\.[jt]s)?(?:\?.*)?$/;
const CONFIG = /^(?:package|[jt]sconfig.*|deno)\.jsonc?$/;

/** A path as an import may spell it, with neither an ending nor `/index`. */
function stemOf(file: string): string {
  return file.replace(SCRIPT_ENDING, '').replace(/[\\/]index$/, '');
}

/** `paths` and `imports`, and the entries of a workspace's package. */
function aliasesIn(config: string): Alias[] {
  const json = (ts.readConfigFile(config, readUnwatched).config ?? {}) as {
    compilerOptions?: { paths?: object } | null;
  } & Record<string, unknown>;
  const folder = path.dirname(config);
  const { name, exports, imports, main, module, source, types } = json;
  const entries = Object.entries<unknown>({ ...json.compilerOptions?.paths, ...(imports ?? {}) });
  if (path.basename(config) === 'package.json') {
    const subpaths = Object.entries<unknown>({ ...(exports ?? {}) }).filter(([key]) =>
      key.startsWith('./'),
    );
    const root = subpaths.length > 0 ? (exports as Record<string, unknown>)['.'] : exports;
    // The entries name built files, whose sources mostly have the same name in another folder.
    const files = stringsIn([root, main, module, source, types, 'index']).flatMap((entry) => [
      entry,
      ...['src', 'lib', 'source'].map((folder) => `${folder}/${path.basename(entry)}`),
    ]);
    const targets = files.map((file) => path.join(folder, file));
    entries.push([folder, targets]);
    if (typeof name === 'string') {
      entries.push([name, targets]);
      for (const [key, value] of subpaths) entries.push([name + key.slice(1), value]);
    }
  }
  return entries.flatMap(([pattern, value]) =>
    stringsIn(value).flatMap((target): Alias[] => [
      [pattern, target],
      [pattern, path.resolve(folder, target)],
    ]),
  );
}

function targetsUnder(aliases: Alias[]): (specifier: string) => string[] {
  const exact = new Map<string, string[]>();
  for (const [pattern, target] of aliases) append(exact, pattern, target);
  const patterns = [...exact]
    .map(([pattern, targets]) => ({ parts: pattern.split('*'), targets }))
    .filter(({ parts }) => parts.length === 2);
  return (specifier) => [
    specifier,
    ...(exact.get(specifier) ?? []),
    ...(path.isAbsolute(specifier) ? [] : patterns).flatMap(
      ({ parts: [start = '', end = ''], targets }) => {
        const matches = specifier.startsWith(start) && specifier.endsWith(end);
        if (!matches) return [];
        const middle = specifier.slice(start.length, specifier.length - end.length);
        return targets.map((target) => target.replace('*', () => middle));
      },
    ),
  ];
}

/** A whole path stands for that file, and any other for each file with its last name. */
function lookupKeyOf(target: string): string {
  return path.isAbsolute(target) ? stemOf(path.normalize(target)) : path.basename(stemOf(target));
}

/** A path that leads nowhere stays as it is. */
export function realPathOf(file: string): string {
  return statsOf(file) ? realpathSync.native(file) : file;
}

export function keysOfFile(file: string): string[] {
  const stem = stemOf(path.normalize(file));
  return [stem, path.basename(stem)];
}

/** Gives the keys of the files that an import may lead to. */
export type ImportKeys = (specifier: string, from: string) => string[];

/** Follows the aliases of the configs among `files`. */
export function importKeysUnder(files: string[]): ImportKeys {
  const configs = files.filter((file) => CONFIG.test(path.basename(file)));
  const targetsOf = targetsUnder(configs.flatMap(aliasesIn));
  // The listed files are behind no link.
  const realFolders = new Map(files.map((file) => path.dirname(file)).map((each) => [each, each]));
  const throughLinks = (file: string): string => {
    const folder = path.dirname(file);
    return remember(realFolders, folder, () => realPathOf(folder)) + file.slice(folder.length);
  };
  const known = new Map<string, string[]>();
  return (specifier, from) => {
    const isRelative = specifier.startsWith('.');
    return remember(known, isRelative ? `${path.dirname(from)}/${specifier}` : specifier, () => {
      const target = isRelative ? throughLinks(path.resolve(from, '..', specifier)) : specifier;
      return [...new Set(targetsOf(target).map(lookupKeyOf))];
    });
  };
}
