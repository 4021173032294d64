// Reads a tsconfig.json, however malformed it is and whichever compiler it was written for.
import path from 'node:path';
import ts from 'typescript';
import { isJsonObject, type JsonObject } from '../support/json';
import type { Disk } from './disk';
import { foldersAbove, inFolder } from './paths';

export interface Tsconfig {
  /** Absent where the file cannot be read at all. */
  commandLine?: ts.ParsedCommandLine;
  /** What is wrong with the file, in a sentence. */
  problem?: string;
}

/** A config that lists no file is no fault: it may hold only references, or only options. */
const NO_INPUTS = [18002, 18003];
const UNKNOWN_OPTION = 5023;
const MISSPELLED_OPTION = 5025;

/** For each option, the values that a later compiler may add, and the nearest that all know. */
const LATER_VALUES: Record<string, [RegExp, string]> = {
  target: [/^es20[2-9]\d$/i, 'esnext'],
  lib: [/^es(?:20[2-9]\d|next)(?:\.|$)/i, 'esnext'],
  module: [/^node[1-9]\d$/i, 'nodenext'],
  moduleResolution: [/^node[1-9]\d$/i, 'nodenext'],
};

export function readTsconfig(
  fileName: string,
  disk: Disk,
  readDirectory = disk.readDirectory,
  extraExtensions?: ts.FileExtensionInfo[],
): Tsconfig {
  const errors: ts.Diagnostic[] = [];
  const problems: string[] = [];
  const rewritten = new Set<string>();
  const { useCaseSensitiveFileNames, fileExists, realpath } = disk;
  const host: ts.ParseConfigFileHost = {
    ...{ useCaseSensitiveFileNames, fileExists, readDirectory, realpath },
    getCurrentDirectory: () => path.dirname(fileName),
    onUnRecoverableConfigFileDiagnostic: (error) => void errors.push(error),
    readFile(name) {
      const text = disk.readFile(name);
      if (text === undefined || name.endsWith('/package.json')) return text;
      const syntaxErrors: ts.Diagnostic[] = [];
      const source = ts.parseJsonText(name, text);
      const json: unknown = ts.convertToObject(source, syntaxErrors);
      const before = JSON.stringify(json);
      if (isJsonObject(json)) repairConfig(json, (fault) => problems.push(`${name}: ${fault}`));
      if (JSON.stringify(json) === before) return text;
      const { error } = ts.parseConfigFileTextToJson(name, text);
      if (error) problems.push(describeError(error, name, true));
      rewritten.add(name);
      return JSON.stringify(json);
    },
  };
  try {
    const commandLine = ts.getParsedCommandLineOfConfigFile(
      fileName,
      undefined,
      host,
      undefined,
      undefined,
      extraExtensions,
    );
    if (commandLine) errors.push(...ts.getConfigFileParsingDiagnostics(commandLine));
    const error = errors.find(({ code }) => isFault(code, fileName, disk));
    const hasLines = !rewritten.has(error?.file?.fileName ?? '');
    return {
      commandLine,
      problem: problems[0] ?? (error && describeError(error, fileName, hasLines)),
    };
  } catch (error) {
    // TypeScript checks the type of most values, and throws on the others.
    return { problem: problems[0] ?? `${fileName}: TypeScript cannot read it (${String(error)}).` };
  }
}

/** An unknown option may be a later compiler's. One that is close to a known one is mostly a typo. */
function isFault(code: number, fileName: string, disk: Disk): boolean {
  if (code !== MISSPELLED_OPTION) return code !== UNKNOWN_OPTION && !NO_INPUTS.includes(code);
  const manifest = [...foldersAbove(fileName)]
    .map((folder) => inFolder(folder, 'node_modules/typescript/package.json'))
    .find(disk.fileExists);
  const version = manifest && /"version":\s*"([\d.]+)/.exec(disk.readFile(manifest) ?? '')?.[1];
  return !version || parseFloat(version) <= parseFloat(ts.versionMajorMinor);
}

function isString(value: unknown): value is string {
  return typeof value === 'string';
}

/** Takes out what TypeScript would throw on, and puts known values in the place of later ones. */
function repairConfig(json: JsonObject, complain: (fault: string) => void): void {
  const keepOnly = (
    holder: JsonObject,
    key: string,
    kind: string,
    fits = isString as (item: unknown) => boolean,
  ) => {
    const list = holder[key];
    if (Array.isArray(list) && list.every(fits)) return;
    complain(`'${key}' must be a list of ${kind}.`);
    holder[key] = [list].flat().filter(fits);
  };
  if (Array.isArray(json.references)) {
    keepOnly(
      json,
      'references',
      "objects with a 'path'",
      (item) => isJsonObject(item) && isString(item.path),
    );
  }
  for (const key of ['extends', 'files', 'include', 'exclude']) {
    if (Array.isArray(json[key])) keepOnly(json, key, 'strings');
  }
  const options = json.compilerOptions;
  if (!isJsonObject(options)) return;
  if (isJsonObject(options.paths)) {
    for (const key of Object.keys(options.paths))
      keepOnly(options.paths, key, "strings in 'paths'");
  }
  for (const [name, [pattern, nearest]] of Object.entries(LATER_VALUES)) {
    const known = (value: unknown): unknown => {
      if (!isString(value) || !pattern.test(value)) return value;
      const option = { [name]: name === 'lib' ? [value] : value };
      return ts.convertCompilerOptionsFromJson(option, '').errors.length > 0 ? nearest : value;
    };
    const given = options[name];
    if (given) options[name] = Array.isArray(given) ? given.map(known) : known(given);
  }
}

function describeError(
  { file, start, messageText }: ts.Diagnostic,
  configName: string,
  hasLines: boolean,
): string {
  const line =
    file && start !== undefined && hasLines
      ? `:${String(file.getLineAndCharacterOfPosition(start).line + 1)}`
      : '';
  return `${file?.fileName ?? configName}${line}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
}

export function isNodeModule(module: ts.ModuleKind | undefined): boolean {
  return module !== undefined && module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
}
