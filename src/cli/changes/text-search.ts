// Finds scripts by their text, so that few need parsing. In doubt, a search finds too many.
import { readUnwatched } from '../../program';
import { append, remember } from '../../util';
import type { ImportKeys } from './module-keys';
import { COMMON_JS, isBundle } from './outline';

const WORD = /[\w$]+/g;
const DOC_COMMENT = /(?:^[ \t]*\/\*\*\s|\/\*\* @)[^]*?\*\//gm;
const LINE_COMMENT = /^[ \t]*\/\/ .*/gm;
const SPECIFIER =
  /\b(?:from|import|require)(?=(?:[\s(?.]|\/\/.*\n|\/\*(?:(?!\*\/)[^])*\*\/)*['"`]([^'"`\n]+))/g;
/** The ways to get a base without a class's `extends`. */
const PROTOTYPE_LINK = /_extends|[iI]nherits|apply_?[mM]ixin|prototype(?!\.[a-z])/;
/** The ways in which a `class` can get a base. */
const HAS_BASE =
  /\bextends\b|[iI]nherits|apply_?[mM]ixin|(?:assign|extend|Of)\([\w$.\s]+prototype\s*,/;
/** A subclass that is not declared at the top of its file. */
const MIXIN = /(?<!^(?:export |default |abstract |declare )*)\bclass\s+(?:[\w$]+\s+)?extends\b/m;
const DECLARES_GLOBALS = /\bdeclare\s+(?:global|module)\b/;
const ES_MODULE = /^(?:import|export)\s+[\w{*'"]/m;

/** Nearly every file has these, and none gives them to a value. */
const NEVER_DECLARED = new Set(['exports', 'module', 'undefined']);
/** Parentheses with no body or return type after them. */
const ARGUMENTS = String.raw`\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)(?!\s*[{:/])`;

/** An index of all words costs about as much as this many searches without one. */
const SEARCHES_WITHOUT_INDEX = 60;

export class TextSearch {
  readonly #texts = new Map<string, string>();
  readonly #withoutComments = new Map<string, string>();
  readonly #importers = new Map<string, string[]>();
  readonly #filesByWord = new Map<string, string[]>();
  readonly #importKeys: ImportKeys;
  #hasIndex = false;

  constructor(files: string[], importKeys: ImportKeys) {
    this.#importKeys = importKeys;
    for (const file of files) {
      const text = readUnwatched(file);
      if (text === undefined || isBundle(text)) continue;
      this.#texts.set(file, text);
      for (const key of this.#keysIn(text, file)) append(this.#importers, key, file);
    }
  }

  #keysIn(text: string, file: string): string[] {
    return [...text.matchAll(SPECIFIER)].flatMap(([, name = '']) => this.#importKeys(name, file));
  }

  importing(key: string): string[] {
    return this.#importers.get(key) ?? [];
  }

  /** Leaves out the files that import it only for a type in JSDoc. */
  importingInCode(key: string): string[] {
    return [...new Set(this.importing(key))].filter((file) =>
      this.#keysIn(this.#codeOf(file), file).includes(key),
    );
  }

  mentioning(name: string): string[] {
    const isWord = name.match(WORD)?.[0] === name;
    if (!this.#hasIndex && this.#filesByWord.size >= SEARCHES_WITHOUT_INDEX) this.#indexWords();
    return remember(this.#filesByWord, name, () => {
      const files: string[] = [];
      if (isWord && this.#hasIndex) return files;
      const pattern = new RegExp(patternOf(name));
      this.#texts.forEach((text, file) => {
        if (text.includes(name) && pattern.test(text)) files.push(file);
      });
      return files;
    });
  }

  #indexWords(): void {
    this.#hasIndex = true;
    this.#filesByWord.clear();
    for (const [file, text] of this.#texts)
      for (const word of new Set(text.match(WORD))) append(this.#filesByWord, word, file);
  }

  /** Leaves out the files that only read it, as in `a.name`, `new Name` and `a: Name`. */
  declaring(name: string): string[] {
    if (NEVER_DECLARED.has(name)) return [];
    const word = patternOf(name);
    const beforeRead = String.raw`[\w$)\]]\.|(?:\b(?:new|instanceof|return|extends|typeof)|[:|=]) |[<(!]`;
    // So many files read a built-in that only a plain declaration of that name counts.
    const declared =
      name in globalThis
        ? `(?:class|function|interface|type|const|let|var|as) ${word}`
        : String.raw`(?<!${beforeRead})${word}(?!\.|\[\]| \|)`;
    const pattern = new RegExp(String.raw`${declared}|${word}\s*=[^=>]`);
    return this.mentioning(name).filter((file) => pattern.test(this.#codeOf(file)));
  }

  /** The files that have it in an `import` or `export` list. */
  importingName(name: string): string[] {
    const pattern = new RegExp(`${patternOf(name)}[^{}]*\\}\\s*from\\b`);
    return this.mentioning(name).filter((file) => pattern.test(this.#codeOf(file)));
  }

  usingGlobal(name: string): string[] {
    return this.#using(name, new RegExp(patternOf(name)));
  }

  /** Code can reach an export only as a property, or in the braces of an import or a pattern. */
  usingExport(name: string): string[] {
    const word = patternOf(name);
    const asProperty = String.raw`(?<!\b(?:Array|Object|Promise|Reflect|path|require|this))\.\s*${word}|${word}.?\]`;
    const inBraces = String.raw`${word}(?:[^{};]|\{[^{};]*\})*\}[\s}]*(?:=[^=>]|:|from\b)`;
    return this.#using(name, new RegExp(`${asProperty}|${inBraces}`));
  }

  /** JSDoc counts where it may mean the class itself, or where a mixin may be meant for it. */
  #using(name: string, inCode: RegExp): string[] {
    const word = patternOf(name);
    const classType = new RegExp(
      `(?:typeof\\s|new\\s*\\(|[cC](?:onstructor|tor|lass)\\w*<).*${word}`,
    );
    return this.mentioning(name).filter((file) => {
      const code = this.#codeOf(file);
      if (inCode.test(code)) return true;
      const docs = this.#texts.get(file)?.match(DOC_COMMENT)?.join('\n') ?? '';
      return classType.test(docs) || (MIXIN.test(code) && docs.includes(name));
    });
  }

  /** The files in which a subclass may have a method or a getter with one of some names. */
  overriding(methods: string[], getters: string[]): string[] {
    const anyOf = (names: string[]): string => `(?:${['(?!)', ...names.map(escape)].join('|')})`;
    const method = `(?<![\\w$.]|(?:const|let|var|function) )${anyOf(methods)}['"\`\\]?!]*\\s*`;
    const head = String.raw`(?:<|(?!${ARGUMENTS})\(|(?::[^;\n]*)?=\s*(?:async|function|[(<]|[\w$]+\s*=>))`;
    const pattern = new RegExp(`${method}${head}|\\bget[\\s['"\`]+${anyOf(getters)}(?![\\w$])`);
    return [...this.#texts].flatMap(([file, text]) => {
      if (!HAS_BASE.test(text) || file.endsWith('.d.ts')) return [];
      return HAS_BASE.test(this.#codeOf(file)) && pattern.test(this.#codeOf(file)) ? file : [];
    });
  }

  sizeOf(file: string): number {
    return this.#texts.get(file)?.length ?? 0;
  }

  mayHaveSubclass(file: string): boolean {
    const code = this.#codeOf(file);
    return (
      (/\bclass\b/.test(code) && /\bextends(?![\w:?])/.test(code)) || PROTOTYPE_LINK.test(code)
    );
  }

  mayHaveGlobals(file: string): boolean {
    const text = this.#texts.get(file) ?? '';
    return !(COMMON_JS.test(text) || ES_MODULE.test(text)) || DECLARES_GLOBALS.test(text);
  }

  mayHaveEsExports(file: string): boolean {
    return /(?:^|[;}/>])[ \t]*export\b/m.test(this.#codeOf(file));
  }

  #codeOf(file: string): string {
    return remember(this.#withoutComments, file, () =>
      (this.#texts.get(file) ?? '').replace(DOC_COMMENT, '').replace(LINE_COMMENT, ''),
    );
  }
}

/** A name that is no identifier can only stand in quotes. */
function patternOf(name: string): string {
  const isIdentifier = /^[\p{ID_Continue}$]+$/u.test(name);
  return isIdentifier ? `(?<![\\w$])${escape(name)}(?![\\w$])` : `['"\`]${escape(name)}['"\`]`;
}

function escape(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}
