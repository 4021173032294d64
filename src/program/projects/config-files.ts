// Finds the tsconfig.json and jsconfig.json files that may include a file.
import ts from 'typescript';
import { cachedWithin } from '../../util';
import type { Disk } from '../files/disk';
import { foldersAbove, inFolder, isJavaScriptName } from '../files/paths';
import { readTsconfig, type Tsconfig } from '../files/tsconfig';
import { COMPONENT_ENDINGS } from './components';
import { scriptNameOf } from './sources';

export interface ConfigFile extends Tsconfig {
  fileName: string;
}

export type ReadableConfig = ConfigFile & { commandLine: ts.ParsedCommandLine };

export const COMPONENT_FILES: ts.FileExtensionInfo[] = COMPONENT_ENDINGS.map((extension) => ({
  extension,
  isMixedContent: true,
  scriptKind: ts.ScriptKind.Deferred,
}));

/** For each config above a file, nearest first: itself, then all that it references. */
export function* configsAbove(fileName: string, disk: Disk): Generator<ConfigFile[]> {
  for (const folder of foldersAbove(fileName)) {
    for (const name of ['tsconfig.json', 'jsconfig.json']) {
      const configName = inFolder(folder, name);
      if (disk.fileExists(configName)) yield withReferences(configAt(disk, configName), disk);
    }
  }
}

function withReferences(config: ConfigFile, disk: Disk): ConfigFile[] {
  const configs = new Set([config]);
  for (const { commandLine } of configs) {
    for (const reference of commandLine?.projectReferences ?? []) {
      configs.add(configAt(disk, ts.resolveProjectReferencePath(reference)));
    }
  }
  return [...configs];
}

export const configAt = cachedWithin((disk: Disk, fileName: string): ConfigFile => {
  const { commandLine, problem } = readTsconfig(fileName, disk, undefined, COMPONENT_FILES);
  return {
    fileName,
    commandLine: commandLine && withComponentScripts(commandLine, disk),
    problem:
      problem &&
      `${problem} Until that is mended, the inheritance rules may miss or misjudge code.`,
  };
});

/** Lists each component's script in place of the component. */
export function withComponentScripts(
  parsed: ts.ParsedCommandLine,
  disk: Disk,
): ts.ParsedCommandLine {
  const names = new Set(parsed.fileNames.map((name) => scriptNameOf(name, disk)));
  return {
    ...parsed,
    fileNames: [...names].filter((name) => allowsLanguageOf(name, parsed.options)),
  };
}

export function allowsLanguageOf(
  fileName: string,
  { allowJs, checkJs }: ts.CompilerOptions,
): boolean {
  return !isJavaScriptName(fileName) || !!(allowJs ?? checkJs);
}
