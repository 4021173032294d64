import ts from 'typescript';
import { append, cached, remember } from './cache';
import {
  type Access,
  accessedName,
  callOf,
  isAccess,
  isAssignment,
  isIncrement,
  isSuper,
  nameNodeOf,
  rootOf,
  unwrap,
} from './expressions';
import { usageOf } from './functions';
import { findAll, walkBranches } from './walk';
import { type PropertyWrite, propertyWritesOf, WRITING_FUNCTIONS } from './writes';

const { SyntaxKind } = ts;
const { ArrayLiteralExpression, ObjectLiteralExpression, PrivateIdentifier } = SyntaxKind;

type Variable = ts.ParameterDeclaration | ts.VariableDeclaration;

/** The nodes of a file that any rule starts from, found in one pass for all of them. */
export interface FileIndex {
  /** `a.name` and `a['name']`, so that a rule looks up its few names and reads no others. */
  accessesByName: Map<string, Access[]>;
  /** Those by a computed key or a private name. */
  otherAccesses: Access[];
  superAccesses: Access[];
  calls: ts.CallExpression[];
  constructions: ts.NewExpression[];
  variables: Variable[];
  /** Assignments of every kind, `++`, `--` and `delete`. */
  changes: ts.Expression[];
  /** The object patterns of declarations, assignments and loops. */
  patterns: (ts.ObjectBindingPattern | ts.ObjectLiteralExpression)[];
}

type Filing = (node: never, index: FileIndex) => boolean | undefined;

function fileAccess(access: Access, index: FileIndex): undefined {
  const name = nameNodeOf(access).kind === PrivateIdentifier ? undefined : accessedName(access);
  if (name === undefined) index.otherAccesses.push(access);
  else append(index.accessesByName, name, access);
  if (isSuper(access.expression)) index.superAccesses.push(access);
}

function fileOperation(node: ts.Expression, index: FileIndex): undefined {
  if (isAssignment(node)) {
    index.changes.push(node);
    filePatternsIn(node.left, index);
  } else if (isIncrement(node)) index.changes.push(node);
}

function fileLoop({ initializer }: ts.ForInOrOfStatement, index: FileIndex): undefined {
  if (!ts.isVariableDeclarationList(initializer)) filePatternsIn(initializer, index);
}

function filePatternsIn(target: ts.Expression, { patterns }: FileIndex): void {
  // Assignments are also a pattern's defaults, and those are filed in their own turn.
  if (!isPattern(target)) return;
  const literals = findAll(target, ts.isObjectLiteralExpression, isAssignment);
  patterns.push(...literals.filter((each) => usageOf(each).writes));
}

function isPattern(target: ts.Expression): boolean {
  const { kind } = unwrap(target);
  return kind === ObjectLiteralExpression || kind === ArrayLiteralExpression;
}

const skip = (): boolean => false;

/** What to do with each kind of node. */
const FILINGS = new Map<ts.SyntaxKind, Filing>([
  [SyntaxKind.ElementAccessExpression, fileAccess],
  [SyntaxKind.PropertyAccessExpression, fileAccess],
  [SyntaxKind.CallExpression, (node, { calls }) => void calls.push(node)],
  [SyntaxKind.NewExpression, (node, { constructions }) => void constructions.push(node)],
  [SyntaxKind.Parameter, (node, { variables }) => void variables.push(node)],
  [SyntaxKind.VariableDeclaration, (node, { variables }) => void variables.push(node)],
  [SyntaxKind.BinaryExpression, fileOperation],
  [SyntaxKind.PostfixUnaryExpression, fileOperation],
  [SyntaxKind.PrefixUnaryExpression, fileOperation],
  [SyntaxKind.DeleteExpression, (node, { changes }) => void changes.push(node)],
  [SyntaxKind.ForInStatement, fileLoop],
  [SyntaxKind.ForOfStatement, fileLoop],
  [SyntaxKind.ObjectBindingPattern, (node, { patterns }) => void patterns.push(node)],
  [SyntaxKind.ImportDeclaration, skip],
  [SyntaxKind.InterfaceDeclaration, skip],
  [SyntaxKind.TypeAliasDeclaration, skip],
  [SyntaxKind.TypeReference, skip],
]);
const FILING_BY_KIND = Array.from({ length: SyntaxKind.Count }, (_, kind) => FILINGS.get(kind));

export const indexOf = cached((source: ts.SourceFile): FileIndex => {
  const index: FileIndex = {
    accessesByName: new Map(),
    otherAccesses: [],
    superAccesses: [],
    calls: [],
    constructions: [],
    variables: [],
    changes: [],
    patterns: [],
  };
  walkBranches(source, (node, kind) => FILING_BY_KIND[kind]?.(node as never, index));
  return index;
});

/** The calls in a file of members of some names, in source order. */
export function callsOfMembersIn(source: ts.SourceFile, names: string[]): ts.CallExpression[] {
  const { accessesByName } = indexOf(source);
  const calls: ts.CallExpression[] = [];
  for (const name of names) {
    for (const access of accessesByName.get(name) ?? []) {
      const call = callOf(access);
      if (call) calls.push(call);
    }
  }
  return calls.length > 1 ? calls.sort((one, other) => one.pos - other.pos) : calls;
}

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
  const writes: PropertyWrite[] = [];
  for (const node of [...indexOf(source).changes, ...callsOfMembersIn(source, WRITING_FUNCTIONS)]) {
    writes.push(...propertyWritesOf(node));
  }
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
    const targets = isPattern(target)
      ? findAll(target, isAccess).filter((each) => usageOf(each).writes)
      : [target];
    return targets
      .filter(isAccess)
      .map((access) => ({ node, receiver: access.expression, name: nameNodeOf(access) }));
  });
}
