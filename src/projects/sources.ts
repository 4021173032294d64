// Reads and parses the files of a project. Projects with like options share the trees.
import ts from 'typescript';
import { hasSyntaxError } from '../libraries/scripts';
import { cached, remember } from '../syntax/cache';
import { componentBehind, isComponent, type Script, scriptOfComponent } from './components';
import type { Disk } from './disk';

export type ParseOptions = ts.CreateSourceFileOptions | ts.ScriptTarget;

const registry = ts.createDocumentRegistry();
const trees = new Map<string, { stamp: string; tree: WeakRef<ts.SourceFile> }>();
const unreadableTexts = new WeakMap<ts.SourceFile, string>();

export function isJavaScriptName(fileName: string): boolean {
  return /\.[cm]?jsx?$/.test(fileName);
}

/** Flow's `f<T>(x)` is a comparison to TypeScript, so a syntax error is not sign enough. */
export function isFlow({ fileName, text }: Script): boolean {
  const comments = isJavaScriptName(fileName) ? ts.getLeadingCommentRanges(text, 0) : undefined;
  return !!comments?.some(({ pos, end }) => /@flow(?![\w/-])/.test(text.slice(pos, end)));
}

/** JavaScript that TypeScript cannot read becomes an empty file, and its classes unknown bases. */
export function parse(script: Script, options: ParseOptions): ts.SourceFile {
  const { fileName, text } = script;
  const source = isFlow(script) ? undefined : ts.createSourceFile(fileName, text, options);
  if (source && !(isJavaScriptName(fileName) && hasSyntaxError(source))) return source;
  const empty = ts.createSourceFile(fileName, '', options);
  unreadableTexts.set(empty, text);
  return empty;
}

/** The text that `parse` was given. */
export function textOf(source: ts.SourceFile): string {
  return unreadableTexts.get(source) ?? source.text;
}

const scriptNamesOn = cached<Disk, Map<string, string>>(() => new Map());

/** The name under which a file on disk is in a program. */
export function scriptNameOf(fileName: string, disk: Disk): string {
  if (!isComponent(fileName)) return fileName;
  return remember(
    scriptNamesOn(disk),
    fileName,
    () => scriptOfComponent(fileName, ts.sys.readFile(fileName) ?? '').fileName,
  );
}

/** Whether a file exists, or is the script of a component that does. */
export function scriptExists(fileName: string, disk: Disk): boolean {
  if (disk.fileExists(fileName)) return true;
  const component = componentBehind(fileName);
  return !!component && disk.fileExists(component) && scriptNameOf(component, disk) === fileName;
}

export function savedSource(
  fileName: string,
  parseOptions: ParseOptions,
  compilerOptions: ts.CompilerOptions,
  disk: Disk,
): ts.SourceFile | undefined {
  const behind = componentBehind(fileName);
  const component = behind !== undefined && !disk.fileExists(fileName) ? behind : undefined;
  const stamp = disk.stampOfSource(component ?? fileName);
  if (stamp === undefined) return undefined;
  const format = typeof parseOptions === 'object' ? parseOptions.impliedNodeFormat : undefined;
  const key = [fileName, format, optionsKeyOf(compilerOptions)].join();
  const known = trees.get(key);
  const tree = known?.stamp === stamp ? known.tree.deref() : undefined;
  if (tree) return tree;
  const text = ts.sys.readFile(component ?? fileName);
  if (text === undefined) return undefined;
  const script = component ? scriptOfComponent(component, text) : { text };
  const source = parse({ fileName, text: script.text }, parseOptions);
  trees.set(key, { stamp, tree: new WeakRef(source) });
  return source;
}

const optionsKeyOf = cached((options: ts.CompilerOptions) =>
  registry.getKeyForCompilationSettings(options),
);
