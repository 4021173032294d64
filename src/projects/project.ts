import path from 'node:path';
import ts from 'typescript';
import type { Disk } from '../files/disk';
import { canonicalName, isTypingsName } from '../files/paths';
import { cached } from '../support/cache';
import type { ScriptText } from './components';
import type { ReadableConfig } from './config-files';
import { createHost } from './host';
import { givenTextOf } from './sources';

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
  #saved?: { program: ts.Program; revision: number };
  /** Kept for the next edit to build on. */
  #edited?: ts.Program;
  /** Stays when the project is closed, so that a look for another file does not open it again. */
  #reached?: { names: Set<string>; revision: number };

  constructor({ fileName, commandLine, problem }: ReadableConfig, disk: Disk) {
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
  reaches(fileName: string): boolean {
    const { revision } = this.#disk;
    if (this.#reached?.revision !== revision) {
      const sources = this.#savedProgram().getSourceFiles();
      this.#reached = {
        names: new Set(sources.map((each) => canonicalName(each.fileName))),
        revision,
      };
    }
    return this.#reached.names.has(canonicalName(fileName));
  }

  /** The length of the text that its program holds. */
  get size(): number {
    const program = this.#saved?.program ?? this.#edited;
    return program ? sizeOfProgram(program) : 0;
  }

  /** Frees its programs. The next question builds them again. */
  close(): void {
    this.#saved = this.#edited = undefined;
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
      const program = this.#build(this.commandLine.fileNames, this.#saved?.program);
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
