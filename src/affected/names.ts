// What an identifier is, told without binding its file.
import ts from 'typescript';
import { requiredBy } from '../libraries/module-exports';
import type { Script } from './script';

export function isPrototype(node: ts.Node): node is ts.PropertyAccessExpression {
  return ts.isPropertyAccessExpression(node) && node.name.text === 'prototype';
}

export function isDeclarationName(node: ts.Identifier): boolean {
  const { parent } = node;
  return (
    !ts.isPropertyAccessExpression(parent) &&
    ts.getNameOfDeclaration(parent as ts.Declaration) === node &&
    'name' in parent
  );
}

/** Whether an identifier names a member of a module or an object, whatever its own file declares. */
export function isPropertyName(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isImportSpecifier(parent) || ts.isBindingElement(parent)) {
    return (parent.propertyName ?? parent.name) === node;
  }
  if (ts.isExportSpecifier(parent)) {
    return (parent.propertyName ?? parent.name) === node && !!parent.parent.parent.moduleSpecifier;
  }
  return ts.isPropertyAccessExpression(parent)
    ? parent.name === node
    : ts.isQualifiedName(parent) && parent.right === node;
}

export function declaresName(script: Script, name: string): boolean {
  return script
    .identifiers(name)
    .filter(isDeclarationName)
    .some(
      ({ parent }) =>
        ts.isVariableDeclaration(parent) ||
        ts.isParameter(parent) ||
        ts.isClassDeclaration(parent) ||
        ts.isFunctionDeclaration(parent) ||
        ts.isImportClause(parent),
    );
}

/** Whether other files see a declaration by its name: as an export, or as a script's global. */
export function isExported({ parent }: ts.Identifier, script: Script): boolean {
  if (ts.isExportSpecifier(parent) || ts.isNamespaceExport(parent)) return true;
  const declaration = ts.isBindingElement(parent)
    ? ts.walkUpBindingElementsAndPatterns(parent)
    : parent;
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  const scope = statement.parent;
  if (ts.isModuleBlock(scope)) return true;
  if (!ts.isSourceFile(scope)) return false;
  const flags = ts.getCombinedModifierFlags(declaration as ts.Declaration);
  return ts.isExternalModule(scope)
    ? !!(flags & ts.ModifierFlags.Export) && !(flags & ts.ModifierFlags.Default)
    : isGlobalScript(script);
}

export function isGlobalScript(script: Script): boolean {
  const [source] = script.nodes;
  const isCommonJs =
    script.identifiers('exports').length > 0 || script.identifiers('require').length > 0;
  return !!source && !ts.isExternalModule(source as ts.SourceFile) && !isCommonJs;
}

export function declaresClassOrFunction(script: Script, node: ts.Node): boolean {
  return (ts.isIdentifier(node) ? script.identifiers(node.text) : []).some(({ parent }) => {
    const value = (ts.isVariableDeclaration(parent) && parent.initializer) || parent;
    return (
      ts.isClassLike(value) || ts.isFunctionDeclaration(value) || ts.isFunctionExpression(value)
    );
  });
}

/** `b` in `a.b`, unless `a` is a whole module or a global. Mostly it only shares an export's name. */
export function isMemberOfOwnValue(node: ts.Node, script: Script): boolean {
  if (!ts.isPropertyAccessExpression(node.parent) || node.parent.name !== node) return false;
  let root: ts.Node = node.parent;
  while (ts.isPropertyAccessExpression(root)) root = root.expression;
  if (!ts.isIdentifier(root)) return !requiredBy(root);
  return script
    .identifiers(root.text)
    .filter(isDeclarationName)
    .some(({ parent }) =>
      ts.isVariableDeclaration(parent)
        ? !requiredBy(parent.initializer)
        : !ts.isNamespaceImport(parent),
    );
}
