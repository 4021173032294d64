// The code in a Vue, Svelte, Astro or Ember component, as a file that TypeScript can read.
import { currentDisk } from '../files/disk';
import { SCRIPT_ENDINGS } from '../files/paths';

export const COMPONENT_ENDINGS = ['.vue', '.svelte', '.astro', '.gts', '.gjs'];

export const CODE_ENDINGS = [...SCRIPT_ENDINGS, ...COMPONENT_ENDINGS];

const SCRIPT_ELEMENT =
  /<!--[^]*?-->|(<script(?=[\s>])(?:"[^"]*"|'[^']*'|[^>"'])*(?<!\/)>)([^]*?)<\/script\s*>/g;
const DATA_SCRIPT = /\btype=["']?[\w/+-]*json/;
const FRONT_MATTER = /^(\s*---)([^]*?\n)---/;
/** Comments and strings come first, so that a `<template>` in one is left alone. */
const TEMPLATE =
  /\/\/.*|\/\*[^]*?\*\/|(['"`])(?:\\[^]|(?!\1)[^\\])*\1|<template\b[^>]*>[^]*?<\/template>/g;
const BEFORE_VALUE = /(?:[=(,:?[&|]|=>|\b(?:return|default))$/;

/** Stands before the ending of a script whose usual name a real file has, as `X.svelte.ts` may. */
export const SCRIPT_INFIX = '.script';

export interface ScriptText {
  fileName: string;
  text: string;
}

export function isComponent(fileName: string): boolean {
  return COMPONENT_ENDINGS.some((ending) => fileName.endsWith(ending));
}

/** `a.vue` for `a.vue.ts`. */
export function componentBehind(scriptName: string): string | undefined {
  const stem = scriptName.replace(/(?:\.script)?\.(?:js|tsx?)$/, '');
  return stem !== scriptName && isComponent(stem) ? stem : undefined;
}

/**
 * All markup is blanked, so offsets stay as they are. The name is the one that TypeScript tries
 * for an import of the component.
 */
export function scriptOfComponent(fileName: string, text: string): ScriptText {
  const { ending, code } = /\.g[jt]s$/.test(fileName)
    ? { ending: fileName.slice(-2), code: withoutTemplates(text) }
    : fileName.endsWith('.astro')
      ? { ending: 'ts', code: frontMatterOf(text) }
      : scriptElementsOf(text);
  const isTaken = ['ts', 'js'].some((each) => currentDisk().fileExists(`${fileName}.${each}`));
  return {
    fileName: `${fileName}${isTaken ? SCRIPT_INFIX : ''}.${ending}`,
    text: `${code}\nexport {};`,
  };
}

function blank(text: string): string {
  return text.replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length));
}

function frontMatterOf(text: string): string {
  const [, fence = '', code = ''] = FRONT_MATTER.exec(text) ?? [];
  return blank(fence) + code;
}

function scriptElementsOf(text: string): { ending: string; code: string } {
  let [ending, code] = ['js', ''];
  for (const { 1: tag, 2: content = '', index } of text.matchAll(SCRIPT_ELEMENT)) {
    if (tag === undefined || DATA_SCRIPT.test(tag)) continue;
    ending = /\blang=["']?(tsx?)/.exec(tag.replace('typescript', 'ts'))?.[1] ?? ending;
    const markup = blank(text.slice(code.length, index + tag.length));
    // The `;` ends the last statement of the script before.
    code += (code === '' ? markup : `;${markup.slice(1)}`) + content;
  }
  return { ending, code };
}

function withoutTemplates(text: string): string {
  return text.replace(TEMPLATE, (found, _quote, index: number) => {
    if (!found.startsWith('<')) return found;
    const isValue = BEFORE_VALUE.test(text.slice(0, index).trimEnd().slice(-8));
    return (isValue ? '0' : ';') + blank(found.slice(1));
  });
}
