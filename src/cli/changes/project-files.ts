// The files that can bear on a report: scripts, and those that set up their compiler and packages.
import path from 'node:path';
import { CODE_ENDINGS, entriesInFolder, foldersAbove, readUnwatched, statsOf } from '../../program';

const SETUP =
  /^(?:package(?:-lock)?\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb?|deno\.(?:jsonc?|lock)|\.babelrc.*|babel\.config\..*|.*\.patch)$/;
const COMPILER_CONFIG = /^[jt]sconfig.*\.jsonc?$/;

export function isScriptName(file: string): boolean {
  return CODE_ENDINGS.some((ending) => file.endsWith(ending));
}

/** A shared config may have any name, as `configs/base.json` does. */
export function isCompilerConfig(file: string): boolean {
  return (
    COMPILER_CONFIG.test(path.basename(file)) ||
    (/\.jsonc?$/.test(file) && /^\s*\{[^{]*"compilerOptions"/.test(readUnwatched(file) ?? ''))
  );
}

export function isSetupFile(file: string): boolean {
  return SETUP.test(path.basename(file)) || isCompilerConfig(file);
}

/** The top of the git repository or the workspace around a folder, or else of its package. */
export function rootAround(folder: string): string {
  const folders = [...foldersAbove(path.join(folder, 'package.json'))];
  const holds = (name: string) => (each: string) => !!statsOf(path.join(each, name));
  const isWorkspace = (each: string): boolean =>
    holds('pnpm-workspace.yaml')(each) ||
    !!readUnwatched(path.join(each, 'package.json'))?.includes('"workspaces"');
  return (
    folders.find((each) => holds('.git')(each) || isWorkspace(each)) ??
    folders.find(holds('package.json')) ??
    folder
  );
}

/** Sorted. It follows no link to a folder, and enters no hidden folder and no `node_modules`. */
export function filesUnder(root: string): string[] {
  const files: string[] = [];
  const folders = [root];
  for (const folder of folders) {
    for (const entry of entriesInFolder(folder)) {
      const { name } = entry;
      if (!entry.isDirectory()) files.push(path.join(folder, name));
      else if (name !== 'node_modules' && !name.startsWith('.'))
        folders.push(path.join(folder, name));
    }
  }
  return files.sort();
}
