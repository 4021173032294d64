// What is kept on disk about a project: its files, what each imports and declares, and their facts.
import type ts from 'typescript';
import { factsInAllFiles, type Question } from '../../util';
import type { CacheFile } from '../files/cache-file';
import type { Disk, Lookups } from '../files/disk';
import { canonicalName } from '../files/paths';
import { bind, dependenciesIn, originalOf } from './compiler-internals';
import { type Declaration, declarationsInLib, globalsDeclaredIn } from './globals';
import { scriptExists, versionOfScript } from './sources';
import type { Trees } from './trees';

/** With more, the whole program is as quick. */
const MAX_FILES_TO_READ = 300;

/** Thrown where only the whole program can tell. The message says why. */
export class NeedsWholeProgram extends Error {}

export interface IndexedFile {
  fileName: string;
  version: string | undefined;
  /** The files that it brings into the program. */
  dependencies: string[];
  globals?: string[];
  isLib?: boolean;
  /** In place of `globals`, for a `lib` file. */
  declarations?: Declaration[];
  /** The first copy of the same package's file, which the program reads in its place. */
  original?: string;
  conclusions?: Record<string, Conclusion>;
}

/** A result, with all that was read on the way to it and a digest of how that was then. */
export interface Conclusion {
  result: unknown;
  sources: { files: string[]; globals: string[]; questions: string[] };
  digest: string;
}

interface FactsOfQuestion {
  variant?: string;
  byFile: Record<string, unknown>;
  /** The files that have changed since the question was last asked. */
  unread: string[];
}

export interface StoredIndex {
  files: IndexedFile[];
  /** The files that the options bring in. */
  implied: string[];
  /** What the imports resolve to holds as long as these answers do. */
  lookups: Lookups;
  facts: Record<string, FactsOfQuestion | undefined>;
}

function isExternal({ fileName, isLib }: Pick<IndexedFile, 'fileName' | 'isLib'>): boolean {
  return !!isLib || fileName.includes('/node_modules/');
}

function byName(files: IndexedFile[]): Map<string, IndexedFile> {
  return new Map(files.map((file) => [canonicalName(file.fileName), file]));
}

/** Takes in changes of the project's own files. After any other, it learns from the whole program. */
export class ProjectIndex {
  readonly #cache: CacheFile<StoredIndex>;
  readonly #disk: Disk;
  readonly #roots: readonly string[];
  #stored: StoredIndex;
  #files: Map<string, IndexedFile>;
  #hasChanged = false;
  #state: 'outdated' | 'unchecked' | 'usable';

  constructor(cache: CacheFile<StoredIndex>, roots: readonly string[], disk: Disk) {
    const stored = cache.read();
    this.#cache = cache;
    this.#roots = roots;
    this.#disk = disk;
    this.#stored = stored ?? { files: [], implied: [], lookups: {}, facts: {} };
    this.#files = byName(this.#stored.files);
    this.#state = stored ? 'unchecked' : 'outdated';
  }

  /** In the order of the whole program. */
  get files(): readonly IndexedFile[] {
    return this.#stored.files;
  }

  fileNamed(fileName: string): IndexedFile | undefined {
    return this.#files.get(canonicalName(fileName));
  }

  /** Whatever `work` looks up on disk is checked before the index is used again. */
  recording<Result>(work: () => Result): Result {
    const { recordedCount } = this.#disk;
    try {
      return this.#disk.record(this.#stored.lookups, work);
    } finally {
      this.#hasChanged ||= this.#disk.recordedCount !== recordedCount;
    }
  }

  /** Makes the list of files that of the whole program, and reads only those that have changed. */
  update(trees: Trees): void {
    if (this.#state === 'outdated') throw new NeedsWholeProgram('no index');
    const isChecked = this.#state === 'usable';
    this.#state = 'outdated';
    if (!isChecked) this.#checkLookups();
    const files = this.#reachedFiles(trees);
    if (this.#entryPointsOf(files) !== this.#entryPointsOf(this.#stored.files))
      throw new NeedsWholeProgram('other packages are imported');
    this.#replaceFiles(files);
    this.#state = 'usable';
  }

  /** A deleted file is no matter, because its importers are read again. */
  #checkLookups(): void {
    const { lookups } = this.#stored;
    for (const question of this.#disk.changedAmong(lookups)) {
      const [, kind, name = ''] = /^(\w+) (.*)/s.exec(question) ?? [];
      const isOurs = kind === 'folder' || (kind === 'file' && !!this.fileNamed(name));
      if (!isOurs || lookups[question] !== 'true')
        throw new NeedsWholeProgram('an import may resolve differently');
      Reflect.deleteProperty(lookups, question);
      this.#hasChanged = true;
    }
  }

  #reachedFiles(trees: Trees): IndexedFile[] {
    const changed = new Set(
      this.files.filter((file) => file.version !== trees.versionOf(file.fileName)),
    );
    const deleted = new Set(
      [...changed].filter(({ fileName }) => !scriptExists(fileName, this.#disk)),
    );
    const isDeleted = (name: string): boolean => deleted.has(this.fileNamed(name) as IndexedFile);
    let readCount = 0;
    const current = (fileName: string): IndexedFile => {
      const known = this.fileNamed(fileName);
      if (known && !changed.has(known) && !(deleted.size > 0 && known.dependencies.some(isDeleted)))
        return known;
      if (isExternal(known ?? { fileName })) throw new NeedsWholeProgram('a package has changed');
      if (++readCount > MAX_FILES_TO_READ) throw new NeedsWholeProgram('many files have changed');
      const dependencies = this.recording(() => trees.dependenciesOf(fileName));
      const globals = globalsDeclaredIn(trees.of(fileName));
      return { fileName, version: trees.versionOf(fileName), dependencies, globals };
    };
    const reached = new Set(this.files.filter(({ isLib }) => isLib));
    const seen = new Set<string>();
    const visit = (fileName: string): void => {
      if (seen.has(canonicalName(fileName))) return;
      seen.add(canonicalName(fileName));
      const file = current(fileName);
      file.dependencies.forEach(visit);
      reached.add(file);
    };
    // A config's `files` may name one that is missing.
    const roots = this.#roots.filter((fileName) => trees.versionOf(fileName) !== undefined);
    [...roots, ...this.#stored.implied].forEach(visit);
    return [...reached];
  }

  /**
   * The files of packages that the project itself names. Which others come with them depends on
   * copies and depths, which only the whole program works out.
   */
  #entryPointsOf(files: readonly IndexedFile[]): string {
    const named = new Set(files.flatMap((file) => (isExternal(file) ? [] : file.dependencies)));
    return [...named]
      .filter((fileName) => isExternal(this.fileNamed(fileName) ?? { fileName }))
      .sort()
      .join();
  }

  #replaceFiles(files: IndexedFile[]): void {
    const [before, after] = [this.#files, byName(files)];
    const isIn = (
      others: Map<string, IndexedFile>,
      { fileName, version }: IndexedFile,
    ): boolean => {
      const other = others.get(canonicalName(fileName));
      return other?.fileName === fileName && other.version === version;
    };
    const gone = this.files.filter((file) => !isIn(after, file));
    const added = files.filter((file) => !isIn(before, file)).map(({ fileName }) => fileName);
    for (const facts of Object.values(this.#stored.facts).flatMap((each) => each ?? [])) {
      for (const { fileName } of gone) Reflect.deleteProperty(facts.byFile, fileName);
      facts.unread = [...new Set([...facts.unread, ...added])].filter((name) =>
        after.has(canonicalName(name)),
      );
    }
    this.#hasChanged ||= gone.length > 0 || files.some((file, at) => file !== this.files[at]);
    this.#stored.files = files;
    this.#files = after;
  }

  #factsOf({ name, variant }: Question): FactsOfQuestion | undefined {
    const facts = this.#stored.facts[name];
    return facts && facts.variant === variant && facts.unread.length <= MAX_FILES_TO_READ
      ? facts
      : undefined;
  }

  factsFor<Fact>(question: Question<Fact>, trees: Trees): Map<string, Fact> {
    const facts = this.#factsOf(question);
    if (!facts) throw new NeedsWholeProgram(`no index of ${question.name}`);
    for (const fileName of facts.unread) {
      const fact = question.factOf(trees.of(fileName));
      if (fact !== undefined) facts.byFile[fileName] = fact;
      this.#hasChanged = true;
    }
    facts.unread = [];
    return new Map(Object.entries(facts.byFile as Record<string, Fact>));
  }

  /** Differs whenever the answer to a question may. */
  stateOfFacts(name: string): unknown {
    const facts = this.#stored.facts[name];
    return facts && [facts.variant, facts.unread, Object.entries(facts.byFile).sort()];
  }

  addConclusion(file: IndexedFile, key: string, conclusion: Conclusion): void {
    file.conclusions = { ...file.conclusions, [key]: conclusion };
    this.#hasChanged = true;
  }

  lacksAny(questions: Question[]): boolean {
    return this.#state === 'outdated' || !questions.every((each) => this.#factsOf(each));
  }

  /** Takes what it lacks from the whole program, which holds the files as they are on disk. */
  learnFrom(program: ts.Program, lookups: Lookups, questions: Question[], trees: Trees): void {
    try {
      this.update(trees);
    } catch {
      this.#rebuild(program, lookups);
    }
    for (const question of questions) {
      const byFile = Object.fromEntries(factsInAllFiles(program, question));
      this.#stored.facts[question.name] = { variant: question.variant, byFile, unread: [] };
    }
    this.#hasChanged = true;
  }

  #rebuild(program: ts.Program, lookups: Lookups): void {
    const dependencies = dependenciesIn(program);
    const files = program.getSourceFiles().map((source): IndexedFile => {
      const { fileName } = source;
      const version = versionOfScript(fileName, this.#disk);
      const original = originalOf(source)?.fileName;
      if (original !== undefined) return { fileName, version, dependencies: [original], original };
      bind(source, program.getCompilerOptions());
      const isLib = program.isSourceFileDefaultLibrary(source) || undefined;
      const declarations = isLib && declarationsInLib(source);
      const globals = declarations ? undefined : globalsDeclaredIn(source);
      const needed = [...new Set(dependencies.get(source))];
      return { fileName, version, dependencies: needed, globals, isLib, declarations };
    });
    this.#replaceFiles(files);
    this.#stored.implied = dependencies.get(undefined) ?? [];
    this.#stored.lookups = { ...lookups };
    this.#state = 'usable';
  }

  save(): void {
    if (this.#state !== 'usable' || !this.#hasChanged) return;
    this.#cache.write(this.#stored);
    this.#hasChanged = false;
  }
}
