// How a file is compiled, which in a workspace differs from one package to the next.
import path from 'node:path';
import ts from 'typescript';
import { packageOfFile } from '../libraries/manifests';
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
export function isCompiled(node: ts.Node, codebase: Codebase): boolean {
  if (!isJavaScript(node)) return true;
  if (!codebase.checker || isInstalled(node.getSourceFile())) return false;
  const { noEmit, emitDeclarationOnly, outDir, outFile } = compilerOptionsOf(node, codebase);
  return !noEmit && !emitDeclarationOnly && (outDir ?? outFile) !== undefined;
}

/** The `target`, or what this version of TypeScript takes where there is none. */
export function targetOf({ target, module }: ts.CompilerOptions): ts.ScriptTarget {
  const isNodeModule =
    module !== undefined && module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  const isModern = isNodeModule || parseInt(ts.versionMajorMinor) >= 6;
  return target ?? (isModern ? ts.ScriptTarget.ES2022 : ts.ScriptTarget.ES2015 - 1);
}
