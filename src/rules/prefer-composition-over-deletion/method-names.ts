import ts from 'typescript';
import type { Codebase } from '../../hierarchy/model';
import { nameIndex } from '../../hierarchy/name-index';
import { classesIn } from '../../syntax/classes';
import { unwrap } from '../../syntax/expressions';
import { indexOf, writesIn } from '../../syntax/file-index';
import { asFunction } from '../../syntax/functions';
import { hasModifier } from '../../syntax/modifiers';

const { SyntaxKind } = ts;

const METHOD_KINDS = new Set([
  SyntaxKind.GetAccessor,
  SyntaxKind.MethodDeclaration,
  SyntaxKind.MethodSignature,
  SyntaxKind.SetAccessor,
]);

/** Files consist mostly of these. */
const HOLDS_NO_METHODS = new Set([
  SyntaxKind.Constructor,
  SyntaxKind.ExportDeclaration,
  SyntaxKind.ExpressionStatement,
  SyntaxKind.FunctionDeclaration,
  SyntaxKind.ImportDeclaration,
  SyntaxKind.PropertyAssignment,
  SyntaxKind.PropertyDeclaration,
  SyntaxKind.PropertySignature,
]);

/** The names of what a file may put on a prototype. */
const methodsNamed = nameIndex((source) => {
  const names: ts.Node[] = [];
  const holders: ts.Node[] = [source, ...(source.isDeclarationFile ? [] : classesIn(source))];
  if (!source.isDeclarationFile && source.text.includes('prototype')) {
    for (const pattern of indexOf(source).patterns) holders.push(pattern);
    for (const { name, value, getter, setter } of writesIn(source)) {
      if (getter ?? setter ?? asFunction(value)) names.push(name);
    }
  }
  for (const holder of holders) {
    for (const entry of entriesOf(holder)) {
      if (mayBeMethod(entry)) names.push(entry.name);
      else if (!HOLDS_NO_METHODS.has(entry.kind)) holders.push(entry);
    }
  }
  return names.map((name) => ({ name }));
});

function entriesOf(node: ts.Node): readonly ts.Node[] {
  if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) return node.members;
  if (ts.isSourceFile(node) || ts.isModuleBlock(node)) return node.statements;
  if (ts.isModuleDeclaration(node)) return node.body ? [node.body] : [];
  // An object may be copied onto a prototype in another file.
  if (ts.isObjectLiteralExpression(node)) return node.properties;
  if (!ts.isVariableStatement(node)) return [];
  return node.declarationList.declarations.flatMap(({ initializer }) =>
    initializer ? unwrap(initializer) : [],
  );
}

function mayBeMethod(node: ts.Node): node is ts.Node & { name: ts.PropertyName } {
  if (node.kind === SyntaxKind.PropertyDeclaration) {
    return hasModifier(node, SyntaxKind.AccessorKeyword);
  }
  if (node.kind === SyntaxKind.PropertyAssignment) {
    return !!asFunction((node as ts.PropertyAssignment).initializer);
  }
  return METHOD_KINDS.has(node.kind);
}

/** False where no class of the program has a method or accessor of a name. It asks for no type. */
export function mayBeMethodName(key: string, codebase: Codebase): boolean {
  return methodsNamed(key, codebase).length > 0;
}
