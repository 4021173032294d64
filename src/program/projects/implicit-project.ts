// The project of the scripts that no tsconfig.json or jsconfig.json includes.
import path from 'node:path';
import ts from 'typescript';
import type { Disk } from '../files/disk';
import { listOwnScripts } from '../files/own-scripts';
import { foldersAbove, inFolder, isTypingsName } from '../files/paths';
import { isNodeModule } from '../files/tsconfig';
import { CODE_ENDINGS } from './components';
import { COMPONENT_FILES, type ReadableConfig, withComponentScripts } from './config-files';

/** About 250,000 lines as people write them. Generated code of this size takes 600 MB to load. */
const MAX_MEGABYTES = 8;

const ROOT_MARKS = ['.git', ...['js', 'mjs', 'cjs', 'ts'].map((end) => `eslint.config.${end}`)];

/** The folder of the nearest package.json, or without one that of the repository or its config. */
export function packageFolderOf(fileName: string, disk: Disk): string | undefined {
  const folders = [...foldersAbove(fileName)];
  const holds = (name: string) => (folder: string) => {
    const entry = inFolder(folder, name);
    return disk.fileExists(entry) || (name === '.git' && disk.directoryExists(entry));
  };
  return (
    folders.find(holds('package.json')) ??
    folders.find((folder) => ROOT_MARKS.some((name) => holds(name)(folder)))
  );
}

/**
 * The scripts of the package in `folder`, but for those of `neighbours`: the configs above them, the
 * closest to including them first. They take the options of the first, and the `paths` of all.
 */
export function implicitConfig(
  { folder, isPackage }: { folder: string; isPackage: boolean },
  neighbours: ts.ParsedCommandLine[],
  disk: Disk,
): ReadableConfig {
  const [neighbour] = neighbours;
  const taken = sourcesOf(neighbours);
  const { fileNames: scripts, isTooLarge } = isPackage
    ? scriptsOfPackage(folder, neighbours, disk)
    : { fileNames: [], isTooLarge: false };
  const fileName = inFolder(folder, 'jsconfig.json');
  const { useCaseSensitiveFileNames, fileExists, readFile } = disk;
  const host = { useCaseSensitiveFileNames, fileExists, readFile, readDirectory: () => scripts };
  const parsed = ts.parseJsonConfigFileContent(
    {},
    host,
    folder,
    undefined,
    fileName,
    undefined,
    COMPONENT_FILES,
  );
  const options = {
    ...optionsFrom(
      neighbour?.options ?? { ...parsed.options, ...resolvesAnyImport(), jsx: ts.JsxEmit.Preserve },
    ),
    ...joinedPaths(neighbours),
  };
  options.types = installedTypes(folder, options, disk);
  const { fileNames } = withComponentScripts({ ...parsed, options }, disk);
  return {
    fileName,
    commandLine: {
      options,
      fileNames: fileNames.filter((name) => !taken.has(name)),
      projectReferences: neighbour?.projectReferences,
      errors: [],
    },
    problem: isTooLarge
      ? `${folder} has over ${String(MAX_MEGABYTES)} MB of scripts outside any tsconfig.json or jsconfig.json, so the inheritance rules check each of them with only what it imports. ` +
        'To have them see the whole project, list its sources in a jsconfig.json, or its generated files in .gitignore.'
      : undefined,
  };
}

function sourcesOf(configs: ts.ParsedCommandLine[]): Set<string> {
  return new Set(
    configs.flatMap(({ fileNames }) => fileNames).filter((name) => !isTypingsName(name)),
  );
}

/** Of a package that is too large, only the typings, which may declare globals. */
function scriptsOfPackage(
  folder: string,
  neighbours: ts.ParsedCommandLine[],
  disk: Disk,
): { fileNames: string[]; isTooLarge: boolean } {
  const taken = sourcesOf(neighbours);
  const question = JSON.stringify([
    folder,
    ...neighbours.map(({ options }) => options.configFilePath),
  ]);
  const [isTooLarge, fileNames] = disk.answer(question, (): [boolean, string[]] => {
    const scripts = [...listOwnScripts(folder, CODE_ENDINGS)].filter(([name]) => !taken.has(name));
    const size = scripts.reduce((sum, [, bytes]) => sum + bytes, 0);
    return [size > MAX_MEGABYTES * 2 ** 20, scripts.map(([name]) => name).sort()];
  });
  return { isTooLarge, fileNames: isTooLarge ? fileNames.filter(isTypingsName) : fileNames };
}

function optionsFrom(given: ts.CompilerOptions): ts.CompilerOptions {
  // No config says that these files are compiled to ES5, where classes work differently.
  const { ES2015, ESNext } = ts.ScriptTarget;
  const target = given.target !== undefined && given.target >= ES2015 ? given.target : ESNext;
  const options = { ...given, target, allowJs: true, lib: ['lib.esnext.full.d.ts'] };
  if (!resolvesLikeNode(given)) return options;
  // Node wants an extension in each import, and the tools that run tests do not.
  const customConditions = [...(given.customConditions ?? []), 'node'];
  return { ...options, ...resolvesAnyImport(), customConditions };
}

function resolvesLikeNode({ module, moduleResolution }: ts.CompilerOptions): boolean {
  const { Node16, NodeNext } = ts.ModuleResolutionKind;
  if (moduleResolution !== undefined) return [Node16, NodeNext].includes(moduleResolution);
  return isNodeModule(module);
}

/** Before TypeScript 5.4, bundler resolution does not follow `require`. */
function resolvesAnyImport(): ts.CompilerOptions {
  const { Preserve, CommonJS } = ts.ModuleKind as Partial<typeof ts.ModuleKind>;
  return { module: Preserve ?? CommonJS, moduleResolution: undefined, esModuleInterop: true };
}

/** Each config's `paths` are relative to a folder of its own, so they are made absolute. */
function joinedPaths(neighbours: ts.ParsedCommandLine[]): ts.CompilerOptions {
  const joined: ts.CompilerOptions = {};
  for (const { options } of neighbours.toReversed()) {
    const { baseUrl, pathsBasePath } = options as Record<string, string | undefined>;
    if (baseUrl !== undefined) Object.assign(joined, { baseUrl });
    const base = baseUrl ?? pathsBasePath;
    if (base === undefined) continue;
    for (const [pattern, targets] of Object.entries(options.paths ?? {})) {
      const absolute = targets.map((each) => (path.isAbsolute(each) ? each : inFolder(base, each)));
      Object.assign(joined, {
        paths: { ...joined.paths, [pattern]: absolute },
        pathsBasePath: base,
      });
    }
  }
  return joined;
}

/** TypeScript 6 no longer loads these unasked. */
function installedTypes(folder: string, { types = [] }: ts.CompilerOptions, disk: Disk): string[] {
  const installed = [...foldersAbove(inFolder(folder, 'package.json'))]
    .map((above) => inFolder(above, 'node_modules/@types'))
    .filter(disk.directoryExists)
    .flatMap(disk.getDirectories)
    .filter((name) => !name.startsWith('.'));
  return [...new Set([...types, ...installed])];
}
