// How a file is compiled, which in a workspace differs from one package to the next.
import path from 'node:path';
import ts from 'typescript';
import * as ast from '../../ast';
import {
  compilerVersionAt,
  currentDisk,
  type Disk,
  isInstalled,
  isNodeModule,
  readTsconfig,
} from '../../program';
import { cachedWithin } from '../../util';
import { detectBuild, type DetectedBuild, emitsJavaScript, usesBabel } from './build-signs';
import type { Codebase } from './codebase';

/** The errors for an `extends` that cannot be read. */
const MISSING_BASE_CONFIG = [5083, 6053];

/** The options of the project that a node's file belongs to. */
export function compilerOptionsOf(node: ts.Node, codebase: Codebase): ts.CompilerOptions {
  return optionsOfFile(codebase, node.getSourceFile());
}

const optionsOfFile = cachedWithin(({ program }: Codebase, source: ts.SourceFile) => {
  const other = isInstalled(source)
    ? undefined
    : (referencedProjectOf(source.fileName, program) ?? innerProjectOf(source.fileName, program));
  return other?.options ?? program.getCompilerOptions();
});

function referencedProjectOf(
  fileName: string,
  program: ts.Program,
): ts.ParsedCommandLine | undefined {
  const references = program.getProjectReferences();
  return references && !program.getRootFileNames().includes(fileName)
    ? projectAmong(references, fileName)
    : undefined;
}

/** A program may span folders that have a config of their own, by `paths` or to lint them all. */
function innerProjectOf(fileName: string, program: ts.Program): ts.ParsedCommandLine | undefined {
  const config = ts.findConfigFile(path.posix.dirname(fileName), currentDisk().fileExists);
  if (config === undefined || isOwnConfig(program, config)) return undefined;
  const project = configWithoutFiles(currentDisk(), config);
  return projectAmong(project?.projectReferences, fileName) ?? project;
}

const isOwnConfig = cachedWithin((program: ts.Program, config: string) => {
  const folder = `${path.posix.dirname(config)}/`;
  return program
    .getRootFileNames()
    .every((root) => root.startsWith(folder) || root.endsWith('.d.ts'));
});

function projectAmong(
  references: readonly ts.ProjectReference[] = [],
  fileName: string,
): ts.ParsedCommandLine | undefined {
  const configs = new Set(references.map(ts.resolveProjectReferencePath));
  for (const config of configs) {
    const project = configWithFiles(currentDisk(), config);
    if (project?.fileNames.includes(fileName)) return project;
    for (const each of project?.projectReferences ?? [])
      configs.add(ts.resolveProjectReferencePath(each));
  }
  return undefined;
}

/** Another project's broken config is ignored: it must not stop the run, or supply options. */
function configReader(readDirectory?: ts.System['readDirectory']) {
  return cachedWithin((disk: Disk, fileName: string) => {
    const project = readTsconfig(fileName, disk, readDirectory).commandLine;
    return project?.errors.some(({ code }) => MISSING_BASE_CONFIG.includes(code))
      ? undefined
      : project;
  });
}

const configWithFiles = configReader();
/** Listing a config's files takes a walk of its folders. */
const configWithoutFiles = configReader(() => []);

/** Whether TypeScript's options decide what runs. JavaScript runs as written, unless tsc emits it. */
function isCompiled(node: ts.Node, codebase: Codebase): boolean {
  if (!ast.isJavaScript(node)) return true;
  if (!codebase.checker || isInstalled(node.getSourceFile())) return false;
  return emitsJavaScript(compilerOptionsOf(node, codebase));
}

export function buildOf(node: ts.Node, codebase: Codebase): DetectedBuild {
  return (
    codebase.settings.build ?? detectBuild(node.getSourceFile(), compilerOptionsOf(node, codebase))
  );
}

export function mayBeBuiltByBabel(node: ts.Node, codebase: Codebase): boolean {
  return (
    codebase.settings.build === 'babel' ||
    usesBabel(node.getSourceFile(), compilerOptionsOf(node, codebase))
  );
}

/** Without a `target`, TypeScript 6 and Node's module formats take a modern one, and others ES5. */
function isTargetBefore(
  edition: ts.ScriptTarget,
  node: ts.Node,
  { target, module, configFilePath }: ts.CompilerOptions,
): boolean {
  if (target !== undefined) return target < edition;
  const place = typeof configFilePath === 'string' ? configFilePath : node.getSourceFile().fileName;
  return !isNodeModule(module) && compilerVersionAt(place, currentDisk()) < 6;
}

/** Whether tsc checks a node as ES5, which has no `#name` and no `super.accessor`. */
export function isCheckedAsEs5(node: ts.Node, codebase: Codebase): boolean {
  const options = compilerOptionsOf(node, codebase);
  return !ast.isJavaScript(node) && isTargetBefore(ts.ScriptTarget.ES2015, node, options);
}

/** Whether a field is defined as in JavaScript, and so is `undefined` if it has no initializer. */
export function definesBareFields(node: ts.Node, codebase: Codebase): boolean {
  if (!isCompiled(node, codebase)) return true;
  const options = compilerOptionsOf(node, codebase);
  const build = buildOf(node, codebase);
  if (build === 'strip-types') return true;
  if (build === 'babel' && ts.isPropertyDeclaration(node) && !node.initializer) {
    return ast.isDecorated(node) || ts.isPrivateIdentifier(node.name);
  }
  const lacksTarget = build === 'vite' && options.target === undefined;
  return (
    options.useDefineForClassFields ??
    (!lacksTarget && !isTargetBefore(ts.ScriptTarget.ES2022, node, options))
  );
}

/**
 * Whether tsc compiles a class to an ES5 function. A project that uses tsc only to check types, and
 * is set up for a single-file compiler, runs the output of Babel or SWC instead.
 */
export function isEmittedAsEs5(node: ts.Node, codebase: Codebase): boolean {
  if (!ts.isClassLike(node) || !isCompiled(node, codebase)) return false;
  const options = compilerOptionsOf(node, codebase);
  const { noEmit, emitDeclarationOnly, isolatedModules, target } = options;
  const hasOtherCompiler =
    !!emitDeclarationOnly || (!!noEmit && (!!isolatedModules || target === undefined));
  return (
    !hasOtherCompiler &&
    isTargetBefore(ts.ScriptTarget.ES2015, node, options) &&
    buildOf(node, codebase) === 'tsc'
  );
}

/** Typings also describe functions as classes, and a decorator or a compiler may make one of it. */
export function isClassAtRunTime(node: ts.Node, codebase: Codebase): boolean {
  return (
    ts.isClassLike(node) &&
    !ast.isAmbient(node) &&
    !ast.isDecorated(node) &&
    !isEmittedAsEs5(node, codebase) &&
    !isCheckedAsEs5(node, codebase) &&
    !mayBeBuiltByBabel(node, codebase)
  );
}
