// What a value may be made of, judged from its own file. Names stand in for symbols, so two exports
// of one name count as one.
import ts from 'typescript';
import * as ast from '../../ast';
import { requiredBy } from '../../program';
import { append, cached } from '../../util';

/**
 * `Base` is an export, a property or a global of any file. `#Base` is declared at the top of the
 * same file, and `#.Base` is a property of an object there. `"./base` is what that module exports
 * by default, and `"` what the file itself does.
 */
export type Reference = string;

export const LOCAL = '#';
export const PROPERTY = '#.';
/** `.get` says that a value is taken from a member of that name, of any object. */
export const MEMBER = '.';
export const MODULE = '"';
/** Stands for a class that is written in place. */
export const NEW_CLASS = '{';

/** A name in JSDoc that the file declares itself is not that of another file's export. */
const OWN_TYPE = /(?:^class |^export class |@template\s+(?:\{.*\}\s*)?\[?)([\w$]+)/gm;
/** Any object may be a module, as in `.then((m) => m.Base)`, so such a property may be an export. */
const CLASS_NAME = /^\p{Lu}/u;
const DOC_TYPE = /^\s*\{(.*)\}/;

/** What a value may be itself, under another name or as the result of a function. */
export function aliasesOf(value: ts.Node): Reference[] {
  return referencesIn(value, false);
}

/** Also what it may be an instance of, what a call may make it from, and what its type names. */
export function sourcesOf(value: ts.Node): Reference[] {
  return referencesIn(value, true);
}

function referencesIn(value: ts.Node, withSources: boolean): Reference[] {
  const pending = new Set<ts.Node | Reference | undefined>([value]);
  for (const each of pending) {
    if (typeof each === 'object') for (const next of stepInto(each, withSources)) pending.add(next);
  }
  return [...pending].filter((each) => typeof each === 'string');
}

type Steps = readonly (ts.Node | Reference | undefined)[];

function stepInto(given: ts.Node, withSources: boolean): Steps {
  const node = ast.unwrap(given);
  const ifSources = (steps: () => Steps): Steps => (withSources ? steps() : []);
  const required = requiredBy(node);
  if (required !== undefined) return [MODULE + required];
  if (node !== given) return [node, ...ifSources(() => childrenOf(given))];
  if (ts.isIdentifier(node)) return [variableBehind(node)];
  if (ts.isClassLike(node)) return [NEW_CLASS, ast.extendsClauseOf(node)?.expression];
  if (ast.isAccess(node)) {
    const name = ast.accessedName(node) ?? 'default';
    if (name === 'default' || name === 'prototype') return [node.expression];
    if (!isSharedObject(node)) {
      const isMixin =
        ts.isCallExpression(node.parent) && !!ts.findAncestor(node, ts.isHeritageClause);
      const mayBeExport = (isMixin || CLASS_NAME.test(name)) && !isBuiltIn(ast.rootOf(node));
      return [mayBeExport ? name : undefined, ...ifSources(() => [MEMBER + name, node.expression])];
    }
    return [name, ...ifSources(() => (ts.isCallExpression(node.parent) ? [node.expression] : []))];
  }
  if (ts.isObjectLiteralExpression(node) && withSources)
    return node.properties.map((each) => (isSharedProperty(each) ? referenceTo(each) : each));
  if (ts.isExportAssignment(node)) return [node.expression];
  if (ts.isQualifiedName(node)) return [node.right.text];
  if (ts.isImportSpecifier(node) || ts.isExportSpecifier(node) || ts.isBindingElement(node)) {
    const name = node.propertyName ?? node.name;
    const whole = ts.isBindingElement(node) ? node.parent.parent : moduleOf(node);
    if (whole === undefined) return [name];
    const text = ts.isIdentifier(name) ? name.text : ast.textOfName(name);
    if (text === 'default' || ts.isArrayBindingPattern(node.parent)) return [whole];
    if (!ts.isBindingElement(node) || isAtTop(node) || CLASS_NAME.test(text)) return [text];
    const { initializer } = ts.walkUpBindingElementsAndPatterns(node);
    if (initializer && isSharedObject(initializer)) return [text];
    return ifSources(() => [MEMBER + text, whole]);
  }
  if (moduleOf(node) !== undefined) return [moduleOf(node)];
  if (ts.isImportEqualsDeclaration(node)) return [node.moduleReference];
  if (ts.isParameter(node)) {
    // A mixin names the class that it is meant for only in a type.
    const { type, initializer, parent } = node;
    const documented = (): Steps => docTypesOf(node, ['param', 'template']);
    return [
      initializer,
      ...ifSources(() => [type, ...(parent.typeParameters ?? []), ...documented()]),
    ];
  }
  if (ts.isFunctionLike(node) && !ts.isTypeNode(node)) {
    // A callback is handed its arguments.
    const callbacks = node.parameters.filter(({ type }) => type && ts.isFunctionTypeNode(type));
    const results = ast.hasBody(node) ? ast.returnedExpressions(node) : [];
    const documented = (): Steps => docTypesOf(node, ['returns', 'return']);
    return [...results, ...ifSources(() => [node.type, ...callbacks, ...documented()])];
  }
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ast.isAssignment(node)) return [node.right, ...ifSources(() => docTypesOf(node, ['type']))];
  if (ts.isShorthandPropertyAssignment(node)) return [node.name];
  if ('initializer' in node && !ts.isJsxAttribute(node)) {
    const { initializer, type } = node as ts.VariableDeclaration;
    const documented = (): Steps => docTypesOf(node, ['type']);
    return [initializer, ...assignmentsTo(node), ...ifSources(() => [type, ...documented()])];
  }
  const isHolder = ts.isBinaryExpression(node) || ts.isAwaitExpression(node);
  return withSources || isHolder ? childrenOf(node) : [];
}

/** What a local variable is given after its declaration. One at the top has a binding for each. */
function assignmentsTo(declaration: ts.Node): Steps {
  if (!ts.isVariableDeclaration(declaration) || isAtTop(declaration)) return [];
  if (declaration.parent.flags & ts.NodeFlags.Const) return [];
  const scope = ast.enclosingFunction(declaration) ?? declaration.getSourceFile();
  return assignmentsIn(scope).get(declaration) ?? [];
}

const assignmentsIn = cached((scope: ts.Node) => {
  const byVariable = new Map<ts.Node | undefined, ts.Node[]>();
  ast.walkBranches(scope, (node) => {
    if (ast.isAssignment(node) && ts.isIdentifier(node.left))
      append(byVariable, ast.declarationOf(node.left), node.right);
    return true;
  });
  return byVariable;
});

/** Without the name of a declaration. */
function childrenOf(node: ts.Node): ts.Node[] {
  const children: ts.Node[] = [];
  ts.forEachChild(node, (child) => void children.push(child));
  return children.filter((child) => child !== (node as ts.NamedDeclaration).name);
}

function moduleOf(node: ts.Node): Reference | undefined {
  const isImport =
    ts.isImportOrExportSpecifier(node) ||
    ts.isImportClause(node) ||
    ts.isNamespaceImport(node) ||
    ts.isNamespaceExport(node) ||
    ts.isImportEqualsDeclaration(node);
  const specifier = isImport ? ast.moduleSpecifierOf(node) : undefined;
  return specifier && MODULE + specifier.text;
}

/** A variable inside a function or a block is followed to its declaration. */
function variableBehind(name: ts.Identifier): Reference | ts.Node {
  const declaration = ast.declarationOf(name);
  if (!declaration) return name.text;
  return isAtTop(declaration) ? LOCAL + name.text : declaration;
}

/** A property of `this`, of a local object or of a built-in mostly just shares an export's name. */
function isSharedObject(object: ts.Expression): boolean {
  const root = ast.rootOf(ast.withoutAwait(object));
  if (!ts.isIdentifier(root)) return requiredBy(root)?.endsWith('.json') === false;
  const declaration = ast.declarationOf(root);
  if (!declaration) return !isBuiltIn(root);
  const { initializer } = declaration as Partial<ts.VariableDeclaration>;
  if (initializer && ts.isNewExpression(initializer) && isBuiltIn(initializer.expression))
    return false;
  return isAtTop(declaration) || !!requiredBy(initializer && ast.withoutAwait(initializer));
}

function isBuiltIn(name: ts.Expression): boolean {
  return (
    ts.isIdentifier(name) &&
    /^[A-Z]/.test(name.text) &&
    name.text in globalThis &&
    !ast.declarationOf(name)
  );
}

/** Whether it is a property of an object outside all functions, or a static of a class there. */
export function isSharedProperty(node: ts.Node): node is ts.Node & { name: ts.PropertyName } {
  const { name, parent } = node as ts.NamedDeclaration;
  const isProperty = ts.isObjectLiteralExpression(parent) || ast.isStaticElement(node);
  return !!name && isProperty && !isPropertyDescriptor(parent) && !ast.enclosingFunction(parent);
}

function isPropertyDescriptor({ parent }: ts.Node): boolean {
  return ts.isCallExpression(parent) && ast.lastNameOf(parent.expression) === 'defineProperty';
}

export function referenceTo(property: { name: ts.PropertyName }): Reference {
  return PROPERTY + ast.textOfName(property.name);
}

export function isAtTop(declaration: ts.Node): boolean {
  return !ts.findAncestor(
    declaration.parent,
    (outer) => ts.isFunctionLike(outer) || ts.isBlock(outer) || ts.isModuleBlock(outer),
  );
}

/** The names in the JSDoc types that some tags give to the statement or member around a node. */
function docTypesOf(node: ts.Node, tags: string[]): Reference[] {
  const host = ts.findAncestor(node, (outer) => ts.isStatement(outer) || ts.isClassElement(outer));
  return (host ? ast.docTagsOn(host) : [])
    .filter(({ name }) => tags.includes(name))
    .flatMap(({ text }) => DOC_TYPE.exec(text)?.[1]?.match(/\b\p{Lu}[\w$]*/gu) ?? [])
    .flatMap((name) => [
      ...(ownTypesIn(node.getSourceFile()).has(name) ? [] : [name]),
      LOCAL + name,
    ]);
}

const ownTypesIn = cached(
  ({ text }: ts.SourceFile) => new Set(Array.from(text.matchAll(OWN_TYPE), ([, name]) => name)),
);
