// Finds scripts by their text, so that few need parsing. In doubt, a search finds too many.
import { readFileSync } from 'node:fs';
import { readUnwatched } from '../../program';
import { append, remember } from '../../util';
import type { Use } from './member-uses';
import type { ImportKeys } from './module-keys';
import { COMMON_JS, isBundle } from './outline';

const DOC_COMMENT = /(?:^[ \t]*\/\*\*\s|\/\*\* @)[^]*?\*\//gm;
const LINE_COMMENT = /^[ \t]*\/\/ .*/gm;
const SPECIFIER =
  /\b(?:from|import|require)(?=(?:[\s(?.]|\/\/.*\r?\n|\/\*(?:(?!\*\/)[^])*\*\/)*['"`]([^'"`\n]+))/g;
/** The ways to get a base without a class's `extends`. */
const PROTOTYPE_LINK = /_extends|[iI]nherits|apply_?[mM]ixin|prototype(?!\.[a-z])/;
/** The ways in which a `class` can get a base. */
const HAS_BASE =
  /\bextends\b|[iI]nherits|apply_?[mM]ixin|(?:assign|extend|Of)\([\w$.\s]+prototype\s*,/;
/** A subclass that is not declared at the top of its file. */
const MIXIN = /(?<!^(?:export |default |abstract |declare )*)\bclass\s+(?:[\w$]+\s+)?extends\b/m;
const DECLARES_GLOBALS = /\bdeclare\s+(?:global|module)\b/;
const ES_MODULE = /^(?:import|export)\s+[\w{*'"]/m;

/** After a name, it says that the name is only imported. */
const IN_IMPORT = String.raw`(?<=^(?:const|import) \{[^{}]*)[^{}]*\} (?:from|= require)\b`;
const NAMED_IMPORT = /^(?:const|import) (\{[^{}]*\}|[\w$]+) (?:= require\(|from )['"].*?['"]/gm;
/** A name that stands alone, as it does in a list of exports. */
const PASSED_ON = /(?<![\w$]|[\w$)]\.)[\w$]+(?=\s*(?:[,};/]|as\b|$))/gm;
const START_OF_ENTRY = String.raw`(?:[{,/\n]|\btype)\s*['"\`]?`;
const KEYWORD = String.raw`\b(?:accessor|as|async|class|const|enum|function|get|import|interface|let|namespace|override|readonly|set|static|type|var)\s+`;

/** Nearly every file has these, and none gives them to a value. */
const NEVER_DECLARED = new Set(['exports', 'module', 'require', 'undefined']);
/** What follows a name in the braces of a pattern: in a declaration, a loop or a list of parameters. */
const REST_OF_PATTERN = String.raw`\s*(?:[,:=/](?:[^{};]|\{[^{};]*\})*)?\}[\s}\]]*(?:[,:)]|=[^=>]|of\b)`;
/** Parentheses with no body or return type after them. */
const ARGUMENTS = String.raw`\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)(?!\s*[{:/])`;

/** Enough to show the parameters of most members, and that they return a result. */
const MEMBER_LENGTH = 1000;

/** In characters. Such a file is not parsed only to shorten the list. */
const LARGE_FILE = 20_000;

export class TextSearch {
  readonly #texts = new Map<string, string>();
  readonly #withoutComments = new Map<string, string>();
  readonly #importers = new Map<string, string[]>();
  readonly #passedOn = new Map<string, string[]>();
  readonly #filesByWord = new Map<string, string[]>();
  readonly #importKeys: ImportKeys;
  #withGlobals: Map<string, string> | undefined;

  constructor(files: string[], importKeys: ImportKeys) {
    this.#importKeys = importKeys;
    for (const file of files) {
      const text = readQuickly(file);
      if (text === undefined || isBundle(text)) continue;
      this.#texts.set(file, text);
      for (const key of this.#keysIn(text, file)) append(this.#importers, key, file);
    }
  }

  #keysIn(text: string, file: string, prefix = ''): string[] {
    const keys: string[] = [];
    for (const [, name = ''] of text.matchAll(SPECIFIER))
      if (name.startsWith(prefix)) keys.push(...this.#importKeys(name, file));
    return keys;
  }

  /** The keys of the modules whose exports a file may pass on without naming them. */
  passedOnBy(file: string): string[] {
    return remember(this.#passedOn, file, () => {
      const code = this.#codeOf(file);
      const passed = new Set(code.replace(NAMED_IMPORT, '').match(PASSED_ON));
      const kept = code.replace(NAMED_IMPORT, (whole, names: string) =>
        names.split(/[^\w$]+/).some((name) => passed.has(name)) ? whole : '',
      );
      // Only a barrel passes on a whole package.
      const isBarrel = /\b(?:ex|im)port\s*\*|\bexports[\w$.]*\s*=\s*require/.test(code);
      return this.#keysIn(kept, file, isBarrel ? '' : '.');
    });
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

  /** Those of some files that have it as a word of their code. */
  naming(name: string, among: Iterable<string>): string[] {
    const word = new RegExp(patternOf(name));
    return [...among].filter(
      (file) => this.#texts.get(file)?.includes(name) && word.test(this.#codeOf(file)),
    );
  }

  #mentioning(name: string): string[] {
    return remember(this.#filesByWord, name, () => filesWith(name, this.#texts));
  }

  /** The files that have it after a keyword, assign to it, or list it other than to import it. */
  declaring(name: string, among = this.#mentioning(name)): string[] {
    const files = NEVER_DECLARED.has(name) ? [] : this.naming(name, among);
    if (files.length === 0) return [];
    const word = patternOf(name);
    const end = String.raw`['"\`]?\]?\s*`;
    const listed = String.raw`(?<=(?:${START_OF_ENTRY}|[[*]\W?)${word})(?!${IN_IMPORT})${end}(?:[,}\]:(;/]|<.*>\(|$)`;
    // So many files read a built-in that only a plain declaration of that name counts.
    const ways = [
      `(?<=${KEYWORD}${word})`,
      `${end}=[^=>]`,
      ...(name in globalThis ? [] : [listed]),
    ];
    const pattern = new RegExp(`${word}(?:${ways.join('|')})`, 'm');
    return files.filter((file) => pattern.test(this.#codeOf(file)));
  }

  /** Of typings, only those in which it may be declared never to return. */
  declaringFunction(name: string): string[] {
    const head = String.raw`${patternOf(name)}['"\`\]?]*\s*[(<:=]`;
    const [inCode, inTypings] = [
      new RegExp(head),
      new RegExp(`${head}[^]{0,${String(MEMBER_LENGTH)}}never`),
    ];
    return this.declaring(name).filter((file) =>
      (file.endsWith('.d.ts') ? inTypings : inCode).test(this.#codeOf(file)),
    );
  }

  declaringGlobal(name: string): string[] {
    this.#withGlobals ??= new Map([...this.#texts].filter(([file]) => this.mayHaveGlobals(file)));
    return this.declaring(name, filesWith(name, this.#withGlobals));
  }

  /** The files that may use a member: for `name/write`, other than to call it. */
  usingMember(use: Use): string[] {
    const name = use.replace('/write', '');
    const afterDot = String.raw`\.(?:\s|//.*\r?\n|/\*.*?\*/)*${escape(name)}(?![\w$])`;
    const quoted = `['"\`]${escape(name)}['"\`]`;
    const inPattern = `${patternOf(name)}${REST_OF_PATTERN}`;
    const pattern = new RegExp(
      `${afterDot}${name === use ? '' : '(?!\\()'}|${quoted}|${inPattern}`,
    );
    return this.#mentioning(name).filter((file) => pattern.test(this.#codeOf(file)));
  }

  /** The files that have it in an `import` or `export` list. */
  importingName(name: string): string[] {
    const pattern = new RegExp(`${patternOf(name)}[^{}]*\\}\\s*from\\b`);
    return this.#mentioning(name).filter((file) => pattern.test(this.#codeOf(file)));
  }

  usingGlobal(name: string): string[] {
    return this.#using(name, new RegExp(patternOf(name)));
  }

  /** Code can reach an export only as a property, or in the braces of an import or a pattern. */
  usingExport(name: string): string[] {
    const word = patternOf(name);
    const asProperty = String.raw`(?<!\b(?:Array|Object|Promise|Reflect|path|require|this))\.\s*${word}|['"\`]${escape(name)}['"\`]\]`;
    const inBraces = String.raw`${word}(?<=${START_OF_ENTRY}${word})(?:[^{};]|\{[^{};]*\})*\}[\s}]*(?:=[^=>]|:|from\b)`;
    return this.#using(name, new RegExp(`${asProperty}|${inBraces}`));
  }

  /** JSDoc counts where it may mean the class itself, or where a mixin may be meant for it. */
  #using(name: string, inCode: RegExp): string[] {
    const word = patternOf(name);
    const classType = new RegExp(
      `(?:typeof\\s|new\\s*\\(|[cC](?:onstructor|tor|lass)\\w*<).*${word}`,
    );
    return this.#mentioning(name).filter((file) => {
      const code = this.#codeOf(file);
      if (inCode.test(code)) return true;
      const docs = this.#texts.get(file)?.match(DOC_COMMENT)?.join('\n') ?? '';
      return classType.test(docs) || (MIXIN.test(code) && docs.includes(name));
    });
  }

  /** In the files with a subclass, the text from each place where one of some members may begin. */
  membersNamed(names: string[]): { file: string; text: string }[] {
    const name = `(?:${['(?!)', ...names.map(escape)].join('|')})`;
    const start = String.raw`(?<![\w$.]|(?:const|let|var|function) )(?:(?:async|get)[\s*]+)?[['"\`]*`;
    const head = String.raw`<|(?!${ARGUMENTS})\(|(?::[^;\n]*)?=\s*(?:async|function|[(<]|[\w$]+\s*=>)`;
    const pattern = new RegExp(String.raw`${start}${name}['"\`\]?!]*\s*(?=${head})`, 'g');
    return [...this.#texts].flatMap(([file, text]) => {
      const code = HAS_BASE.test(text) && !file.endsWith('.d.ts') ? this.#codeOf(file) : '';
      const heads = HAS_BASE.test(code) ? [...code.matchAll(pattern)] : [];
      return heads.map(({ index }) => ({ file, text: code.slice(index, index + MEMBER_LENGTH) }));
    });
  }

  isLarge(file: string): boolean {
    return (this.#texts.get(file)?.length ?? 0) > LARGE_FILE;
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

/** Faster than TypeScript's own reader, which is left with the files that have a byte order mark. */
function readQuickly(file: string): string | undefined {
  try {
    const text = readFileSync(file, 'utf8');
    return /^[\uFEFF\uFFFD]/.test(text) ? readUnwatched(file) : text;
  } catch {
    return undefined;
  }
}

function filesWith(name: string, texts: Map<string, string>): string[] {
  const files: string[] = [];
  texts.forEach((text, file) => {
    if (text.includes(name)) files.push(file);
  });
  return files;
}

/** A name that is no identifier can only stand in quotes. A pattern that starts with letters is faster. */
function patternOf(name: string): string {
  const isIdentifier = /^[\p{ID_Continue}$]+$/u.test(name);
  return isIdentifier
    ? `${escape(name)}(?<![\\w$]${escape(name)})(?![\\w$])`
    : `['"\`]${escape(name)}['"\`]`;
}

function escape(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}
