// The project of the scripts that no tsconfig.json or jsconfig.json includes.
import path from 'node:path';
import ts from 'typescript';
import { COMPONENT_FILES, foldersAbove, withComponentScripts } from './config-files';
import type { Disk } from './disk';

/** Such a file is still checked, but alone with what it imports. */
const GENERATED = ['dist', 'build', 'out', 'coverage'];
const LARGEST_HANDWRITTEN_FILE = 1024 * 1024;

const ROOT_MARKS = ['.git', ...['js', 'mjs', 'cjs', 'ts'].map((end) => `eslint.config.${end}`)];

/** The folder of the nearest package.json, or without one that of the repository or its config. */
export function packageFolderOf(fileName: string, disk: Disk): string | undefined {
  const folders = [...foldersAbove(fileName)];
  const holds = (name: string) => (folder: string) => {
    const entry = path.posix.join(folder, name);
    return disk.fileExists(entry) || (name === '.git' && disk.directoryExists(entry));
  };
  return (
    folders.find(holds('package.json')) ??
    folders.find((folder) => ROOT_MARKS.some((name) => holds(name)(folder)))
  );
}

/**
 * The scripts of the package in `folder`, but for those of `neighbour`: the config that is closest
 * to including them. They take its options, because tests and tools use its `paths` too.
 */
export function implicitCommandLine(
  { folder, isPackage }: { folder: string; isPackage: boolean },
  neighbour: ts.ParsedCommandLine | undefined,
  disk: Disk,
): ts.ParsedCommandLine {
  const json = isPackage ? { exclude: GENERATED } : { files: [] };
  const parsed = ts.parseJsonConfigFileContent(
    json,
    disk,
    folder,
    undefined,
    path.posix.join(folder, 'jsconfig.json'),
    undefined,
    COMPONENT_FILES,
  );
  const taken = new Set(neighbour?.fileNames.filter((name) => !isTypingsName(name)));
  const own = parsed.fileNames.filter(
    (name) =>
      packageFolderOf(name, disk) === folder &&
      (ts.sys.getFileSize?.(name) ?? 0) <= LARGEST_HANDWRITTEN_FILE,
  );
  const options = optionsFrom(neighbour?.options ?? { ...parsed.options, ...resolvesAnyImport() });
  options.types = installedTypes(folder, options, disk);
  const { fileNames } = withComponentScripts({ ...parsed, options, fileNames: own }, disk);
  return {
    options,
    fileNames: fileNames.filter((name) => !taken.has(name)),
    projectReferences: neighbour?.projectReferences,
    errors: [],
  };
}

export function isTypingsName(fileName: string): boolean {
  return /\.d\.[cm]?ts$/.test(fileName);
}

function optionsFrom(given: ts.CompilerOptions): ts.CompilerOptions {
  // No config says that these files are compiled to ES5, where classes work differently.
  const { ES2015, ESNext } = ts.ScriptTarget;
  const target = given.target !== undefined && given.target >= ES2015 ? given.target : ESNext;
  return { ...given, target, allowJs: true, lib: ['lib.esnext.full.d.ts'] };
}

/** Before TypeScript 5.4, bundler resolution does not follow `require`. */
function resolvesAnyImport(): ts.CompilerOptions {
  const { Preserve, CommonJS } = ts.ModuleKind as Partial<typeof ts.ModuleKind>;
  return { module: Preserve ?? CommonJS, esModuleInterop: true, jsx: ts.JsxEmit.Preserve };
}

/** TypeScript 6 no longer loads these unasked. */
function installedTypes(folder: string, { types = [] }: ts.CompilerOptions, disk: Disk): string[] {
  const installed = [...foldersAbove(path.posix.join(folder, 'package.json'))]
    .map((above) => path.posix.join(above, 'node_modules/@types'))
    .filter(disk.directoryExists)
    .flatMap(disk.getDirectories)
    .filter((name) => !name.startsWith('.'));
  return [...new Set([...types, ...installed])];
}
