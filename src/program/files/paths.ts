// File names as TypeScript writes them, with `/` on every system.
import path from 'node:path';
import ts from 'typescript';

/** The same for every spelling of a path that the file system takes for one file. */
export function canonicalName(fileName: string): string {
  return ts.sys.useCaseSensitiveFileNames ? fileName : fileName.toLowerCase();
}

/** `path.posix.join` would drop one slash of a Windows UNC path, `//server/share`. */
export function inFolder(folder: string, name: string): string {
  return folder.endsWith('/') ? folder + name : `${folder}/${name}`;
}

/** The folder of a file, and each above it up to the root or to an installed package's own. */
export function* foldersAbove(fileName: string): Generator<string> {
  let inner = fileName;
  for (let folder = path.dirname(inner); folder !== inner; folder = path.dirname(inner)) {
    if (folder.endsWith('/node_modules')) return;
    yield (inner = folder);
  }
}

export function isJavaScriptName(fileName: string): boolean {
  return /\.[cm]?jsx?$/.test(fileName);
}

export function isTypingsName(fileName: string): boolean {
  return /\.d\.[cm]?ts$/.test(fileName);
}

export const SCRIPT_ENDINGS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'];
