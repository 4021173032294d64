// Types from a project that the plugin opens itself.
import path from 'node:path';
import type { TSESLint } from '@typescript-eslint/utils';
import type ts from 'typescript';
import * as classes from '../classes';
import {
  isComponent,
  isFlow,
  isJavaScriptName,
  NeedsWholeProgram,
  openScript,
  readUnwatched,
  refreshDisk,
  scriptOfComponent,
  type ScriptText,
  type Settings,
} from '../program';
import { cached } from '../util';
import type { Context } from './context';
import { hasEditedAncestor } from './freshness';
import { notify } from './notices';
import { type OpenFile, readSharedFile, type SharedFile } from './shared-file';

/** Gives no file for syntax that TypeScript cannot read. */
export function openInOwnProject(context: Context, settings: Settings): OpenFile | undefined {
  const { shift = 0, ...script } = scriptOf(context);
  if (isFlow(script)) return undefined;
  let opened = openScript(script, settings);
  opened.problems.forEach(notify);

  const fileIn = cached((program: ts.Program): SharedFile | undefined => {
    const source = program.getSourceFile(script.fileName);
    if (source?.text !== script.text) return undefined;
    return readSharedFile({ program, source, shiftAt: () => shift }, settings);
  });
  const readWhole = (): SharedFile | undefined => {
    const program = opened.wholeProgram();
    const source = program.getSourceFile(script.fileName);
    const isReadable =
      isJavaScriptName(script.fileName) ||
      (source && program.getSyntacticDiagnostics(source).length === 0);
    return isReadable ? fileIn(program) : undefined;
  };
  const isEdited = cached(hasEditedAncestor);
  let whole: { file?: SharedFile } | undefined;
  return {
    passesQuickly: (check) =>
      !whole &&
      opened.passesQuickly((program) => {
        const file = fileIn(program);
        if (!file || isEdited(file)) throw new NeedsWholeProgram('an unreadable or edited file');
        check(file);
      }),
    whole() {
      if (whole) return whole.file;
      // If the program fails to open, the other rules do not try again.
      whole = {};
      let file = readWhole();
      if (file && isEdited(file)) {
        refreshDisk();
        opened = openScript(script, settings);
        file = readWhole();
      }
      // The index keeps only what was asked, and most other files will ask this.
      if (file) classes.mayHaveContract('', 'final', file.codebase);
      return (whole.file = file);
    },
    close() {
      opened.saveIndex();
    },
  };
}

function scriptOf(context: Context): ScriptText & { shift?: number } {
  const { cwd, filename, physicalFilename, sourceCode } = context;
  const { text } = sourceCode;
  const fileName = path.resolve(cwd, physicalFilename).replaceAll('\\', '/');
  // A block that a processor cut out imports from the folder of its file.
  const block = filename === physicalFilename ? '' : `.${path.basename(filename)}`;
  if (!block && isComponent(fileName)) return componentScriptOf(fileName, sourceCode);
  const hasEnding = /\.[cm]?[jt]sx?$/.test(fileName + block);
  return { fileName: fileName + block + (hasEnding ? '' : '.js'), text };
}

function componentScriptOf(
  fileName: string,
  { text }: TSESLint.SourceCode,
): ScriptText & { shift?: number } {
  const whole = scriptOfComponent(fileName, text);
  if (/\.g[jt]s$/.test(fileName) || /<\/script|^\s*---/.test(text)) return whole;
  // oxlint hands over one script of a component at a time, without the markup.
  const saved = scriptOfComponent(fileName, readUnwatched(fileName) ?? '');
  const offset = saved.text.indexOf(text);
  return offset < 0 ? { ...saved, text: `${text}\nexport {};` } : { ...saved, shift: -offset };
}
