import ts from 'typescript';
import { cached } from '../../util';
import { isPlainAssignment, lastNameOf, unwrap, outermostWrapper } from './expressions';
import { asFunction, type FunctionWithBody, isDeferredCode } from './functions';
import { findAll, findNearText } from './walk';

export const classesIn = cached((source: ts.SourceFile): ts.ClassLikeDeclaration[] =>
  // Templates and JSX are full of `class=`.
  findNearText(source, /\bclass\b(?![=:.'"-])/g, ts.isClassLike),
);

function heritageTypesOf(
  node: ts.Node,
  keyword: ts.SyntaxKind,
): readonly ts.ExpressionWithTypeArguments[] {
  return (
    (ts.isClassLike(node) && node.heritageClauses?.find(({ token }) => token === keyword)?.types) ||
    []
  );
}

export function extendsClauseOf(node: ts.Node): ts.ExpressionWithTypeArguments | undefined {
  return heritageTypesOf(node, ts.SyntaxKind.ExtendsKeyword)[0];
}

export function implementsClausesOf(node: ts.Node): readonly ts.ExpressionWithTypeArguments[] {
  return heritageTypesOf(node, ts.SyntaxKind.ImplementsKeyword);
}

/** Every name under which a class or function is stored: its own, then those it is assigned to. */
export function bindingNamesOf(node: ts.Node): string[] {
  // A JSON or CommonJS file is itself the declaration of its default import.
  if (ts.isSourceFile(node)) return [];
  const own = ownNameOf(node);
  const names = own ? [own.text] : [];
  let holder = outermostWrapper(node).parent;
  for (; isPlainAssignment(holder); holder = outermostWrapper(holder).parent) {
    const name = lastNameOf(holder.left);
    if (name !== undefined && name !== 'exports') names.push(name);
  }
  const isHolder =
    ts.isVariableDeclaration(holder) ||
    ts.isPropertyAssignment(holder) ||
    ts.isPropertyDeclaration(holder);
  const held = isHolder ? ownNameOf(holder) : undefined;
  return held ? [...names, held.text] : names;
}

export function ownNameOf(node: ts.Node): ts.Identifier | undefined {
  const { name } = node as ts.NamedDeclaration;
  return name && ts.isIdentifier(name) ? name : undefined;
}

/** What to underline for a whole class or constructor: its name, or else its first keyword. */
export function reportNodeOf(node: ts.Node): ts.Node {
  const { parent } = outermostWrapper(node);
  const keywords = [
    ts.SyntaxKind.ClassKeyword,
    ts.SyntaxKind.ConstructorKeyword,
    ts.SyntaxKind.FunctionKeyword,
    ts.SyntaxKind.StringLiteral,
  ];
  return (
    ownNameOf(node) ??
    (ts.isVariableDeclaration(parent) ? ownNameOf(parent) : undefined) ??
    node.getChildren().find(({ kind }) => keywords.includes(kind)) ??
    node
  );
}

/** What to underline for an expression that makes a class: all of it, unless it holds a body. */
export function reportNodeOfExpression(expression: ts.Expression): ts.Node {
  const hasBraces = (node: ts.Node): node is ts.Node =>
    isDeferredCode(node) || ts.isObjectLiteralExpression(node);
  if (findAll(expression, hasBraces).length === 0) return expression;
  const inner = unwrap(expression);
  if (ts.isCallExpression(inner)) return reportNodeOfExpression(inner.expression);
  return ts.isClassExpression(inner) ? reportNodeOf(inner) : (inner.getFirstToken() ?? inner);
}

/** The constructor's body: of a class, or the constructor function itself. */
export function constructorOf(declaration: ts.Node): FunctionWithBody | undefined {
  if (!ts.isClassLike(declaration)) return asFunction(declaration);
  return asFunction(
    declaration.members.find((each) => ts.isConstructorDeclaration(each) && each.body),
  );
}
