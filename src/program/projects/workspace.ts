// The way into this layer: finds the project of a file, and bounds how many stay open.
import path from 'node:path';
import ts from 'typescript';
import * as ast from '../../ast';
import { cached, remember } from '../../util';
import { currentDisk, type Disk } from '../files/disk';
import type { Settings } from '../settings/types';
import type { ScriptText } from './components';
import { allowsLanguageOf, type ConfigFile, configsAbove } from './config-files';
import { implicitConfig, packageFolderOf } from './implicit-project';
import type { IndexedProject } from './indexed-project';
import { Project } from './project';

interface OpenedScript {
  /** What is wrong with the configs that were read on the way. */
  problems: string[];
  /** Holds the script, with the given text, and everything else as it is on disk. */
  wholeProgram(): ts.Program;
  /**
   * Runs `work` on a program that loads on demand, perhaps more than once. False where that cannot
   * stand in for the whole program, or the work throws.
   */
  passesQuickly(work: (program: ts.Program) => void): boolean;
  saveIndex(): void;
}

/** A package's tests and sources are often two projects, whose files alternate. */
const MIN_OPEN_PROJECTS = 2;
const MAX_OPEN_PROJECTS = 8;
/** In characters, over all open programs. */
const MAX_OPEN_TEXT = 50 * 2 ** 20;

const workspaceOn = cached((disk: Disk) => new Workspace(disk));

export function openScript(script: ScriptText, settings: Settings): OpenedScript {
  return workspaceOn(currentDisk()).open(script, settings);
}

/** The known projects, for as long as no config changes and no file comes or goes. */
class Workspace {
  readonly #disk: Disk;
  readonly #projects = new Map<string, Project>();
  /** The one that was used last comes first. */
  #open: Project[] = [];

  constructor(disk: Disk) {
    this.#disk = disk;
  }

  /** Takes the nearest project that includes a script, or else the script's package. */
  open(script: ScriptText, settings: Settings): OpenedScript {
    const { fileName } = script;
    const { project, problems, isImplicit } = this.#find(fileName, settings);
    const isInProject = !isImplicit || project.lists(fileName);
    const wholeProgram = (): ts.Program => {
      const whole = isInProject ? project.programWith(script) : undefined;
      const isFit = whole && !(isImplicit && losesOwnBase(fileName, whole));
      return isFit ? whole : project.programAround(script);
    };
    const passes = (index: IndexedProject, work: (program: ts.Program) => void): boolean =>
      index.with(script).run((program) => {
        if (isImplicit && losesOwnBase(fileName, program)) return false;
        work(program);
        return true;
      });
    return {
      problems,
      wholeProgram: () => this.#using(project, wholeProgram()),
      passesQuickly: (work) =>
        isInProject &&
        !!this.#using(
          project,
          project.quickly(settings, (index) => passes(index, work)),
        ),
      saveIndex() {
        project.saveIndex(settings);
      },
    };
  }

  #find(
    fileName: string,
    settings: Settings,
  ): { project: Project; problems: string[]; isImplicit: boolean } {
    const problems: string[] = [];
    const passed: Project[] = [];
    const reaches = (project: Project): boolean => {
      if (!mayImport(project, fileName)) return false;
      const isReached = project.reaches(fileName, settings);
      if (!isReached) project.saveIndex(settings);
      return this.#using(project, isReached);
    };
    for (const configs of configsAbove(fileName, this.#disk)) {
      problems.push(...configs.flatMap(({ problem }) => problem ?? []));
      const projects = configs.flatMap((config) => this.#projectOf(config) ?? []);
      const project = projects.find((each) => each.lists(fileName)) ?? projects.find(reaches);
      if (project) return { project, problems, isImplicit: false };
      passed.push(...projects.toSorted((one, other) => countOf(other) - countOf(one)));
    }
    const project = this.#implicitProjectOf(fileName, passed);
    if (project.problem !== undefined) problems.push(project.problem);
    return { project, problems, isImplicit: true };
  }

  /** Passes on what a project gave, and closes those that were not used for longest. */
  #using<Result>(project: Project, result: Result): Result {
    if (project.size === 0) return result;
    this.#open = [...new Set([project, ...this.#open])];
    const isTooMuch = (): boolean =>
      this.#open.length > MAX_OPEN_PROJECTS ||
      this.#open.reduce((sum, { size }) => sum + size, 0) > MAX_OPEN_TEXT;
    while (this.#open.length > MIN_OPEN_PROJECTS && isTooMuch()) this.#open.pop()?.close();
    return result;
  }

  #projectOf({ commandLine, ...config }: ConfigFile): Project | undefined {
    return (
      commandLine &&
      remember(
        this.#projects,
        config.fileName,
        () => new Project({ ...config, commandLine }, config.fileName, this.#disk),
      )
    );
  }

  #implicitProjectOf(fileName: string, passed: Project[]): Project {
    const ownFolder = path.posix.dirname(fileName);
    const packageFolder = packageFolderOf(fileName, this.#disk);
    const place = { folder: packageFolder ?? ownFolder, isPackage: packageFolder !== undefined };
    const all = passed.map(({ commandLine }) => commandLine);
    const neighbours = [
      ...new Set([
        ...all.filter(({ fileNames }) =>
          fileNames.some((name) => name.startsWith(`${ownFolder}/`)),
        ),
        ...all.filter(({ fileNames }) => fileNames.length > 0),
        ...all,
      ]),
    ];
    const key = JSON.stringify([
      place.folder,
      ...neighbours.map(({ options }) => options.configFilePath),
    ]);
    return remember(
      this.#projects,
      key,
      () => new Project(implicitConfig(place, neighbours, this.#disk), key, this.#disk),
    );
  }
}

function countOf({ commandLine }: Project): number {
  return commandLine.fileNames.length;
}

function mayImport({ commandLine: { options, fileNames } }: Project, fileName: string): boolean {
  return fileNames.length > 0 && allowsLanguageOf(fileName, options);
}

/**
 * Scripts that are no modules share one scope, in which the first class of a name wins. Two that
 * declare the same name were never meant to run together.
 */
function losesOwnBase(fileName: string, program: ts.Program): boolean {
  const source = program.getSourceFile(fileName);
  if (!source || ts.isExternalModule(source)) return false;
  const checker = program.getTypeChecker();
  const classes = source.statements.filter(ts.isClassDeclaration);
  const names = new Set(classes.map(({ name }) => name?.text));
  return classes.some((cls) => {
    const base = ast.extendsClauseOf(cls)?.expression;
    if (!base || !ts.isIdentifier(base) || !names.has(base.text)) return false;
    return checker.getSymbolAtLocation(base)?.valueDeclaration?.getSourceFile() !== source;
  });
}
