// Types from a project that the plugin opens itself.
import path from 'node:path';
import type { TSESLint } from '@typescript-eslint/utils';
import { readUnwatched } from '../files/disk';
import { isJavaScriptName } from '../files/paths';
import { isComponent, scriptOfComponent, type ScriptText } from '../projects/components';
import { isFlow } from '../projects/sources';
import { openScript } from '../projects/workspace';
import type { Context } from './context';
import { notify } from './notices';
import type { TypedSource } from './shared-file';

/** Undefined for syntax that TypeScript cannot read. */
export function typesFromOwnProject(context: Context): TypedSource | undefined {
  const { shift = 0, ...script } = scriptOf(context);
  if (isFlow(script)) return undefined;
  const { program, problems } = openScript(script);
  problems.forEach(notify);
  const source = program.getSourceFile(script.fileName);
  const isReadable =
    source?.text === script.text &&
    (isJavaScriptName(script.fileName) || program.getSyntacticDiagnostics(source).length === 0);
  return isReadable ? { program, source, shiftAt: () => shift } : undefined;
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
