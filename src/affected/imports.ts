// Which imports may lead to a file. Resolving each would take longer than the whole command may,
// and would fail for a deleted file, a package that is not built yet, and a bundler's alias.
import path from 'node:path';
import ts from 'typescript';
import { currentDisk } from '../files/disk';
import { append } from '../support/cache';
import { stringsIn } from '../support/json';
import type { Script } from './script';

export interface Import {
  script: Script;
  specifier: string;
  /** `import './a'`, which takes nothing from the file. */
  isBare: boolean;
}

/** A specifier, and a path that it stands for. Each may have one `*`. */
type Alias = [pattern: string, target: string];

const SPECIFIER = /\b(?:from|import|require)(?:[\s(]|\/\*[^*]*\*\/)*["'`]([^"'`\n]+)["'`]/g;
const SCRIPT_ENDING = /(?:\.d)?\.(?:[cm]?[jt]sx?|vue|svelte|astro|g[jt]s)(?:\.[jt]s)?(?:\?.*)?$/;
const CONFIG = /^(?:package|[jt]sconfig.*|deno)\.jsonc?$/;

/** A path as an import may spell it, with neither an ending nor `/index`. */
function stemOf(file: string): string {
  return file.replace(SCRIPT_ENDING, '').replace(/[\\/]index$/, '');
}

/** `paths` and `imports`, and the entries of a workspace's package. */
function aliasesIn(config: string): Alias[] {
  const json = (ts.readConfigFile(config, currentDisk().readFile).config ?? {}) as {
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
    ...patterns.flatMap(({ parts: [start = '', end = ''], targets }) => {
      const matches = specifier.startsWith(start) && specifier.endsWith(end);
      if (!matches || path.isAbsolute(specifier)) return [];
      const middle = specifier.slice(start.length, specifier.length - end.length);
      return targets.map((target) => target.replace('*', () => middle));
    }),
  ];
}

/** A whole path stands for that file, and any other for each file with its last name. */
function lookupKeyOf(target: string): string {
  return path.isAbsolute(target) ? stemOf(path.normalize(target)) : path.basename(stemOf(target));
}

export class Imports {
  readonly #byKey = new Map<string, Import[]>();

  constructor(scripts: Script[], files: string[]) {
    const configs = files.filter((file) => CONFIG.test(path.basename(file)));
    const targetsOf = targetsUnder(configs.flatMap(aliasesIn));
    const byTarget = new Map<string, Import[]>();
    for (const script of scripts) {
      for (const [whole, specifier = ''] of script.text.matchAll(SPECIFIER)) {
        const isRelative = specifier.startsWith('.');
        const target = isRelative ? path.resolve(script.file, '..', specifier) : specifier;
        append(byTarget, target, { script, specifier, isBare: /^import\s*["']/.test(whole) });
      }
    }
    for (const [target, imports] of byTarget) {
      for (const key of new Set(targetsOf(target).map(lookupKeyOf))) {
        for (const each of imports) append(this.#byKey, key, each);
      }
    }
  }

  of(file: string): Import[] {
    const stem = stemOf(file);
    return [stem, path.basename(stem)].flatMap((key) => this.#byKey.get(key) ?? []);
  }

  /** The scripts that import a file, at any depth. */
  dependentsOf(script: Script): Set<Script> {
    const found = new Set([script]);
    for (const { file } of found) for (const each of this.of(file)) found.add(each.script);
    return found;
  }
}
