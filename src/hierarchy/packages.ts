import ts from 'typescript';
import { describedPackageName, type Package, packageOfFile } from '../libraries/manifests';
import type { Codebase } from './model';

export function packageOf(node: ts.Node, codebase: Codebase): Package | undefined {
  return packageOfFile(node.getSourceFile().fileName, codebase.program);
}

export function isSamePackage(one: ts.Node, other: ts.Node, codebase: Codebase): boolean {
  return packageOf(one, codebase)?.folder === packageOf(other, codebase)?.folder;
}

/** Every name by which a contract may refer to the package that declares a node. */
export function packageNamesOf(node: ts.Node, codebase: Codebase): string[] {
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
