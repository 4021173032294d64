import ts from 'typescript';
import { append, cached, remember } from './cache';
import {
  type Access,
  isAccess,
  isAssignment,
  isIncrement,
  nameNodeOf,
  rootOf,
  unwrap,
} from './expressions';
import { usageOf } from './functions';
import { findAll, walk } from './walk';
import { type PropertyWrite, propertyWritesOf } from './writes';

const { SyntaxKind } = ts;

type Variable = ts.ParameterDeclaration | ts.VariableDeclaration;

/** The nodes of a file that any rule starts from, found in one pass for all of them. */
export interface FileIndex {
  accesses: Access[];
  calls: ts.CallExpression[];
  constructions: ts.NewExpression[];
  variables: Variable[];
  /** Assignments of every kind, `++`, `--` and `delete`. */
  changes: ts.Expression[];
  /** Object patterns in declarations, and object literals, which may be patterns. */
  patterns: (ts.ObjectBindingPattern | ts.ObjectLiteralExpression)[];
}

/** The list for each kind of node. A table, because a `switch` reads every case's kind anew. */
const PLACES = new Map<ts.SyntaxKind, keyof FileIndex | 'skipped'>([
  [SyntaxKind.ElementAccessExpression, 'accesses'],
  [SyntaxKind.PropertyAccessExpression, 'accesses'],
  [SyntaxKind.CallExpression, 'calls'],
  [SyntaxKind.NewExpression, 'constructions'],
  [SyntaxKind.Parameter, 'variables'],
  [SyntaxKind.VariableDeclaration, 'variables'],
  [SyntaxKind.BinaryExpression, 'changes'],
  [SyntaxKind.DeleteExpression, 'changes'],
  [SyntaxKind.PostfixUnaryExpression, 'changes'],
  [SyntaxKind.PrefixUnaryExpression, 'changes'],
  [SyntaxKind.ObjectBindingPattern, 'patterns'],
  [SyntaxKind.ObjectLiteralExpression, 'patterns'],
  [SyntaxKind.ImportDeclaration, 'skipped'],
  [SyntaxKind.InterfaceDeclaration, 'skipped'],
  [SyntaxKind.TypeAliasDeclaration, 'skipped'],
  [SyntaxKind.TypeReference, 'skipped'],
]);

function isChange(node: ts.Node): boolean {
  return isAssignment(node) || isIncrement(node) || node.kind === SyntaxKind.DeleteExpression;
}

export const indexOf = cached((source: ts.SourceFile): FileIndex => {
  const index: FileIndex = {
    accesses: [],
    calls: [],
    constructions: [],
    variables: [],
    changes: [],
    patterns: [],
  };
  walk(source, (node) => {
    const place = PLACES.get(node.kind);
    if (place === 'skipped') return false;
    if (place && (place !== 'changes' || isChange(node))) (index[place] as ts.Node[]).push(node);
    return true;
  });
  return index;
});

const variablesByName = cached((source: ts.SourceFile) => {
  const byName = new Map<string, Variable[]>();
  for (const variable of indexOf(source).variables) {
    const { name } = variable;
    if (name.kind === SyntaxKind.Identifier) append(byName, name.text, variable);
  }
  return { byName, answers: new Map<string, boolean>() };
});

/** Whether the file declares variables of this name, and none of them can be a member's key. */
export function namesOnlyData(identifier: ts.Identifier): boolean {
  const { byName, answers } = variablesByName(identifier.getSourceFile());
  const { text } = identifier;
  return remember(answers, text, () => byName.get(text)?.some(mayBeKey) === false);
}

function mayBeKey({ initializer, type, parent }: Variable): boolean {
  const isFixed =
    (parent.flags & ts.NodeFlags.Const) !== 0 &&
    (initializer ? mayHoldKeys(unwrap(initializer)) : !!type);
  return isFixed || (!!type && ts.isLiteralTypeNode(type));
}

/** A literal, a symbol, a table of them, or a name for one of these. */
function mayHoldKeys(value: ts.Expression): boolean {
  const root = rootOf(ts.isCallExpression(value) ? value.expression : value);
  if (!ts.isIdentifier(root))
    return ts.isLiteralExpression(value) || ts.isObjectLiteralExpression(value);
  return root === value || /^(?:require$|_*\p{Lu})/u.test(root.text);
}

export const writesIn = cached((source: ts.SourceFile): PropertyWrite[] => {
  const { calls, changes } = indexOf(source);
  const writes: PropertyWrite[] = [];
  for (const node of changes) writes.push(...propertyWritesOf(node));
  for (const node of /\b(?:Object|Reflect)\.(?:assign|define|set)/.test(source.text) ? calls : [])
    writes.push(...propertyWritesOf(node));
  return writes;
});

/** The members that a file assigns with any operator, or counts up or down. */
export function memberChangesIn(
  source: ts.SourceFile,
): Pick<PropertyWrite, 'name' | 'node' | 'receiver'>[] {
  return indexOf(source).changes.flatMap((node) => {
    const written = isAssignment(node) ? node.left : isIncrement(node) ? node.operand : undefined;
    const target = written && unwrap(written);
    if (!target) return [];
    const isPattern = ts.isObjectLiteralExpression(target) || ts.isArrayLiteralExpression(target);
    const targets = isPattern
      ? findAll(target, isAccess).filter((each) => usageOf(each).writes)
      : [target];
    return targets
      .filter(isAccess)
      .map((access) => ({ node, receiver: access.expression, name: nameNodeOf(access) }));
  });
}
