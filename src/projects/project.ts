import path from 'node:path';
import ts from 'typescript';
import type { Script } from './components';
import { readConfig } from './config-files';
import { canonicalName, type Disk } from './disk';
import { isTypingsName } from './implicit-project';
import { parse, savedSource, scriptExists, textOf } from './sources';

/** TypeScript documents this hook on its watch host, which hands it on to the compiler's. */
type Host = ts.CompilerHost &
  Pick<ts.WatchCompilerHost<ts.BuilderProgram>, 'useSourceOfProjectReferenceRedirect'>;

/** One set of files and options. Its programs hold what is on disk, but for the file under lint. */
export class Project {
  readonly commandLine: ts.ParsedCommandLine;
  readonly #folder: string;
  readonly #disk: Disk;
  readonly #listed: Set<string>;
  #saved?: { program: ts.Program; revision: number };
  /** Kept for the next edit to build on. */
  #edited?: ts.Program;

  constructor(commandLine: ts.ParsedCommandLine, folder: string, disk: Disk) {
    this.commandLine = commandLine;
    this.#folder = folder;
    this.#disk = disk;
    this.#listed = new Set(commandLine.fileNames.map(canonicalName));
  }

  lists(fileName: string): boolean {
    return this.#listed.has(canonicalName(fileName));
  }

  /** Whether the project lists a file or imports it. This opens the project. */
  reaches(fileName: string): boolean {
    return !!this.#savedProgram().getSourceFile(fileName);
  }

  /** The whole project, with a script's text in place of the saved one. */
  programWith(script: Script): ts.Program {
    const saved = this.#savedProgram();
    const source = saved.getSourceFile(script.fileName);
    if (source && textOf(source) === script.text) return saved;
    return (this.#edited = this.#build(this.commandLine.fileNames, this.#edited ?? saved, script));
  }

  /** A script alone, with what it imports and the project's global typings. */
  programAround(script: Script): ts.Program {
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

  #build(rootNames: string[], oldProgram: ts.Program | undefined, script?: Script): ts.Program {
    const { options, projectReferences } = this.commandLine;
    const host = hostFor(options, this.#folder, this.#disk, script);
    return ts.createProgram({ rootNames, options, projectReferences, host, oldProgram });
  }
}

function hostFor(options: ts.CompilerOptions, folder: string, disk: Disk, script?: Script): Host {
  const givenName = script && canonicalName(script.fileName);
  const libFile = ts.getDefaultLibFilePath(options).replaceAll('\\', '/');
  return {
    getSourceFile: (fileName, parseOptions) =>
      script && canonicalName(fileName) === givenName
        ? parse({ fileName, text: script.text }, parseOptions)
        : savedSource(fileName, parseOptions, options, disk),
    fileExists: (name) => canonicalName(name) === givenName || scriptExists(name, disk),
    readFile: disk.readFile,
    directoryExists: disk.directoryExists,
    getDirectories: disk.getDirectories,
    realpath: disk.realpath,
    getParsedCommandLine: (fileName) => readConfig(fileName, disk).commandLine,
    // As in an editor, a referenced project is read from its sources, built or not.
    useSourceOfProjectReferenceRedirect: () => true,
    // The rules read comments themselves. TypeScript has this option since 5.3.
    jsDocParsingMode: (ts as Partial<typeof ts>).JSDocParsingMode?.ParseForTypeInfo,
    getCurrentDirectory: () => folder,
    getDefaultLibFileName: () => libFile,
    getDefaultLibLocation: () => path.posix.dirname(libFile),
    getCanonicalFileName: canonicalName,
    useCaseSensitiveFileNames: () => disk.useCaseSensitiveFileNames,
    getNewLine: () => '\n',
    writeFile: () => undefined,
  };
}
