// The names that a file gives to values, by which its own code and other files reach them.
import ts from 'typescript';
import * as ast from '../../ast';
import {
  isAtTop,
  isSharedProperty,
  LOCAL,
  MODULE,
  type Reference,
  referenceTo,
} from './references';

/** In a script that is no module, every name at the top is also a global. */
export function namesGivenBy(node: ts.Node, isScript: boolean): Reference[] {
  if (ts.isExportAssignment(node)) return [MODULE];
  if (ast.isPlainAssignment(node)) return namesAssignedBy(node, isScript);
  const { name } = node as ts.NamedDeclaration;
  if (ts.isExportSpecifier(node) || ts.isNamespaceExport(node)) return [exported(node.name.text)];
  if (ts.isObjectLiteralElement(node) || ts.isClassElement(node))
    return isSharedProperty(node) ? [ast.textOfName(node.name), referenceTo(node)] : [];
  // A class may leave its function or its file in ways that are not followed.
  const names = ts.isClassLike(node) ? ast.bindingNamesOf(node) : [];
  if (!DECLARATIONS.has(node.kind)) return names;
  if (ast.enclosingFunction(node.parent)) return names;
  const flags = ts.getCombinedModifierFlags(node as ts.Declaration);
  if (flags & ts.ModifierFlags.Default) names.push(MODULE);
  if (!name || !ts.isIdentifier(name)) return names;
  const isOnTop = isAtTop(node);
  if (isScript || !isOnTop || flags & ts.ModifierFlags.Export) names.push(name.text);
  return isOnTop ? [LOCAL + name.text, ...names] : names;
}

const DECLARATIONS = new Set([
  ts.SyntaxKind.BindingElement,
  ts.SyntaxKind.ClassDeclaration,
  ts.SyntaxKind.EnumDeclaration,
  ts.SyntaxKind.FunctionDeclaration,
  ts.SyntaxKind.ImportClause,
  ts.SyntaxKind.ImportEqualsDeclaration,
  ts.SyntaxKind.ImportSpecifier,
  ts.SyntaxKind.InterfaceDeclaration,
  ts.SyntaxKind.NamespaceImport,
  ts.SyntaxKind.TypeAliasDeclaration,
  ts.SyntaxKind.VariableDeclaration,
]);

function namesAssignedBy(assignment: ts.BinaryExpression, isScript: boolean): Reference[] {
  const target = ast.unwrap(assignment.left);
  if (ts.isIdentifier(target)) {
    const declaration = ast.declarationOf(target);
    if (declaration && !isAtTop(declaration)) return [];
    return [LOCAL + target.text, ...(isScript ? [target.text] : [])];
  }
  const name = ast.accessedName(target);
  if (name === undefined || name === 'prototype') return [];
  if (ast.objectOf((target as ts.PropertyAccessExpression).expression, 'prototype')) return [];
  // Inside a function, most properties are the state of some object.
  const isState = ast.enclosingFunction(assignment)
    ? !/^(?:\p{Lu}|exports$)/u.test(name)
    : ast.isThisKeyword(ast.rootOf(target));
  return isState ? [] : [exported(name)];
}

/** `#Base` for a static of that class, also for one that is assigned, as in `Base.Inner = …`. */
export function ownerOfStatic(node: ts.Node): Reference | undefined {
  if (ts.isClassExpression(node)) return ownerOfStatic(ast.outermostWrapper(node).parent);
  const target = ast.isPlainAssignment(node) ? ast.unwrap(node.left) : undefined;
  const owner = target && ast.isAccess(target) ? ast.declarationOf(target.expression) : node.parent;
  if (owner && ts.isClassExpression(owner)) return ownerOfStatic(owner);
  const isClass = owner && ts.isClassDeclaration(owner) && ts.isSourceFile(owner.parent);
  return isClass && owner.name ? LOCAL + owner.name.text : undefined;
}

function exported(name: string): Reference {
  return name === 'default' || name === 'exports' ? MODULE : name;
}
