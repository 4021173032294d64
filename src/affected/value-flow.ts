// One step of a value that may be a class: out to the expression around it, or into a name.
import ts from 'typescript';
import {
  isAccess,
  isAssignment,
  isBinary,
  lastNameOf,
  shortCircuits,
  unwrap,
} from '../syntax/expressions';
import { namesImportedBy } from '../syntax/imports';
import { isStaticElement } from '../syntax/modifiers';
import {
  declaresClassOrFunction,
  isDeclarationName,
  isExported,
  isPropertyName,
  isPrototype,
} from './names';
import type { Script } from './script';

/** How likely a value is a class or a mixin. Following all values alike would reach every file. */
export enum Odds {
  /** `Base.create()`. It does not leave the function that it is in. */
  Unlikely,
  /** `wrap(Base)`. It counts only where it is extended. */
  Possible,
  /** `Base`. It also counts where it is passed on or applied. */
  Certain,
}

/** Where a value goes. */
export interface Flow {
  script: Script;
  /** Something in the script inherits from the value, or may apply a mixin to it. */
  inherits(): void;
  toNode(node: ts.Node, odds: Odds): void;
  toExport(name: string, odds: Odds): void;
  toImporters(odds: Odds): void;
}

const Kind = ts.SyntaxKind;

/** What yields or holds any value that is in it. */
const HOLDERS = new Set([
  Kind.ArrayLiteralExpression,
  Kind.AwaitExpression,
  Kind.ConditionalExpression,
  Kind.ExternalModuleReference,
  Kind.PropertyAssignment,
  Kind.QualifiedName,
  Kind.ShorthandPropertyAssignment,
  Kind.SpreadAssignment,
  Kind.SpreadElement,
]);

export function followValue(node: ts.Node, odds: Odds, flow: Flow): void {
  const { parent } = node;
  if (ts.isClassDeclaration(node) || ts.isFunctionDeclaration(node)) {
    if (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Default) flow.toImporters(odds);
    if (node.name) assign(node.name, odds, flow);
  } else if (ts.isClassElement(node) && ts.isClassLike(parent)) {
    if (isStaticElement(node) && odds === Odds.Certain && node.name)
      flow.toExport(node.name.getText(), odds);
  } else if (ts.isHeritageClause(parent)) {
    if (parent.token !== Kind.ExtendsKeyword || !ts.isClassLike(parent.parent)) return;
    flow.inherits();
    flow.toNode(parent.parent, Odds.Certain);
  } else if (ts.isCallExpression(parent)) {
    if (!ts.isTypeNode(node)) followCall(parent, node, odds, flow);
  } else if (isAccess(parent)) {
    flow.toNode(parent, node !== parent.expression || isPrototype(parent) ? odds : Odds.Unlikely);
  } else if (ts.isObjectLiteralExpression(parent)) {
    // Most objects that name a class are options, whose calls yield something else.
    const isLocal = !!ts.findAncestor(parent, ts.isFunctionLike);
    if (!ts.isCallExpression(parent.parent)) flow.toNode(parent, isLocal ? Odds.Unlikely : odds);
  } else if (ts.isBinaryExpression(parent)) {
    const assigns = isAssignment(parent);
    if (assigns && node === parent.right) assign(parent.left, odds, flow);
    const isChoice = shortCircuits(parent) || isBinary(parent, Kind.CommaToken);
    if (assigns ? node === parent.right : isChoice) flow.toNode(parent, odds);
  } else if (ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node)) {
    const fn = ts.findAncestor(parent, ts.isFunctionLike);
    if (fn && odds !== Odds.Unlikely) flow.toNode(fn, odds);
  } else if (ts.isExportAssignment(parent)) {
    flow.toImporters(odds);
  } else if (passesOn(parent, node)) {
    flow.toNode(parent, odds);
  } else {
    for (const name of namesBoundTo(node)) assign(name, odds, flow);
  }
}

function passesOn(outer: ts.Node, part: ts.Node): boolean {
  if (ts.isExpressionWithTypeArguments(outer)) return outer.expression === part;
  if (ts.isPropertyDeclaration(outer)) return outer.initializer === part;
  if (ts.isConditionalExpression(outer)) return outer.condition !== part;
  if (ts.isPropertyAssignment(outer)) return outer.initializer === part;
  // `Base` as a type is an instance, unless it is in `typeof Base` or in what a class extends.
  if (ts.isTypeNode(outer)) {
    return ts.isTypeQueryNode(outer) || ts.isTypeNode(part) || !!heritageAround(outer);
  }
  return HOLDERS.has(outer.kind) || unwrap(outer) !== outer;
}

export function heritageAround(node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(node, (outer) =>
    ts.isClassLike(outer) ? 'quit' : ts.isHeritageClause(outer),
  );
}

/** The names that a declaration, an import or an export gives to a part of it. */
function namesBoundTo(node: ts.Node): ts.Node[] {
  const { parent } = node;
  if (ts.isImportDeclaration(parent)) return namesImportedBy(parent);
  if (ts.isExportDeclaration(parent)) {
    const list = parent.exportClause;
    const named = list && ts.isNamedExports(list) ? list.elements : [list];
    return named.flatMap((each) => each?.name ?? []);
  }
  const binds =
    ts.isImportSpecifier(parent) ||
    ts.isExportSpecifier(parent) ||
    ts.isImportEqualsDeclaration(parent) ||
    ts.isTypeAliasDeclaration(parent) ||
    ts.isVariableDeclaration(parent) ||
    ts.isBindingElement(parent) ||
    ts.isParameter(parent);
  return binds ? [parent.name] : [];
}

function followCall(call: ts.CallExpression, part: ts.Node, odds: Odds, flow: Flow): void {
  const [first] = call.arguments;
  // `require('./base')` yields the module itself.
  const isImport = ts.isStringLiteralLike(part);
  const isCertain = odds === Odds.Certain && !isImport;
  if (isCertain) flow.inherits();
  flow.toNode(call, isCertain && part !== call.expression ? Odds.Possible : odds);
  // `Object.assign(Child.prototype, mixin)`, and `inherits(Child, Base)`.
  if (!first || first === part) return;
  if (isPrototype(first) || (isCertain && declaresClassOrFunction(flow.script, first))) {
    assign(first, Odds.Certain, flow);
  }
}

function assign(target: ts.Node, odds: Odds, flow: Flow): void {
  if (isPrototype(target)) {
    flow.inherits();
    assign(target.expression, Odds.Certain, flow);
  } else if (ts.isPropertyAccessExpression(target)) {
    const { expression: holder, name } = target;
    if (name.text === 'exports' || name.text === 'default') flow.toImporters(odds);
    else if (
      odds === Odds.Certain ||
      lastNameOf(holder) === 'exports' ||
      !ts.findAncestor(target, ts.isFunctionLike)
    ) {
      flow.toExport(name.text, odds);
    }
  } else if (ts.isObjectBindingPattern(target) || ts.isArrayBindingPattern(target)) {
    for (const each of target.elements)
      if (ts.isBindingElement(each)) assign(each.name, odds, flow);
  } else if (ts.isIdentifier(target) && target.text === 'default') {
    flow.toImporters(odds);
  } else if (ts.isIdentifier(target)) {
    const isSeenOutside = isDeclarationName(target) ? isExported : isExportedAnywhere;
    if (isSeenOutside(target, flow.script)) flow.toExport(target.text, odds);
    for (const use of readsOf(target, flow.script)) flow.toNode(use, odds);
  }
}

function isExportedAnywhere({ text }: ts.Identifier, script: Script): boolean {
  return script
    .identifiers(text)
    .some((each) => isDeclarationName(each) && isExported(each, script));
}

/** A local variable is read only in its function. */
function readsOf(name: ts.Identifier, script: Script): ts.Identifier[] {
  const isVariable = isDeclarationName(name) && !ts.isFunctionLike(name.parent);
  const { pos = 0, end = Infinity } =
    (isVariable && ts.findAncestor(name, ts.isFunctionLike)) || {};
  return script.identifiers(name.text).filter((use) => {
    const { parent } = use;
    const isRead = ts.isExportSpecifier(parent)
      ? (parent.propertyName ?? parent.name) === use
      : !isDeclarationName(use) || ts.isShorthandPropertyAssignment(parent);
    return isRead && !isPropertyName(use) && use.pos >= pos && use.end <= end;
  });
}
