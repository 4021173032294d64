import ts from 'typescript';
import { CODE_ENDINGS, isComponent, scriptOfComponent } from '../projects/components';
import { append } from '../support/cache';
import { parseUnlessTooDeep, patternOfName, walk } from '../syntax/walk';

export function isScriptName(file: string): boolean {
  return CODE_ENDINGS.some((ending) => file.endsWith(ending));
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

  /** Whether a name stands where a member's can: after a dot, in quotes, or in a pattern. */
  mayUseMember(name: string): boolean {
    const { source } = patternOfName(name);
    return (
      this.mentions(name) && new RegExp(`(?:[.'"\`{,[]|\\*/|^)\\s*${source}`, 'm').test(this.text)
    );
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
    const source = parseUnlessTooDeep(fileName, text, ts.ScriptTarget.Latest);
    const nodes: ts.Node[] = [];
    if (source) walk(source, (node) => nodes.push(node) > 0);
    for (const node of nodes) if (ts.isIdentifier(node)) append(this.#identifiers, node.text, node);
    return nodes;
  }
}
