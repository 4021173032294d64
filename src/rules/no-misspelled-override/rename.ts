import { isAsyncKeyword, isReadonlyKeyword } from 'ts-api-utils';
import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import { combine, type Edit, insertAt, insertStatement, replace } from '../../eslint';

const { GetKeyword, SetKeyword } = ts.SyntaxKind;

/** Renames a member, and the `super` call that repeats its typo. */
export function renameMember(
  { node, nameNode, declarations, key }: Member,
  meant: string,
): Edit[] | undefined {
  if (declarations.length > 1 || !ts.isIdentifier(nameNode)) return undefined;
  const superUses = ast
    .findAll(node, ts.isPropertyAccessExpression)
    .filter((access) => ast.isSuper(access.expression) && ast.accessedName(access) === key);
  return [nameNode, ...superUses.map(ast.nameNodeOf)].map((name) => replace(name, meant));
}

/** Gives a method the name of the one that it was meant to override, where that compiles. */
export function renameToOverride(member: Member, base: Member): Edit[] | undefined {
  const { node, nameNode, owner } = member;
  const edits = renameMember(member, base.key);
  if (!edits || ast.isJavaScript(node)) return edits;
  const { checker } = owner.codebase;
  const [own, inherited] = [classes.ownTypeOf(member), classes.inheritedTypeOf(owner, base)];
  const fits = !!own && !!inherited && !!checker?.isTypeAssignableTo(own, inherited);
  if (
    !fits ||
    !['public', classes.visibilityOfMember(base)].includes(classes.visibilityOfMember(member))
  )
    return undefined;
  const needsOverride =
    classes.compilerOptionsOf(node, owner.codebase).noImplicitOverride &&
    !classes.isAbstract(base) &&
    !ast.hasModifier(node, ts.SyntaxKind.OverrideKeyword);
  const follower =
    ast.modifiersOf(node).find((each) => isAsyncKeyword(each) || isReadonlyKeyword(each)) ??
    member.fn?.asteriskToken ??
    node.getChildren().find(({ kind }) => kind === GetKeyword || kind === SetKeyword) ??
    nameNode;
  return combine([
    ...(needsOverride ? [insertAt(follower.getStart(), 'override ')] : []),
    ...edits,
  ]);
}

/** Makes a method the constructor, which in a subclass must call `super`. */
export function renameToConstructor({
  node,
  nameNode,
  owner,
  declarations,
}: Member): Edit[] | undefined {
  if (!ts.isMethodDeclaration(node) || !node.body || declarations.length > 1) return undefined;
  if (node.type ?? node.typeParameters ?? node.asteriskToken ?? ast.isAsync(node)) return undefined;
  const rename = replace(nameNode, 'constructor');
  const parent = classes.parentExpressionOf(owner);
  const callsSuper = ast
    .findAll(node.body, ts.isCallExpression, ast.rebindsThis)
    .some(({ expression }) => ast.isSuper(expression));
  if (ast.isJavaScript(node)) {
    return !parent || callsSuper
      ? [rename]
      : [rename, insertStatement(node.body, 0, 'super(...arguments)')];
  }
  // Each `new` in the file would have to pass the arguments.
  if (!node.parameters.every(ast.isOptional) && !callsSuper) return undefined;
  if (!parent || callsSuper) return [rename];
  const overloads = analysis.parentParametersOf(owner);
  const takesNothing =
    overloads.length > 0 && overloads.every((parameters) => parameters.length === 0);
  return takesNothing ? [rename, insertStatement(node.body, 0, 'super()')] : undefined;
}
