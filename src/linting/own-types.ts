// Types from a project that the plugin opens itself.
import path from 'node:path';
import type { TSESLint } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { readUnwatched } from '../files/disk';
import { isJavaScriptName } from '../files/paths';
import { isComponent, scriptOfComponent, type ScriptText } from '../projects/components';
import { NeedsWholeProgram } from '../projects/project-index';
import { isFlow } from '../projects/sources';
import { openScript } from '../projects/workspace';
import type { Settings } from '../settings/types';
import type { Context } from './context';
import { notify } from './notices';
import type { TypedSource } from './shared-file';

export interface OwnTypes {
  /** From the whole program. Undefined for syntax that TypeScript cannot read. */
  whole(): TypedSource | undefined;
  /** Whether `work` comes to its end on a program that loads on demand. */
  passesQuickly(work: (types: TypedSource) => void): boolean;
  saveIndex(): void;
}

export function typesFromOwnProject(context: Context, settings: Settings): OwnTypes | undefined {
  const { shift = 0, ...script } = scriptOf(context);
  if (isFlow(script)) return undefined;
  const opened = openScript(script, settings);
  opened.problems.forEach(notify);
  const typesIn = (program: ts.Program): TypedSource | undefined => {
    const source = program.getSourceFile(script.fileName);
    return source?.text === script.text ? { program, source, shiftAt: () => shift } : undefined;
  };
  return {
    whole() {
      const types = typesIn(opened.wholeProgram());
      const isReadable =
        isJavaScriptName(script.fileName) ||
        types?.program.getSyntacticDiagnostics(types.source).length === 0;
      return isReadable ? types : undefined;
    },
    passesQuickly: (work) =>
      opened.passesQuickly((program) => {
        const types = typesIn(program);
        if (!types) throw new NeedsWholeProgram('an unreadable file');
        work(types);
      }),
    saveIndex: () => void opened.saveIndex(),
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
