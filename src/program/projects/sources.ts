// Reads and parses the files of a project. Projects share the trees where they can.
import path from 'node:path';
import ts from 'typescript';
import { cached } from '../../util';
import { type Disk, readUnwatched, versionOfFile } from '../files/disk';
import { isJavaScriptName } from '../files/paths';
import { hasSyntaxError } from '../libraries/scripts';
import { componentBehind, isComponent, scriptOfComponent, type ScriptText } from './components';

type ParseOptions = ts.CreateSourceFileOptions | ts.ScriptTarget;

export const LIB_FOLDER = path.dirname(ts.getDefaultLibFilePath({})).replaceAll('\\', '/');

const registry = ts.createDocumentRegistry();
const trees = new Map<string, { version: string; tree: WeakRef<ts.SourceFile> }>();
const unreadableTexts = new WeakMap<ts.SourceFile, string>();

/** Flow's `f<T>(x)` is a comparison to TypeScript, so a syntax error is not sign enough. */
export function isFlow({ fileName, text }: ScriptText): boolean {
  const comments = isJavaScriptName(fileName) ? ts.getLeadingCommentRanges(text, 0) : undefined;
  return !!comments?.some(({ pos, end }) => /@flow(?![\w/-])/.test(text.slice(pos, end)));
}

/** JavaScript that TypeScript cannot read becomes an empty file, and its classes unknown bases. */
export function parseScript(script: ScriptText, options: ParseOptions): ts.SourceFile {
  const { fileName, text } = script;
  const source = isFlow(script) ? undefined : ts.createSourceFile(fileName, text, options);
  if (source && !(isJavaScriptName(fileName) && hasSyntaxError(source))) return source;
  const empty = ts.createSourceFile(fileName, '', options);
  unreadableTexts.set(empty, text);
  return empty;
}

/** The text that `parseScript` was given. */
export function givenTextOf(source: ts.SourceFile): string {
  return unreadableTexts.get(source) ?? source.text;
}

/** The name under which a file on disk is in a program. A component's follows from its `lang`. */
export function scriptNameOf(fileName: string, disk: Disk): string {
  if (!isComponent(fileName)) return fileName;
  let known: { version: string | undefined; name: string } | undefined;
  return disk.answer(`script ${fileName}`, () => {
    const version = versionOfFile(fileName);
    if (!known || known.version !== version)
      known = {
        version,
        name: scriptOfComponent(fileName, readUnwatched(fileName) ?? '').fileName,
      };
    return known.name;
  });
}

/** Whether a file exists, or is the script of a component that does. */
export function scriptExists(fileName: string, disk: Disk): boolean {
  if (disk.fileExists(fileName)) return true;
  const component = componentBehind(fileName);
  return !!component && disk.fileExists(component) && scriptNameOf(component, disk) === fileName;
}

function componentOfScript(fileName: string, disk: Disk): string | undefined {
  const behind = componentBehind(fileName);
  return behind !== undefined && !disk.fileExists(fileName) ? behind : undefined;
}

/** Undefined for a file that is missing, in a way that lets the disk notice when it comes. */
export function versionOfScript(fileName: string, disk: Disk): string | undefined {
  const saved = componentOfScript(fileName, disk) ?? fileName;
  return disk.versionOfSource(saved) ?? disk.versionOf(saved);
}

export function savedSource(
  fileName: string,
  parseOptions: ParseOptions,
  compilerOptions: ts.CompilerOptions,
  disk: Disk,
): ts.SourceFile | undefined {
  const component = componentOfScript(fileName, disk);
  const version = versionOfScript(fileName, disk);
  if (version === undefined) return undefined;
  const format = typeof parseOptions === 'object' ? parseOptions.impliedNodeFormat : undefined;
  // No option bears on the tree of a `lib` file.
  const isLib = fileName.startsWith(`${LIB_FOLDER}/lib.`);
  const key = isLib ? fileName : [fileName, format, optionsKeyOf(compilerOptions)].join();
  const known = trees.get(key);
  const tree = known?.version === version ? known.tree.deref() : undefined;
  if (tree) return tree;
  const text = readUnwatched(component ?? fileName);
  if (text === undefined) return undefined;
  const script = component ? scriptOfComponent(component, text) : { text };
  const source = parseScript({ fileName, text: script.text }, parseOptions);
  trees.set(key, { version, tree: new WeakRef(source) });
  return source;
}

/** Before TypeScript 5.3, a tree holds what its imports resolve to, and so depends on `paths`. */
const TREES_HOLD_RESOLUTIONS = parseFloat(ts.versionMajorMinor) < 5.3;

const optionsKeyOf = cached((options: ts.CompilerOptions) =>
  registry.getKeyForCompilationSettings(
    TREES_HOLD_RESOLUTIONS ? options : { ...options, paths: undefined, pathsBasePath: undefined },
  ),
);
