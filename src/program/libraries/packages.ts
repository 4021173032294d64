import path from 'node:path';
import ts from 'typescript';
import { cached, remember } from '../../util';
import { currentDisk } from '../files/disk';
import { libraryCacheKey } from './installation';

export interface Package {
  name: string;
  folder: string;
  manifest: Record<string, unknown>;
}

interface InProgram {
  readonly program: ts.Program;
}

const packagesByFolder = cached<object, Map<string, Package | undefined>>(() => new Map());

/** The nearest named `package.json` above a file. Nameless ones only set a module type. */
export function packageOfFile(fileName: string, program: ts.Program): Package | undefined {
  const folder = path.posix.dirname(fileName);
  if (folder === fileName || folder.endsWith('/node_modules')) return undefined;
  return remember(packagesByFolder(libraryCacheKey(program)), folder, () => {
    const manifest = readManifest(`${folder}/package.json`);
    const name = manifest?.name ?? /\/node_modules\/((?:@[^/]+\/)?[^/@][^/]*)$/.exec(folder)?.[1];
    if (typeof name === 'string') return { name, folder, manifest: manifest ?? {} };
    return packageOfFile(folder, program);
  });
}

export function readManifest(fileName: string): Record<string, unknown> | undefined {
  const text = currentDisk().readFile(fileName);
  if (text === undefined) return undefined;
  try {
    return { ...(JSON.parse(text) as object) };
  } catch {
    // Another package's broken manifest is no reason to stop a lint run.
    return undefined;
  }
}

/** `@scope/name` for `@types/scope__name`. */
export function describedPackageName(name: string): string {
  const described = /^@types\/(.+)/.exec(name)?.[1];
  return described?.replace(/^(.+)__/, '@$1/') ?? name;
}

export function packageOf(node: ts.Node, codebase: InProgram): Package | undefined {
  return packageOfFile(node.getSourceFile().fileName, codebase.program);
}

export function isSamePackage(one: ts.Node, other: ts.Node, codebase: InProgram): boolean {
  return packageOf(one, codebase)?.folder === packageOf(other, codebase)?.folder;
}

/** Every name by which a contract may refer to the package that declares a node. */
export function packageNamesOf(node: ts.Node, codebase: InProgram): string[] {
  const name = packageOf(node, codebase)?.name;
  const names = name === undefined ? [] : [name, describedPackageName(name)];
  const module = ts.findAncestor(
    node,
    (outer): outer is ts.ModuleDeclaration =>
      ts.isModuleDeclaration(outer) && ts.isStringLiteral(outer.name),
  )?.name.text;
  if (module === undefined) return names;
  const bare = module.replace(/^node:/, '');
  return [...names, ...(name === '@types/node' ? [bare, `node:${bare}`] : [module])];
}
