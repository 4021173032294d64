import ts from 'typescript';
import { append, cached } from './cache';
import {
  type Access,
  accessedName,
  callOf,
  isAssignment,
  isIncrement,
  isSuper,
  nameNodeOf,
  unwrap,
} from './expressions';
import { usageOf } from './functions';
import { findAll, walkBranches } from './walk';

const { SyntaxKind } = ts;

/** The nodes of a file that any rule starts from, found in one pass for all of them. */
export interface FileIndex {
  /** `a.name` and `a['name']`, so that a rule looks up its few names and reads no others. */
  accessesByName: Map<string, Access[]>;
  /** Those by a computed key or a private name. */
  otherAccesses: Access[];
  superAccesses: Access[];
  calls: ts.CallExpression[];
  constructions: ts.NewExpression[];

  /** Assignments of every kind, `++`, `--` and `delete`. */
  changes: ts.Expression[];
  /** The object patterns of declarations, assignments and loops. */
  patterns: (ts.ObjectBindingPattern | ts.ObjectLiteralExpression)[];
}

type Filing = (node: never, index: FileIndex) => boolean | undefined;

function fileAccess(access: Access, index: FileIndex): undefined {
  const name = ts.isPrivateIdentifier(nameNodeOf(access)) ? undefined : accessedName(access);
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
  const pattern = unwrap(target);
  if (!ts.isObjectLiteralExpression(pattern) && !ts.isArrayLiteralExpression(pattern)) return;
  // A pattern with a default is an assignment, and is filed in its own turn.
  const literals = findAll(target, ts.isObjectLiteralExpression, isAssignment);
  patterns.push(...literals.filter((each) => usageOf(each).writes));
}

const skip = (): boolean => false;

/** What to do with each kind of node. */
const FILINGS: Partial<Record<ts.SyntaxKind, Filing>> = {
  [SyntaxKind.ElementAccessExpression]: fileAccess,
  [SyntaxKind.PropertyAccessExpression]: fileAccess,
  [SyntaxKind.CallExpression]: (node, { calls }) => void calls.push(node),
  [SyntaxKind.NewExpression]: (node, { constructions }) => void constructions.push(node),

  [SyntaxKind.BinaryExpression]: fileOperation,
  [SyntaxKind.PostfixUnaryExpression]: fileOperation,
  [SyntaxKind.PrefixUnaryExpression]: fileOperation,
  [SyntaxKind.DeleteExpression]: (node, { changes }) => void changes.push(node),
  [SyntaxKind.ForInStatement]: fileLoop,
  [SyntaxKind.ForOfStatement]: fileLoop,
  [SyntaxKind.ObjectBindingPattern]: (node, { patterns }) => void patterns.push(node),
  [SyntaxKind.ArrayType]: skip,
  [SyntaxKind.ExportDeclaration]: skip,
  [SyntaxKind.ImportDeclaration]: skip,
  [SyntaxKind.InterfaceDeclaration]: skip,
  [SyntaxKind.TypeAliasDeclaration]: skip,
  [SyntaxKind.TypeLiteral]: skip,
  [SyntaxKind.TypeReference]: skip,
  [SyntaxKind.UnionType]: skip,
};

export const indexOf = cached((source: ts.SourceFile): FileIndex => {
  const index: FileIndex = {
    accessesByName: new Map(),
    otherAccesses: [],
    superAccesses: [],
    calls: [],
    constructions: [],

    changes: [],
    patterns: [],
  };
  walkBranches(source, (node, kind) => FILINGS[kind]?.(node as never, index));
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
