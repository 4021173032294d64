// Lists a package's scripts, where no config says which they are.
import { type Dirent, readdirSync } from 'node:fs';
import ignore, { type Ignore } from 'ignore';
import ts from 'typescript';
import { readUnwatched, statsOf } from './disk';
import { foldersAbove, inFolder } from './paths';

const OUTPUT_FOLDERS = ['dist', 'build', 'out', 'coverage'];
const INSTALLED_FOLDERS = ['node_modules', 'bower_components', 'jspm_packages'];
const LARGEST_HANDWRITTEN_FILE = 1024 * 1024;

interface Gitignore {
  /** With a slash at the end. */
  folder: string;
  patterns: Ignore;
}

/**
 * The size in bytes of each file with one of `endings`. It leaves out what git ignores, what
 * looks generated or installed, and the packages inside this one.
 */
export function listOwnScripts(root: string, endings: readonly string[]): Map<string, number> {
  const sizes = new Map<string, number>();
  const pending = [{ folder: root, outer: gitignoresAbove(root) }];
  for (const { folder, outer } of pending) {
    const entries = entriesInFolder(folder);
    const holds = (name: string): boolean => entries.some((entry) => entry.name === name);
    if (folder !== root && holds('package.json')) continue;
    const gitignores = holds('.gitignore') ? [gitignoreIn(folder), ...outer] : outer;
    for (const entry of entries.filter(({ name }) => !name.startsWith('.'))) {
      const { name } = entry;
      const fileName = inFolder(folder, name);
      if (entry.isDirectory()) {
        const isOutput = folder === root && OUTPUT_FOLDERS.includes(name);
        if (
          !isOutput &&
          !INSTALLED_FOLDERS.includes(name) &&
          !isIgnored(`${fileName}/`, gitignores)
        )
          pending.push({ folder: fileName, outer: gitignores });
      } else if (endings.some((ending) => name.endsWith(ending)) && !name.endsWith('.min.js')) {
        const stats = isIgnored(fileName, gitignores) ? undefined : statsOf(fileName);
        if (stats?.isFile() && stats.size <= LARGEST_HANDWRITTEN_FILE)
          sizes.set(fileName, stats.size);
      }
    }
  }
  return sizes;
}

export function entriesInFolder(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // Like TypeScript, take a folder that cannot be read for an empty one.
    return [];
  }
}

function gitignoreIn(folder: string): Gitignore {
  const text = readUnwatched(inFolder(folder, '.gitignore')) ?? '';
  const options = { ignorecase: !ts.sys.useCaseSensitiveFileNames, allowRelativePaths: true };
  return { folder: inFolder(folder, ''), patterns: ignore(options).add(text) };
}

/** Up to the repository's root. One that ignores the whole package says nothing about its parts. */
function gitignoresAbove(root: string): Gitignore[] {
  const folders = [...foldersAbove(inFolder(root, 'package.json'))];
  const top = folders.findIndex((folder) => statsOf(inFolder(folder, '.git')));
  return folders
    .slice(1, top < 0 ? undefined : top + 1)
    .map(gitignoreIn)
    .filter((gitignore) => !isIgnored(`${root}/`, [gitignore]));
}

/** The innermost `.gitignore` that has a matching pattern decides. */
function isIgnored(name: string, gitignores: Gitignore[]): boolean {
  for (const { folder, patterns } of gitignores) {
    const { ignored, unignored } = patterns.test(name.slice(folder.length));
    if (ignored || unignored) return ignored;
  }
  return false;
}
