import { isNodeFlagSet } from 'ts-api-utils';
import ts from 'typescript';
import * as ast from '../../ast';
import { cached } from '../../util';
import { currentDisk, statsOf } from '../files/disk';

/** In bytes. Babylon.js's largest bundle has 14 million. */
export const LARGEST_SCRIPT = 20 * 1024 * 1024;

/** Matches `never` in a JSDoc type: in braces after any tag, or without them after `@type`. */
const NEVER_TYPE = /@\w+[\s*]*\{[^}@]*never|@type\b[^@{/]*never/;

/** Kept across programs, so that an edit in the editor does not parse a bundle again. */
const scripts = new Map<string, { version: string; source: ts.SourceFile | undefined }>();

const parsed = new WeakSet<ts.SourceFile>();

/** A package's JavaScript file, parsed and never run. */
export function readScript(fileName: string): ts.SourceFile | undefined {
  const disk = currentDisk();
  const version = disk.versionOf(fileName);
  if (version === undefined) return undefined;
  const known = scripts.get(fileName);
  if (known?.version === version) return known.source;
  const text =
    (statsOf(fileName)?.size ?? 0) > LARGEST_SCRIPT ? undefined : disk.readFile(fileName);
  const source = text === undefined ? undefined : parseShipped(fileName, text);
  scripts.set(fileName, { version, source });
  return source;
}

/** Whether a node is from a script that was read here, and so is in no program. */
export function isShipped(node: ts.Node): boolean {
  return ast.isJavaScript(node) && parsed.has(node.getSourceFile());
}

function parseShipped(fileName: string, text: string): ts.SourceFile | undefined {
  // JSDoc takes up to half of the time, and of its types only `never` bears on a report.
  const modes = (ts as Partial<typeof ts>).JSDocParsingMode;
  const jsDocParsingMode = NEVER_TYPE.test(text) ? undefined : modes?.ParseNone;
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode };
  const source = ast.parseUnlessTooDeep(fileName, text, options, ts.ScriptKind.JS);
  if (source) parsed.add(source);
  return source;
}

/** Whether the parser recovered from an error anywhere in a node. */
export const hasSyntaxError = cached((root: ts.Node): boolean => {
  let found = false;
  ast.walk(root, (node) => !(found ||= isNodeFlagSet(node, ts.NodeFlags.ThisNodeHasError)));
  return found;
});
