// Reads a tsconfig.json as the compiler of its package would, which may be older or newer than ours.
import path from 'node:path';
import ts from 'typescript';
import * as v from 'valibot';
import type { Disk } from './disk';
import { foldersAbove, inFolder } from './paths';

export interface Tsconfig {
  /** Absent where the file cannot be read at all. */
  commandLine?: ts.ParsedCommandLine;
  /** What is wrong with the file, in a sentence. */
  problem?: string;
}

/** A config that lists no file is valid: it may hold only references, or only options. */
const NO_INPUTS = [18002, 18003];
const UNKNOWN_OPTION = 5023;
const MISSPELLED_OPTION = 5025;
const UNKNOWN_VALUE = 6046;

/** A value that a later compiler may add, such as `es2030` or `node24`. */
const LATER_VALUE = /^"(?:es(?:20[2-9]\d|next)(?:\..*)?|node[1-9]\d)"$/i;

/** TypeScript reads `paths` unchecked, and throws on a malformed one when it resolves an import. */
const PATHS = v.nullish(v.record(v.string(), v.array(v.string())));

export function readTsconfig(
  fileName: string,
  disk: Disk,
  readDirectory = disk.readDirectory,
  extraExtensions?: ts.FileExtensionInfo[],
): Tsconfig {
  const errors: ts.Diagnostic[] = [];
  const { useCaseSensitiveFileNames, fileExists, readFile, realpath } = disk;
  const host: ts.ParseConfigFileHost = {
    ...{ useCaseSensitiveFileNames, fileExists, readFile, readDirectory, realpath },
    getCurrentDirectory: () => path.dirname(fileName),
    onUnRecoverableConfigFileDiagnostic: (error) => void errors.push(error),
  };
  let commandLine: ts.ParsedCommandLine | undefined;
  try {
    commandLine = ts.getParsedCommandLineOfConfigFile(
      fileName,
      undefined,
      host,
      undefined,
      undefined,
      extraExtensions,
    );
  } catch (error) {
    // TypeScript checks the type of most values, and throws on the others.
    return { problem: `${fileName}: TypeScript cannot read it (${String(error)}).` };
  }
  if (commandLine) {
    const { options } = commandLine;
    errors.push(...ts.getConfigFileParsingDiagnostics(commandLine));
    for (const error of errors.filter(isLaterValue)) useNewestValue(error, options);
    Object.assign(options, packageDefaultsFor(options, disk));
    if (!v.is(PATHS, options.paths)) {
      delete options.paths;
      return { commandLine, problem: `${fileName}: Each of 'paths' must be a list of strings.` };
    }
  }
  const error = errors.find((each) => isRealError(each, fileName, disk));
  return { commandLine, problem: error && describeError(error, fileName) };
}

/** The major and minor version of the TypeScript that compiles a file. Ours, if none is installed. */
export function compilerVersionAt(fileName: string, disk: Disk): number {
  const manifest = [...foldersAbove(fileName)]
    .map((folder) => inFolder(folder, 'node_modules/typescript/package.json'))
    .find(disk.fileExists);
  const version = manifest && /"version":\s*"([\d.]+)/.exec(disk.readFile(manifest) ?? '')?.[1];
  return parseFloat(version ?? ts.versionMajorMinor);
}

/**
 * The options that a config leaves out, and for which its package's compiler has another default
 * than ours. `target` stays out, because its absence also says something about the build.
 */
export function packageDefaultsFor(options: ts.CompilerOptions, disk: Disk): ts.CompilerOptions {
  const { configFilePath, strict, types } = options;
  if (typeof configFilePath !== 'string') return {};
  const isFrom6 = compilerVersionAt(configFilePath, disk) >= 6;
  if (isFrom6 === parseInt(ts.versionMajorMinor) >= 6) return {};
  const defaults: ts.CompilerOptions = strict === undefined ? { strict: isFrom6 } : {};
  if (!types && !isFrom6)
    defaults.types = ts.getAutomaticTypeDirectiveNames({ ...options, types: ['*'] }, disk);
  return defaults;
}

function isLaterValue({ code, file, start = 0, length = 0 }: ts.Diagnostic): boolean {
  return code === UNKNOWN_VALUE && LATER_VALUE.test(file?.text.slice(start, start + length) ?? '');
}

/** TypeScript has left the value out, and names the option only in its message. */
function useNewestValue({ messageText }: ts.Diagnostic, options: ts.CompilerOptions): void {
  const name = /--(\w+)/.exec(ts.flattenDiagnosticMessageText(messageText, ' '))?.[1];
  if (name === 'target') options.target ??= ts.ScriptTarget.ESNext;
  if (name === 'lib') options.lib?.push('lib.esnext.d.ts');
  if (name === 'module') options.module ??= ts.ModuleKind.NodeNext;
  if (name === 'moduleResolution') options.moduleResolution ??= ts.ModuleResolutionKind.NodeNext;
}

/** An unknown option may be a later compiler's. One that is close to a known one is mostly a typo. */
function isRealError(error: ts.Diagnostic, fileName: string, disk: Disk): boolean {
  const { code } = error;
  return code === MISSPELLED_OPTION
    ? compilerVersionAt(fileName, disk) <= parseFloat(ts.versionMajorMinor)
    : code !== UNKNOWN_OPTION && !NO_INPUTS.includes(code) && !isLaterValue(error);
}

function describeError({ file, start, messageText }: ts.Diagnostic, configName: string): string {
  const line =
    file && start !== undefined
      ? `:${String(file.getLineAndCharacterOfPosition(start).line + 1)}`
      : '';
  return `${file?.fileName ?? configName}${line}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
}

export function isNodeModule(module: ts.ModuleKind | undefined): boolean {
  return module !== undefined && module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
}
