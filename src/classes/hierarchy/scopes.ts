// Gives a class one model for each call of the mixin that declares it.
import ts from 'typescript';
import * as ast from '../../ast';
import { exportsOf } from '../../program';
import { cached, remember } from '../../util';
import type { Codebase } from '../symbols/codebase';
import type { ClassModel, Scope } from './model';

const ANONYMOUS = '(anonymous class)';
const LONGEST_MINIFIED_NAME = 2;

export const topScopeOf = cached((codebase: Codebase): Scope => ({
  codebase,
  values: new Map(),
  classes: new Map(),
}));

/** The innermost call around `from` whose function declares a node. */
export function scopeDeclaring(node: ts.Node, from: Scope): Scope {
  let scope = from;
  while (scope.call && (scope.call.callee === node || !ast.contains(scope.call.callee, node))) {
    scope = scope.call.closure;
  }
  return scope;
}

/** The model of a class or constructor function as written, with no mixin applied to anything. */
export function classOf(declaration: ts.Node, codebase: Codebase): ClassModel {
  return classIn(declaration, topScopeOf(codebase));
}

export function classIn(declaration: ts.Node, scope: Scope): ClassModel {
  return remember(scope.classes, declaration, () => ({
    name: nameIn(declaration, scope),
    declaration,
    codebase: scope.codebase,
    scope,
  }));
}

/** An anonymous or minified class is named after its export, or after the mixin that is called. */
function nameIn(declaration: ts.Node, scope: Scope): string {
  const name = nameOfClass(declaration);
  const isMinified = !scope.codebase.checker && name.length <= LONGEST_MINIFIED_NAME;
  const exported = isMinified ? exportedNameOf(name, declaration) : undefined;
  if (exported !== undefined) return exported;
  const call = nearestProjectCallOf(scope);
  if (!call || (name !== ANONYMOUS && !isMinified)) return name;
  let callee = call.node.expression;
  while (ts.isCallExpression(callee)) callee = callee.expression;
  return ast.lastNameOf(callee) ?? name;
}

function exportedNameOf(local: string, declaration: ts.Node): string | undefined {
  const names = [...exportsOf(declaration.getSourceFile(), 'development').named];
  return names.find(([name, node]) => {
    const value = ts.isExportSpecifier(node) ? node.propertyName : node;
    return name !== 'default' && !!value && ts.isIdentifier(value) && value.text === local;
  })?.[0];
}

/** An anonymous class is named after the nearest named node around it, such as its mixin. */
export function nameOfClass(declaration: ts.Node): string {
  if (ts.isClassDeclaration(declaration) && declaration.name) return declaration.name.text;
  for (let node = declaration; !ts.isSourceFile(node); node = node.parent) {
    if (ts.isHeritageClause(node)) break;
    const isNameable =
      node === declaration ||
      ts.isFunctionLike(node) ||
      ts.isTypeAliasDeclaration(node) ||
      ts.isVariableDeclaration(node);
    const [name] = isNameable ? ast.bindingNamesOf(node) : [];
    if (name !== undefined) return name;
  }
  return ANONYMOUS;
}

/** The outermost mixin call that created a class. */
export function applicationOf({ scope }: ClassModel): ts.CallExpression | undefined {
  return callStackOf(scope).at(-1)?.call?.node;
}

/** A scope, then the scopes that called it. */
export function callStackOf(scope: Scope): Scope[] {
  const stack: Scope[] = [];
  for (let each = scope; each.call; each = each.call.caller) stack.push(each);
  return stack;
}

/** The nearest call on a scope's stack that is in the project, not in a package's JavaScript. */
export function nearestProjectCallOf(scope: Scope): Scope['call'] {
  return callStackOf(scope).find(({ call }) => call?.caller.codebase.checker)?.call;
}
