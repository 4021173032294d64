// Single files of a project, parsed and bound as the whole program would have them.
import ts from 'typescript';
import { remember } from '../../util';
import { digestOf } from '../files/cache-file';
import { type Disk, readUnwatched } from '../files/disk';
import { canonicalName } from '../files/paths';
import { bind, bindGlobals, dependenciesIn } from './compiler-internals';
import type { ScriptText } from './components';
import { createHost, resolveImport } from './host';
import { givenTextOf, versionOfScript } from './sources';

/** A piece of a `lib` file. */
export interface LibPart {
  fileName: string;
  start: number;
  end: number;
}

export class Trees {
  readonly options: ts.CompilerOptions;
  /** The length of the text that has been parsed. */
  size = 0;
  readonly #folder: string;
  readonly #disk: Disk;
  readonly #trees = new Map<string, { version: string | undefined; source: ts.SourceFile }>();
  readonly #libTexts = new Map<string, string>();
  readonly #libGlobals = new Map<string, { source: ts.SourceFile; symbol?: ts.Symbol }>();
  readonly #host: ts.CompilerHost;
  #unsaved?: { script: ScriptText; version: string; host: ts.CompilerHost };

  constructor(options: ts.CompilerOptions, folder: string, disk: Disk) {
    this.options = options;
    this.#folder = folder;
    this.#disk = disk;
    this.#host = createHost(options, folder, disk);
  }

  /** The version of the one file that is not as on disk, if there is one. */
  get unsavedVersion(): string | undefined {
    return this.#unsaved?.version;
  }

  /** From now on, all files are as on disk, but for `script`. */
  use(script: ScriptText | undefined): void {
    this.#unsaved = undefined;
    if (!script || givenTextOf(this.of(script.fileName)) === script.text) return;
    const host = createHost(this.options, this.#folder, this.#disk, script);
    this.#unsaved = { script, version: digestOf([script.fileName, script.text]), host };
  }

  #unsavedAt(fileName: string): { version: string; host: ts.CompilerHost } | undefined {
    const unsaved = this.#unsaved;
    return unsaved && canonicalName(unsaved.script.fileName) === canonicalName(fileName)
      ? unsaved
      : undefined;
  }

  versionOf(fileName: string): string | undefined {
    return this.#unsavedAt(fileName)?.version ?? versionOfScript(fileName, this.#disk);
  }

  /** Throws if the file cannot be read. */
  of(fileName: string): ts.SourceFile {
    const version = this.versionOf(fileName);
    const key = this.#unsavedAt(fileName) ? 'unsaved' : fileName;
    const known = this.#trees.get(key);
    if (known && known.version === version) return known.source;
    const source = this.programOf([fileName]).getSourceFile(fileName);
    if (!source) throw new Error(`${fileName} cannot be read.`);
    bind(source, this.options);
    this.#trees.set(key, { version, source });
    this.size += source.text.length - (known?.source.text.length ?? 0);
    return source;
  }

  /** A program of these files and no other. It gives a tree its module format and its imports. */
  programOf(rootNames: string[]): ts.Program {
    const options = { ...this.options, noResolve: true, noLib: true, lib: undefined, types: [] };
    const host: ts.CompilerHost = {
      ...(this.#unsavedAt(rootNames[0] ?? '')?.host ?? this.#host),
      resolveModuleNameLiterals: (literals) => literals.map(() => ({ resolvedModule: undefined })),
    };
    return ts.createProgram({ rootNames, options, host });
  }

  /** The files that a file brings into a program. They are not read. */
  dependenciesOf(fileName: string): string[] {
    const source = this.of(fileName);
    const host: ts.CompilerHost = {
      ...this.#host,
      getSourceFile: (name, options) => {
        if (canonicalName(name) === canonicalName(fileName)) return source;
        return host.fileExists(name) ? ts.createSourceFile(name, '', options) : undefined;
      },
    };
    const options = { ...this.options, types: [] };
    const program = ts.createProgram({ rootNames: [fileName], options, host });
    return [...new Set(dependenciesIn(program).get(source))];
  }

  resolve(from: ts.SourceFile, specifier: string, mode: ts.ResolutionMode): object {
    return resolveImport(specifier, from.fileName, this.options, this.#host, undefined, mode);
  }

  /** All that `lib` declares under one name, as a file of its own. */
  libGlobal(name: string, parts: LibPart[]): { source: ts.SourceFile; symbol?: ts.Symbol } {
    return remember(this.#libGlobals, name, () => {
      const texts = parts.map(({ fileName, start, end }) =>
        remember(this.#libTexts, fileName, () => readUnwatched(fileName) ?? '').slice(start, end),
      );
      const { jsDocParsingMode } = this.#host;
      const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode };
      const source = ts.createSourceFile(parts[0]?.fileName ?? '', texts.join('\n'), options);
      return { source, symbol: bindGlobals(source, this.options).get(name) };
    });
  }
}
