import ts from 'typescript';
import type { Contract } from '../../contracts/contract';
import { linkedMemberOf } from '../../contracts/links';
import { type Edit, insertAt, replace } from '../../fixes/edits';
import { isIdentifierText } from '../../fixes/style';
import { hidingsOf } from '../../hiding/hidden-members';
import { isOrExtends } from '../../hierarchy/ancestors';
import type { TypedCodebase } from '../../hierarchy/codebase';
import { visibilityOfMember } from '../../hierarchy/member-traits';
import { findMember } from '../../hierarchy/members';
import type { Member, Receiver } from '../../hierarchy/model';
import { selfAt } from '../../hierarchy/receivers';
import { acceptsArguments, propertyTypeOf } from '../../hierarchy/signatures';
import { callOf, isAccess, isSuper, isThis, statementOf } from '../../syntax/expressions';
import { hasModifier } from '../../syntax/modifiers';
import { contains } from '../../syntax/walk';
import { type MemberUse, objectOfUse, usageOfUse } from '../../uses/member-uses';

/** Rewrites a use of a hidden member to the one that its tag links to, where that fits. */
export function useReplacement(
  use: MemberUse,
  receiver: Receiver,
  contract: Contract,
  codebase: TypedCodebase,
): Edit[] | undefined {
  const [link, ...otherLinks] = contract.links ?? [];
  const linked = link && otherLinks.length === 0 ? linkedMemberOf(link, contract.owner) : undefined;
  const replacement = linked && findMember(receiver.cls, { ...receiver, key: linked.key });
  const hidden = findMember(receiver.cls, { ...receiver, key: use.key });
  const object = objectOfUse(use);
  if (
    !replacement ||
    !hidden ||
    !object ||
    isSuper(object) ||
    !isIdentifierText(replacement.key) ||
    hidingsOf(receiver.cls, replacement).length > 0 ||
    !isAccessible(replacement, object, codebase) ||
    // The replacement's own body would then call itself.
    replacement.declarations.some((declaration) => contains(declaration, use.node)) ||
    !fitsUse(use, object, hidden, replacement, codebase.checker)
  ) {
    return undefined;
  }
  return renameUse(use, replacement.key);
}

function isAccessible(member: Member, object: ts.Expression, codebase: TypedCodebase): boolean {
  const visibility = visibilityOfMember(member);
  if (visibility === 'public') return true;
  const self = isThis(object) ? selfAt(object, codebase) : undefined;
  return (
    !!self &&
    (visibility === 'private' ? self.cls === member.owner : isOrExtends(self.cls, member.owner))
  );
}

function fitsUse(
  use: MemberUse,
  object: ts.Expression,
  hidden: Member,
  replacement: Member,
  checker: ts.TypeChecker,
): boolean {
  const holder = checker.getNonNullableType(checker.getTypeAtLocation(object));
  const [before, after] = [hidden, replacement].map((member) => propertyTypeOf(holder, member));
  if (!before || !after) return false;
  const call = callOf(use.node);
  if (call)
    return after.getCallSignatures().some((signature) => fitsCall(signature, call, checker));
  const { reads, writes } = usageOfUse(use);
  const isWritable =
    replacement.kind === 'accessor'
      ? !!replacement.setter
      : replacement.kind === 'field' &&
        !hasModifier(replacement.node, ts.SyntaxKind.ReadonlyKeyword);
  const [was, is] = [hidden, replacement].map(({ node }) => checker.getTypeAtLocation(node));
  const keepsNull = !was || !is || is === after || was !== before;
  return (
    (hidden.kind === 'method') === (replacement.kind === 'method') &&
    (!reads || (keepsNull && checker.isTypeAssignableTo(after, before))) &&
    (!writes || (isWritable && checker.isTypeAssignableTo(before, after)))
  );
}

function fitsCall(
  signature: ts.Signature,
  call: ts.CallExpression,
  checker: ts.TypeChecker,
): boolean {
  const result = signature.getReturnType();
  // A promise in place of a plain result would be left floating.
  const keepsResult = statementOf(call)
    ? !result.getProperty('then') || !!checker.getTypeAtLocation(call).getProperty('then')
    : checker.isTypeAssignableTo(result, checker.getTypeAtLocation(call));
  return !call.typeArguments && keepsResult && acceptsArguments(signature, call.arguments, checker);
}

function renameUse({ node, name }: MemberUse, key: string): Edit[] | undefined {
  if (ts.isStringLiteralLike(name))
    return [{ start: name.getStart() + 1, end: name.end - 1, text: key }];
  if (isAccess(node)) return ts.isPropertyAccessExpression(node) ? [replace(name, key)] : undefined;
  if (!ts.isIdentifier(name)) return undefined;
  const isShorthand = ts.isBindingElement(node)
    ? !node.propertyName
    : ts.isShorthandPropertyAssignment(node);
  return [isShorthand ? insertAt(name.getStart(), `${key}: `) : replace(name, key)];
}
