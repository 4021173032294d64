import path from 'node:path';
import ts from 'typescript';
import { remember } from '../syntax/cache';
import { extendsClauseOf } from '../syntax/classes';
import type { Script } from './components';
import { admits, type ConfigFile, configsAbove } from './config-files';
import { Disk } from './disk';
import { implicitCommandLine, packageFolderOf } from './implicit-project';
import { Project } from './project';

export interface OpenedScript {
  program: ts.Program;
  /** What is wrong with the configs that were read on the way. */
  problems: string[];
}

/** The open projects, for as long as no config changes and no file comes or goes. */
export class Workspace {
  readonly disk = new Disk();
  readonly #projects = new Map<string, Project>();

  /** Takes the nearest project that includes a script, or else the script's package. */
  open(script: Script): OpenedScript {
    const { fileName } = script;
    const problems: string[] = [];
    const passed: Project[] = [];
    for (const configs of configsAbove(fileName, this.disk)) {
      problems.push(...configs.flatMap(({ problem }) => problem ?? []));
      const projects = configs.flatMap((config) => this.#projectOf(config) ?? []);
      const project =
        projects.find((each) => each.lists(fileName)) ??
        projects.find((each) => mayImport(each, fileName) && each.reaches(fileName));
      if (project) return { program: project.programWith(script), problems };
      passed.push(...projects);
    }
    return { program: this.#programOutsideConfigs(script, passed), problems };
  }

  #projectOf({ fileName, commandLine }: ConfigFile): Project | undefined {
    const create = (given: ts.ParsedCommandLine) => () =>
      new Project(given, path.posix.dirname(fileName), this.disk);
    return commandLine && remember(this.#projects, fileName, create(commandLine));
  }

  #programOutsideConfigs(script: Script, passed: Project[]): ts.Program {
    const ownFolder = path.posix.dirname(script.fileName);
    const packageFolder = packageFolderOf(script.fileName, this.disk);
    const folder = packageFolder ?? ownFolder;
    const withFiles = passed.filter(({ commandLine }) => commandLine.fileNames.length > 0);
    const neighbour =
      withFiles.find(({ commandLine }) =>
        commandLine.fileNames.some((name) => name.startsWith(`${ownFolder}/`)),
      ) ??
      withFiles[0] ??
      passed[0];
    const key = JSON.stringify([folder, neighbour?.commandLine.options.configFilePath]);
    const project = remember(this.#projects, key, () => {
      const place = { folder, isPackage: packageFolder !== undefined };
      const commandLine = implicitCommandLine(place, neighbour?.commandLine, this.disk);
      return new Project(commandLine, folder, this.disk);
    });
    const program = project.lists(script.fileName) ? project.programWith(script) : undefined;
    return program && !losesOwnBase(script, program) ? program : project.programAround(script);
  }
}

function mayImport({ commandLine: { options, fileNames } }: Project, fileName: string): boolean {
  return fileNames.length > 0 && admits(options, fileName);
}

/**
 * Scripts that are no modules share one scope, in which the first class of a name wins. Two that
 * declare the same name were never meant to run together.
 */
function losesOwnBase({ fileName }: Script, program: ts.Program): boolean {
  const source = program.getSourceFile(fileName);
  if (!source || ts.isExternalModule(source)) return false;
  const checker = program.getTypeChecker();
  const classes = source.statements.filter(ts.isClassDeclaration);
  const names = new Set(classes.map(({ name }) => name?.text));
  return classes.some((cls) => {
    const base = extendsClauseOf(cls)?.expression;
    if (!base || !ts.isIdentifier(base) || !names.has(base.text)) return false;
    return checker.getSymbolAtLocation(base)?.valueDeclaration?.getSourceFile() !== source;
  });
}
