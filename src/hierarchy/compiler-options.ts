// How a file is compiled, which in a workspace differs from one package to the next.
import path from 'node:path';
import ts from 'typescript';
import { packageOfFile } from '../libraries/packages';
import { cached, remember } from '../syntax/cache';
import { isJavaScript } from '../syntax/modifiers';
import { isInstalled } from './codebase';
import type { Codebase } from './model';

const projectsOf = cached((program: ts.Program) => ({
  roots: new Set(program.getRootFileNames()),
  configs: new Map<string, ts.ParsedCommandLine | undefined>(),
  options: new Map<ts.SourceFile, ts.CompilerOptions>(),
}));

/** The options of the project that a node's file belongs to. */
export function compilerOptionsOf(node: ts.Node, { program }: Codebase): ts.CompilerOptions {
  const source = node.getSourceFile();
  const { roots, options } = projectsOf(program);
  if (roots.has(source.fileName) || isInstalled(source)) return program.getCompilerOptions();
  return remember(
    options,
    source,
    () => otherProjectOf(source.fileName, program)?.options ?? program.getCompilerOptions(),
  );
}

/** A project that this one refers to, or that of another package whose source is imported. */
function otherProjectOf(fileName: string, program: ts.Program): ts.ParsedCommandLine | undefined {
  const configs = new Set(program.getProjectReferences()?.map(ts.resolveProjectReferencePath));
  const home = packageOfFile(fileName, program)?.folder;
  const [root = fileName] = program.getRootFileNames();
  if (home !== undefined && home !== packageOfFile(root, program)?.folder) {
    const nearest = ts.findConfigFile(path.posix.dirname(fileName), (each) =>
      ts.sys.fileExists(each),
    );
    if (nearest?.startsWith(`${home}/`)) configs.add(nearest as ts.ResolvedConfigFileName);
  }
  for (const config of configs) {
    const project = remember(projectsOf(program).configs, config, () => readConfig(config));
    if (project?.fileNames.includes(fileName)) return project;
    for (const each of project?.projectReferences ?? []) {
      configs.add(ts.resolveProjectReferencePath(each));
    }
  }
  return undefined;
}

/** Another project's broken config is no reason to stop a lint run. */
function readConfig(fileName: string): ts.ParsedCommandLine | undefined {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (): void => undefined };
  return ts.getParsedCommandLineOfConfigFile(fileName, undefined, host);
}

/** Whether TypeScript's options decide what runs. JavaScript runs as written, unless tsc emits it. */
function isCompiled(node: ts.Node, codebase: Codebase): boolean {
  if (!isJavaScript(node)) return true;
  if (!codebase.checker || isInstalled(node.getSourceFile())) return false;
  const { noEmit, emitDeclarationOnly, outDir, outFile } = compilerOptionsOf(node, codebase);
  return !noEmit && !emitDeclarationOnly && (outDir ?? outFile) !== undefined;
}

/** Without a `target`, TypeScript 6 and Node's module formats take a modern one, and others ES5. */
function isTargetBefore(edition: ts.ScriptTarget, { target, module }: ts.CompilerOptions): boolean {
  if (target !== undefined) return target < edition;
  const isNodeModule =
    module !== undefined && module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  return !isNodeModule && parseInt(ts.versionMajorMinor) < 6;
}

/** Whether a field without an initializer is set to `undefined`, as it is in JavaScript. */
export function definesBareFields(node: ts.Node, codebase: Codebase): boolean {
  if (!isCompiled(node, codebase)) return true;
  const options = compilerOptionsOf(node, codebase);
  return options.useDefineForClassFields ?? !isTargetBefore(ts.ScriptTarget.ES2022, options);
}

/**
 * Whether tsc turns a class into an ES5 function. A project that leaves tsc only the checking, and
 * is set up for a compiler that sees one file at a time, runs what Babel or SWC make of it.
 */
export function isEmittedAsEs5(node: ts.Node, codebase: Codebase): boolean {
  if (!ts.isClassLike(node) || !isCompiled(node, codebase)) return false;
  const options = compilerOptionsOf(node, codebase);
  const { noEmit, emitDeclarationOnly, isolatedModules, target } = options;
  const hasOtherCompiler =
    !!emitDeclarationOnly || (!!noEmit && (!!isolatedModules || target === undefined));
  return !hasOtherCompiler && isTargetBefore(ts.ScriptTarget.ES2015, options);
}
