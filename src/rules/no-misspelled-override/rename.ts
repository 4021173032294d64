import ts from 'typescript';
import { combine, type Edit, insertAt, replace } from '../../fixes/edits';
import { insertStatement } from '../../fixes/statements';
import { parentExpressionOf } from '../../hierarchy/heritage';
import type { Member } from '../../hierarchy/model';
import { isAbstract, visibilityOfMember } from '../../members/member-traits';
import { inheritedTypeOf, ownTypeOf } from '../../members/signatures';
import { parentParametersOf } from '../../super-calls/parent-constructors';
import { compilerOptionsOf } from '../../symbols/compiler-options';
import { accessedName, isSuper, nameNodeOf } from '../../syntax/expressions';
import { isAsync, isOptional, rebindsThis } from '../../syntax/functions';
import { hasModifier, isJavaScript, modifiersOf } from '../../syntax/modifiers';
import { findAll } from '../../syntax/walk';

const { SyntaxKind } = ts;

/** Renames a member, and the `super` call that repeats its typo. */
export function renameMember(
  { node, nameNode, declarations, key }: Member,
  meant: string,
): Edit[] | undefined {
  if (declarations.length > 1 || !ts.isIdentifier(nameNode)) return undefined;
  const superUses = findAll(node, ts.isPropertyAccessExpression).filter(
    (access) => isSuper(access.expression) && accessedName(access) === key,
  );
  return [nameNode, ...superUses.map(nameNodeOf)].map((name) => replace(name, meant));
}

/** Gives a method the name of the one that it was meant to override, where that compiles. */
export function renameToOverride(member: Member, base: Member): Edit[] | undefined {
  const { node, nameNode, owner } = member;
  const edits = renameMember(member, base.key);
  if (!edits || isJavaScript(node)) return edits;
  const { checker } = owner.codebase;
  const [own, inherited] = [ownTypeOf(member), inheritedTypeOf(owner, base)];
  const fits = !!own && !!inherited && !!checker?.isTypeAssignableTo(own, inherited);
  if (!fits || !['public', visibilityOfMember(base)].includes(visibilityOfMember(member)))
    return undefined;
  const needsOverride =
    compilerOptionsOf(node, owner.codebase).noImplicitOverride &&
    !isAbstract(base) &&
    !hasModifier(node, SyntaxKind.OverrideKeyword);
  const follower =
    modifiersOf(node).find(
      ({ kind }) => kind === SyntaxKind.AsyncKeyword || kind === SyntaxKind.ReadonlyKeyword,
    ) ??
    member.fn?.asteriskToken ??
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
  if (node.type ?? node.typeParameters ?? node.asteriskToken ?? isAsync(node)) return undefined;
  const rename = replace(nameNode, 'constructor');
  const parent = parentExpressionOf(owner);
  const callsSuper = findAll(node.body, ts.isCallExpression, rebindsThis).some(({ expression }) =>
    isSuper(expression),
  );
  if (isJavaScript(node)) {
    return !parent || callsSuper
      ? [rename]
      : [rename, insertStatement(node.body, 0, 'super(...arguments)')];
  }
  // Each `new` in the file would have to pass the arguments.
  if (!node.parameters.every(isOptional) && !callsSuper) return undefined;
  if (!parent || callsSuper) return [rename];
  const ways = parentParametersOf(owner);
  const takesNothing = ways.length > 0 && ways.every((parameters) => parameters.length === 0);
  return takesNothing ? [rename, insertStatement(node.body, 0, 'super()')] : undefined;
}
