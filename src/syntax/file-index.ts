import ts from 'typescript';
import { append, cached, remember } from './cache';
import { type Access, isAssignment, isIncrement, rootOf, unwrap } from './expressions';
import { walk } from './walk';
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
        index.variables.push(node as Variable);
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
