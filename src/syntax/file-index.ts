import ts from 'typescript';
import { cached } from './cache';
import { type Access, isAssignment, isIncrement, rootOf, unwrap } from './expressions';
import { walk } from './walk';
import { type PropertyWrite, propertyWritesOf } from './writes';

/** The nodes of a file that any rule starts from, found in one pass for all of them. */
export interface FileIndex {
  accesses: Access[];
  calls: ts.CallExpression[];
  constructions: ts.NewExpression[];
  /** The names of the file's variables and parameters, and whether one of them may be a key. */
  variables: Map<string, boolean>;
  /** Assignments of every kind, `++`, `--` and `delete`. */
  changes: ts.Expression[];
  /** Object patterns in declarations, and object literals, which may be patterns. */
  patterns: (ts.ObjectBindingPattern | ts.ObjectLiteralExpression)[];
}

export const indexOf = cached((source: ts.SourceFile): FileIndex => {
  const index: FileIndex = {
    accesses: [],
    calls: [],
    constructions: [],
    variables: new Map(),
    changes: [],
    patterns: [],
  };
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
      case SyntaxKind.NewExpression:
        index.constructions.push(node as ts.NewExpression);
        break;
      case SyntaxKind.Parameter:
      case SyntaxKind.VariableDeclaration:
        addVariable(node as ts.ParameterDeclaration | ts.VariableDeclaration, index);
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

function addVariable(
  node: ts.ParameterDeclaration | ts.VariableDeclaration,
  { variables }: FileIndex,
): void {
  const { name, initializer, type, parent } = node;
  if (!ts.isIdentifier(name) || variables.get(name.text)) return;
  const isFixed =
    (parent.flags & ts.NodeFlags.Const) !== 0 &&
    (initializer ? mayHoldKeys(unwrap(initializer)) : !!type);
  variables.set(name.text, isFixed || (!!type && ts.isLiteralTypeNode(type)));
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
