import ts from 'typescript';
import { COMPONENT_ENDINGS, isComponent, scriptOfComponent } from '../projects/components';
import { append } from '../support/cache';

export const SCRIPT_ENDINGS = [
  ...['.js', '.jsx', '.cjs', '.mjs', '.ts', '.tsx', '.cts', '.mts'],
  ...COMPONENT_ENDINGS,
];

export function isScriptName(file: string): boolean {
  return SCRIPT_ENDINGS.some((ending) => file.endsWith(ending));
}

/** A file's text. Most files are only searched, and few are parsed. */
export class Script {
  #nodes: ts.Node[] | undefined;
  readonly #identifiers = new Map<string, ts.Identifier[]>();

  constructor(
    readonly file: string,
    readonly text: string,
  ) {}

  mentions(word: string): boolean {
    const { text } = this;
    for (let at = text.indexOf(word); at >= 0 && word !== ''; at = text.indexOf(word, at + 1)) {
      if (!/\w/.test(text.charAt(at - 1) + text.charAt(at + word.length))) return true;
    }
    return false;
  }

  get nodes(): ts.Node[] {
    return (this.#nodes ??= this.#parse());
  }

  identifiers(name: string): ts.Identifier[] {
    this.#nodes ??= this.#parse();
    return this.#identifiers.get(name) ?? [];
  }

  #parse(): ts.Node[] {
    const { fileName, text } = isComponent(this.file)
      ? scriptOfComponent(this.file, this.text)
      : { fileName: this.file, text: this.text };
    let nodes: ts.Node[];
    try {
      nodes = [ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true)];
    } catch (error) {
      // Code that nests deeper than the call stack is beyond the rules too.
      if (error instanceof RangeError) return [];
      throw error;
    }
    for (const node of nodes) {
      if (ts.isIdentifier(node)) append(this.#identifiers, node.text, node);
      ts.forEachChild(node, (child) => void nodes.push(child));
    }
    return nodes;
  }
}
