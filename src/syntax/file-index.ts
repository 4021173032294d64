import ts from 'typescript';
import { cached } from './cache';
import { type Access, isAssignment, isIncrement } from './expressions';
import { walk } from './walk';
import { type PropertyWrite, propertyWritesOf } from './writes';

/** The nodes of a file that any rule starts from, found in one pass for all of them. */
export interface FileIndex {
  accesses: Access[];
  calls: ts.CallExpression[];
  /** Assignments of every kind, `++`, `--` and `delete`. */
  changes: ts.Expression[];
  /** Object patterns in declarations, and object literals, which may be patterns. */
  patterns: (ts.ObjectBindingPattern | ts.ObjectLiteralExpression)[];
}

export const indexOf = cached((source: ts.SourceFile): FileIndex => {
  const index: FileIndex = { accesses: [], calls: [], changes: [], patterns: [] };
  const { SyntaxKind } = ts;
  walk(source, (node) => {
    switch (node.kind) {
      case SyntaxKind.ElementAccessExpression:
      case SyntaxKind.PropertyAccessExpression:
        index.accesses.push(node as Access);
        break;
      case SyntaxKind.CallExpression:
        index.calls.push(node as ts.CallExpression);
        break;
      case SyntaxKind.BinaryExpression:
      case SyntaxKind.PostfixUnaryExpression:
      case SyntaxKind.PrefixUnaryExpression:
        if (isAssignment(node) || isIncrement(node)) index.changes.push(node);
        break;
      case SyntaxKind.DeleteExpression:
        index.changes.push(node as ts.DeleteExpression);
        break;
      case SyntaxKind.ObjectBindingPattern:
      case SyntaxKind.ObjectLiteralExpression:
        index.patterns.push(node as ts.ObjectBindingPattern | ts.ObjectLiteralExpression);
        break;
      case SyntaxKind.ImportDeclaration:
      case SyntaxKind.InterfaceDeclaration:
      case SyntaxKind.TypeAliasDeclaration:
      case SyntaxKind.TypeReference:
        return false;
      default:
    }
    return true;
  });
  return index;
});

export const writesIn = cached((source: ts.SourceFile): PropertyWrite[] => {
  const { calls, changes } = indexOf(source);
  return [...changes, ...calls].flatMap(propertyWritesOf);
});
