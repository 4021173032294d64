import ts from 'typescript';
import * as ast from '../../ast';
import { cachedWithin } from '../../util';
import { valueOfGetter } from './module-exports';

/**
 * Whatever a script declares or exports under a name, at any depth. A bundle exports through its
 * own loader, so only a search by name works, and the caller must confirm the result.
 */
export const valuesNamed = cachedWithin((source: ts.SourceFile, name: string): ts.Node[] => {
  const spellsName = (node: ts.Node): node is ts.Identifier | ts.StringLiteral =>
    (ts.isIdentifier(node) || ts.isStringLiteral(node)) && node.text === name;
  return ast
    .findNearText(source, ast.patternOfName(name), spellsName)
    .flatMap((node) => valueNamedBy(node) ?? []);
});

function valueNamedBy(name: ts.Node): ts.Node | undefined {
  const { parent } = name;
  if (ts.isPropertyAccessExpression(parent)) {
    const assignment = parent.parent;
    const isTarget =
      parent.name === name && ast.isPlainAssignment(assignment) && assignment.left === parent;
    return isTarget && !ast.isThis(parent.expression) ? assignment.right : undefined;
  }
  // `define(exports, 'Name', function () { return a })`, as webpack and Parcel write it.
  if (ts.isCallExpression(parent) && parent.arguments[1] === name) {
    return valueOfGetter(ast.asFunction(parent.arguments[2]));
  }
  if ((parent as ts.NamedDeclaration).name !== name) return undefined;
  if (ts.isPropertyAssignment(parent)) {
    return valueOfGetter(ast.asFunction(parent.initializer)) ?? ast.unwrap(parent.initializer);
  }
  if (ts.isVariableDeclaration(parent)) return parent.initializer ?? name;
  return ts.isClassLike(parent) || ts.isFunctionDeclaration(parent) ? parent : undefined;
}
