// A project's index on disk, and the quick answers that it allows.
import path from 'node:path';
import type ts from 'typescript';
import { type Question, alwaysIndexedQuestions } from '../../util';
import { cacheFileIn } from '../files/cache-file';
import type { Disk, Lookups } from '../files/disk';
import type { Settings } from '../settings/types';
import { HAS_KNOWN_INTERNALS } from './compiler-internals';
import type { ScriptText } from './components';
import type { ReadableConfig } from './config-files';
import { ProjectFiles } from './on-demand-program';
import { ProjectIndex, type StoredIndex } from './project-index';
import { QuickProject } from './quick-project';
import { Trees } from './trees';

const SIZE_OF_ENTRY = 500;

export class IndexedProject {
  readonly #index: ProjectIndex;
  readonly #trees: Trees;
  readonly #roots: readonly string[];
  readonly #disk: Disk;
  readonly #wantedGlobals = new Set<string>();
  #current?: { state: string; quick: QuickProject };

  private constructor(index: ProjectIndex, trees: Trees, roots: readonly string[], disk: Disk) {
    this.#index = index;
    this.#trees = trees;
    this.#roots = roots;
    this.#disk = disk;
  }

  /** Undefined where there can be no index. `name` tells a folder's projects apart. */
  static open(
    { fileName, commandLine }: ReadableConfig,
    name: string,
    settings: Settings,
    disk: Disk,
  ): IndexedProject | undefined {
    const { options, fileNames, projectReferences = [] } = commandLine;
    // Each of these makes the checker ask about files that it has not loaded.
    if (!HAS_KNOWN_INTERNALS || projectReferences.length > 0 || options.stableTypeOrdering)
      return undefined;
    const folder = path.posix.dirname(fileName);
    const cache = cacheFileIn<StoredIndex>(folder, [name, settings], options);
    if (!cache) return undefined;
    const index = new ProjectIndex(cache, fileNames, disk);
    return new IndexedProject(index, new Trees(options, folder, disk), fileNames, disk);
  }

  /** The length of the text that it has parsed, and about that of the index. */
  get size(): number {
    return this.#trees.size + this.#index.files.length * SIZE_OF_ENTRY;
  }

  /** Whether the whole program would hold a file. Throws where the index cannot tell. */
  reaches(fileName: string): boolean {
    this.with(undefined);
    return !!this.#index.fileNamed(fileName);
  }

  /** The project as it is on disk, but for `script`. Throws where the index cannot describe that. */
  with(script: ScriptText | undefined): QuickProject {
    const [index, trees] = [this.#index, this.#trees];
    index.recording(() => {
      trees.use(script);
    });
    const state = [this.#disk.revision, trees.unsavedVersion].join();
    if (this.#current?.state !== state) {
      this.#current = undefined;
      index.update(trees);
      const files = new ProjectFiles(index, trees, this.#roots);
      this.#current = { state, quick: new QuickProject(files, this.#wantedGlobals) };
    }
    return this.#current.quick;
  }

  /** `whole` is the program of the files on disk, if that had to be built. */
  save(whole: { program: ts.Program; lookups: Lookups } | undefined, asked: Question[]): void {
    const questions = [...new Set([...alwaysIndexedQuestions, ...asked])];
    if (whole && this.#index.lacksAny(questions)) {
      this.#current = undefined;
      this.#trees.use(undefined);
      this.#index.learnFrom(whole.program, whole.lookups, questions, this.#trees);
    }
    // An editor would otherwise write it at each key that is pressed.
    if (this.#trees.unsavedVersion === undefined) this.#index.save();
  }
}
