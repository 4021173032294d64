import path from 'node:path';
import { debuglog } from 'node:util';
import ts from 'typescript';
import { cached, questionsAskedOf, remember } from '../../util';
import type { Disk, Lookups } from '../files/disk';
import { canonicalName, isTypingsName } from '../files/paths';
import type { Settings } from '../settings/types';
import type { ScriptText } from './components';
import type { ReadableConfig } from './config-files';
import { createHost } from './host';
import { IndexedProject } from './indexed-project';
import { NeedsWholeProgram } from './project-index';
import { givenTextOf } from './sources';

const debug = debuglog('inheritance');

const sizeOfProgram = cached((program: ts.Program) =>
  program.getSourceFiles().reduce((sum, { text }) => sum + text.length, 0),
);

/** One set of files and options. Its programs hold what is on disk, but for the file under lint. */
export class Project {
  readonly commandLine: ts.ParsedCommandLine;
  readonly problem: string | undefined;
  readonly #folder: string;
  readonly #disk: Disk;
  readonly #listed: Set<string>;
  readonly #openIndex: (settings: Settings) => IndexedProject | undefined;
  readonly #indexes = new Map<Settings, IndexedProject | undefined>();
  /** Of all saved programs, since each takes over what the one before has resolved. */
  readonly #lookups: Lookups = {};
  #saved?: { program: ts.Program; revision: number };
  /** Kept for the next edit to build on. */
  #edited?: ts.Program;
  /** Stays when the project is closed, so that a look for another file does not open it again. */
  #reached?: { names: Set<string>; revision: number };

  constructor(config: ReadableConfig, name: string, disk: Disk) {
    const { fileName, commandLine, problem } = config;
    this.#openIndex = (settings) => IndexedProject.open(config, name, settings, disk);
    this.problem = problem;
    this.commandLine = commandLine;
    this.#folder = path.posix.dirname(fileName);
    this.#disk = disk;
    this.#listed = new Set(commandLine.fileNames.map(canonicalName));
  }

  lists(fileName: string): boolean {
    return this.#listed.has(canonicalName(fileName));
  }

  /** Whether the project lists a file or imports it. This may open the project. */
  reaches(fileName: string, settings: Settings): boolean {
    const { revision } = this.#disk;
    if (this.#reached?.revision !== revision) {
      const indexed = this.quickly(settings, (index) => index.reaches(fileName));
      if (indexed !== undefined) return indexed;
      const sources = this.#savedProgram().getSourceFiles();
      this.#reached = {
        names: new Set(sources.map((each) => canonicalName(each.fileName))),
        revision,
      };
    }
    return this.#reached.names.has(canonicalName(fileName));
  }

  /**
   * Asks the index, unless the whole program is open anyway. Undefined where that gives no answer,
   * for whatever reason: a real fault shows again on the whole program.
   */
  quickly<Answer>(settings: Settings, ask: (index: IndexedProject) => Answer): Answer | undefined {
    try {
      const index = this.#saved ? undefined : this.#indexUnder(settings);
      return index && ask(index);
    } catch (error) {
      debug(
        '%s takes the whole program: %s',
        this.#folder,
        error instanceof NeedsWholeProgram ? error.message : error,
      );
      return undefined;
    }
  }

  #indexUnder(settings: Settings): IndexedProject | undefined {
    return remember(this.#indexes, settings, () => this.#openIndex(settings));
  }

  /** Keeps for later runs what the last file needed. */
  saveIndex(settings: Settings): void {
    const asked = [this.#saved?.program, this.#edited].flatMap((each) =>
      each ? questionsAskedOf(each).splice(0) : [],
    );
    const program = this.#saved?.revision === this.#disk.revision ? this.#saved.program : undefined;
    try {
      this.#indexUnder(settings)?.save(program && { program, lookups: this.#lookups }, asked);
    } catch (error) {
      // Some other file, such as one that nests too deeply, is no fault of the linted one.
      debug('%s gets no index: %s', this.#folder, error);
      this.#indexes.set(settings, undefined);
    }
  }

  /** The length of the text that its programs hold. */
  get size(): number {
    const program = this.#saved?.program ?? this.#edited;
    const loaded = [...this.#indexes.values()].map((index) => index?.size ?? 0);
    return Math.max(program ? sizeOfProgram(program) : 0, ...loaded);
  }

  /** Frees its programs. The next question builds them again. */
  close(): void {
    this.#saved = this.#edited = undefined;
    this.#indexes.clear();
  }

  /** The whole project, with a script's text in place of the saved one. */
  programWith(script: ScriptText): ts.Program {
    const saved = this.#savedProgram();
    const source = saved.getSourceFile(script.fileName);
    if (source && givenTextOf(source) === script.text) return saved;
    return (this.#edited = this.#build(this.commandLine.fileNames, this.#edited ?? saved, script));
  }

  /** A script alone, with what it imports and the project's global typings. */
  programAround(script: ScriptText): ts.Program {
    const roots = [script.fileName, ...this.commandLine.fileNames.filter(isTypingsName)];
    return (this.#edited = this.#build(roots, this.#edited, script));
  }

  #savedProgram(): ts.Program {
    const { revision } = this.#disk;
    if (this.#saved?.revision !== revision) {
      const program = this.#disk.record(this.#lookups, () =>
        this.#build(this.commandLine.fileNames, this.#saved?.program),
      );
      this.#saved = { program, revision };
    }
    return this.#saved.program;
  }

  #build(rootNames: string[], oldProgram: ts.Program | undefined, script?: ScriptText): ts.Program {
    const { options, projectReferences } = this.commandLine;
    const host = createHost(options, this.#folder, this.#disk, script);
    return ts.createProgram({ rootNames, options, projectReferences, host, oldProgram });
  }
}
