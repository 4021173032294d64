// Finds and reads the tsconfig.json and jsconfig.json files that may include a file.
import path from 'node:path';
import ts from 'typescript';
import { cached, remember } from '../syntax/cache';
import { COMPONENT_ENDINGS } from './components';
import type { Disk } from './disk';
import { isJavaScriptName, scriptNameOf } from './sources';

export interface ConfigFile {
  fileName: string;
  /** Absent where the file cannot be read at all. */
  commandLine?: ts.ParsedCommandLine;
  /** What is wrong with the file, in a sentence. */
  problem?: string;
}

/** A config that lists no file is no fault: it may hold only references, or only options. */
const NO_INPUTS = [18002, 18003];

export const COMPONENT_FILES: ts.FileExtensionInfo[] = COMPONENT_ENDINGS.map((extension) => ({
  extension,
  isMixedContent: true,
  scriptKind: ts.ScriptKind.Deferred,
}));

/** The folder of a file, and each above it up to the root or to an installed package's own. */
export function* foldersAbove(fileName: string): Generator<string> {
  let inner = fileName;
  for (let folder = path.dirname(inner); folder !== inner; folder = path.dirname(inner)) {
    if (folder.endsWith('/node_modules')) return;
    yield (inner = folder);
  }
}

/** For each config above a file, nearest first: itself, then all that it references. */
export function* configsAbove(fileName: string, disk: Disk): Generator<ConfigFile[]> {
  for (const folder of foldersAbove(fileName)) {
    for (const name of ['tsconfig.json', 'jsconfig.json']) {
      const configName = path.posix.join(folder, name);
      if (disk.fileExists(configName)) yield withReferences(readConfig(configName, disk), disk);
    }
  }
}

function withReferences(config: ConfigFile, disk: Disk): ConfigFile[] {
  const configs = new Set([config]);
  for (const { commandLine } of configs) {
    for (const reference of commandLine?.projectReferences ?? []) {
      configs.add(readConfig(ts.resolveProjectReferencePath(reference), disk));
    }
  }
  return [...configs];
}

const configsOn = cached<Disk, Map<string, ConfigFile>>(() => new Map());

export function readConfig(fileName: string, disk: Disk): ConfigFile {
  return remember(configsOn(disk), fileName, () => {
    const errors: ts.Diagnostic[] = [];
    const { useCaseSensitiveFileNames, fileExists, readDirectory, readFile, realpath } = disk;
    const host = {
      ...{ useCaseSensitiveFileNames, fileExists, readDirectory, readFile, realpath },
      getCurrentDirectory: () => path.dirname(fileName),
      onUnRecoverableConfigFileDiagnostic: (error: ts.Diagnostic) => void errors.push(error),
    };
    const parsed = ts.getParsedCommandLineOfConfigFile(
      fileName,
      undefined,
      host,
      undefined,
      undefined,
      COMPONENT_FILES,
    );
    if (parsed) errors.push(...ts.getConfigFileParsingDiagnostics(parsed));
    const error = errors.find(({ code }) => !NO_INPUTS.includes(code));
    return {
      fileName,
      commandLine: parsed && withComponentScripts(parsed, disk),
      problem: error && describe(error, fileName),
    };
  });
}

/** Lists each component's script in place of the component. */
export function withComponentScripts(
  parsed: ts.ParsedCommandLine,
  disk: Disk,
): ts.ParsedCommandLine {
  const names = new Set(parsed.fileNames.map((name) => scriptNameOf(name, disk)));
  return { ...parsed, fileNames: [...names].filter((name) => admits(parsed.options, name)) };
}

/** Whether a project's options let it hold a file of this language. */
export function admits({ allowJs, checkJs }: ts.CompilerOptions, fileName: string): boolean {
  return !isJavaScriptName(fileName) || !!(allowJs ?? checkJs);
}

function describe({ file, start, messageText }: ts.Diagnostic, configName: string): string {
  const cause = ts.flattenDiagnosticMessageText(messageText, ' ');
  if (!file || start === undefined) return `${configName}: ${cause}`;
  return `${file.fileName}:${String(file.getLineAndCharacterOfPosition(start).line + 1)}: ${cause}`;
}
