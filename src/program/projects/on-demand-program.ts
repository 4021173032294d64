// A program that reads a file, or one declaration of `lib`, only when the checker or a rule asks.
import type ts from 'typescript';
import { append } from '../../util';
import { contributionsOf, createChecker, hasIdentifier } from './compiler-internals';
import {
  AUGMENTED,
  FIRST_GLOBALS,
  globalsBehindExportsOf,
  globalsReachedDirectlyIn,
  modulesAugmentedBy,
} from './globals';
import { type IndexedFile, NeedsWholeProgram, type ProjectIndex } from './project-index';
import type { LibPart, Trees } from './trees';

/** What all on-demand programs share while no file changes. */
export class ProjectFiles {
  readonly declarers = new Map<string, IndexedFile[]>();
  readonly libParts = new Map<string, LibPart[]>();
  readonly augmentedNames: string[];
  /** A program of no files. */
  readonly empty: ts.Program;

  constructor(
    readonly index: ProjectIndex,
    readonly trees: Trees,
    readonly roots: readonly string[],
  ) {
    for (const file of index.files) {
      for (const name of file.globals ?? []) append(this.declarers, name, file);
      for (const [name, start, end] of file.declarations ?? [])
        append(this.libParts, name, { fileName: file.fileName, start, end });
    }
    this.augmentedNames = [...this.declarers.keys()].filter((name) => name.startsWith(AUGMENTED));
    this.empty = trees.programOf([]);
  }
}

/**
 * A checker merges globals only as it starts. So where it meets one whose files it does not have,
 * its answers are void, and the work must be done again with that name among the `wanted`.
 */
export class OnDemandProgram {
  readonly program: ts.Program;
  readonly missedGlobals = new Set<string>();
  readonly usedGlobals = new Set<string>();
  readonly loaded = new Set<IndexedFile>();
  /** Kept here too, in case something catches it. */
  refusal?: NeedsWholeProgram;
  readonly #files: ProjectFiles;
  readonly #merged = new Set<IndexedFile>();

  constructor(files: ProjectFiles, wanted: Iterable<string>) {
    const { index, trees, roots, empty } = files;
    this.#files = files;
    for (const name of [...FIRST_GLOBALS, ...wanted]) this.usedGlobals.add(name);
    const merged = this.#mergeUsedGlobals();
    const isLib = ({ fileName }: ts.SourceFile): boolean => !!index.fileNamed(fileName)?.isLib;
    const load = (fileName: string): ts.SourceFile | undefined => this.#load(fileName);
    const checker = createChecker({
      base: empty,
      options: trees.options,
      merged,
      load,
      isLib,
      resolve: (...request) => trees.resolve(...request),
      onGlobal: (name) => this.#use(name),
      onAllGlobals: () => this.#refuse('all globals'),
    });
    // To merge an augmentation, the checker has listed the exports of a module, unwatched.
    const augmented = merged
      .flatMap(modulesAugmentedBy)
      .flatMap((name) => files.declarers.get(name) ?? []);
    for (const file of this.loaded) {
      if (!this.#merged.has(file) || augmented.includes(file))
        this.#require(globalsBehindExportsOf(trees.of(file.fileName)));
    }
    const known: Partial<ts.Program> = {
      getCompilerOptions: () => trees.options,
      getCurrentDirectory: () => empty.getCurrentDirectory(),
      getProjectReferences: () => undefined,
      getRootFileNames: () => roots,
      getSourceFile: load,
      getTypeChecker: () => checker,
      isSourceFileDefaultLibrary: isLib,
    };
    this.program = new Proxy(known as ts.Program, {
      get: (_, key: keyof ts.Program) => known[key] ?? this.#refuse(key),
    });
  }

  #refuse(reason: string): never {
    throw (this.refusal ??= new NeedsWholeProgram(reason));
  }

  /** The trees that declare the used globals, and those that these cannot do without. */
  #mergeUsedGlobals(): ts.SourceFile[] {
    const { index, trees, declarers, libParts } = this.#files;
    const fromLib: ts.SourceFile[] = [];
    for (const name of this.usedGlobals) {
      const parts = libParts.get(name);
      if (parts) fromLib.push(trees.libGlobal(name, parts).source);
      for (const file of declarers.get(name) ?? []) {
        if (this.#merged.has(file)) continue;
        this.#merged.add(file);
        this.loaded.add(file);
        const source = trees.of(file.fileName);
        for (const each of [...this.#globalsNeededBy(source), ...modulesAugmentedBy(source)])
          this.usedGlobals.add(each);
      }
    }
    const inOrder = index.files.filter((file) => this.#merged.has(file));
    return [...fromLib, ...inOrder.map(({ fileName }) => trees.of(fileName))];
  }

  #globalsNeededBy(source: ts.SourceFile): string[] {
    const mentioned = this.#files.augmentedNames.filter((name) =>
      hasIdentifier(source, name.slice(AUGMENTED.length)),
    );
    return [...mentioned, ...globalsReachedDirectlyIn(source)];
  }

  #load(fileName: string): ts.SourceFile | undefined {
    const { index, trees } = this.#files;
    const named = index.fileNamed(fileName);
    const file = named?.original === undefined ? named : index.fileNamed(named.original);
    if (!file) return undefined;
    if (file.declarations) this.#refuse('a whole lib file');
    const source = trees.of(file.fileName);
    const { isModule, globals } = contributionsOf(source);
    // The declarations of a script are globals, even for one who comes by them directly.
    if (!isModule) this.#require(globals);
    if (!this.loaded.has(file)) this.#require(this.#globalsNeededBy(source));
    this.loaded.add(file);
    return source;
  }

  /** A name that only `lib` declares has nothing to be merged with, and can be added at any time. */
  #use(name: string): ts.Symbol | undefined {
    const { trees, declarers, libParts } = this.#files;
    if (this.usedGlobals.has(name)) return undefined;
    this.usedGlobals.add(name);
    const [files, parts] = [declarers.get(name), libParts.get(name)];
    if (!files) return parts && trees.libGlobal(name, parts).symbol;
    if (parts ?? files.some((file) => !this.#merged.has(file))) this.missedGlobals.add(name);
    return undefined;
  }

  #require(names: string[]): void {
    for (const name of names) if (this.#files.declarers.has(name)) this.#use(name);
  }
}
