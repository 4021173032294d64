import ts from 'typescript';
import * as ast from '../../ast';
import type { Visibility } from '../../ast';
import { cached, cachedAlongChain } from '../../util';
import type { ClassModel, Member } from '../hierarchy/model';
import { nameOfClass } from '../hierarchy/scopes';
import { definesBareFields } from '../symbols/compiler-options';
import type { MemberRef } from '../symbols/keys';
import { findMember, overriddenBy } from './members';

export function isAbstract({ node }: Member): boolean {
  return ast.hasModifier(node, ts.SyntaxKind.AbstractKeyword);
}

const hasAbstractTag = cached((node: ts.Node) => {
  const comments = node.getSourceFile().text.slice(node.pos, node.getStart());
  return /@abstract/i.test(comments) && ast.hasDocTag([node], 'abstract');
});

export function isTaggedAbstract({ declarations }: Member): boolean {
  return declarations.some(hasAbstractTag);
}

export function isOptionalMember({ node }: Member): boolean {
  return 'questionToken' in node && node.questionToken !== undefined;
}

/** `hook?(): void`, which may not exist at run time. */
export function isOptionalWithoutBody(member: Member): boolean {
  return isOptionalMember(member) && !member.fn;
}

export function visibilityOfMember({ node, nameNode }: Member): Visibility {
  return ts.isPrivateIdentifier(nameNode) ? 'private' : ast.visibilityOf(node);
}

export function isPrivate(member: Member): boolean {
  return visibilityOfMember(member) === 'private';
}

export function isBareField({ node }: Member): boolean {
  return (
    ts.isPropertyDeclaration(node) &&
    !node.initializer &&
    !ast.hasModifier(node, ts.SyntaxKind.AccessorKeyword)
  );
}

/** Whether a declaration only restates a type, and puts nothing on the object at run time. */
export function isTypeOnly(member: Member): boolean {
  const { node, origin, owner, kind } = member;
  if (origin === 'merged') return ts.isTypeElement(node) && !ast.hasBody(node) && !member.value;
  if (isAbstract(member) || ast.hasModifier(node, ts.SyntaxKind.DeclareKeyword)) return true;
  if (owner.type || origin !== 'written' || ast.isAmbient(node)) return false;
  if (kind === 'method') return !member.fn;
  return isBareField(member) && !definesBareFields(node, owner.codebase);
}

/** The member itself, or the one above that supplies the value where this one only has a type. */
export const effectiveMember = cachedAlongChain<Member, Member>(
  (member) => (isTypeOnly(member) && !isAbstract(member) ? overriddenBy(member) : undefined),
  (member, above) => above ?? member,
);

/** Like `findMember`, but skips declarations that only restate a type. */
export function findEffectiveMember(
  cls: ClassModel | undefined,
  ref: MemberRef,
): Member | undefined {
  const found = findMember(cls, ref);
  return found && effectiveMember(found);
}

/** Like `overriddenBy`, but skips declarations that only restate a type. */
export function baseOf(member: Member): Member | undefined {
  const overridden = overriddenBy(member);
  return overridden && effectiveMember(overridden);
}

/** The class to name in a message, which for a copied member is the one that it was written in. */
export function ownerNameOf({ owner, origin, node }: Member): string {
  return origin === 'merged' && ts.isClassLike(node.parent) ? nameOfClass(node.parent) : owner.name;
}

/** The parameter lists of a method: each overload, or else the implementation. */
export function signaturesOf({ declarations, fn }: Member): ts.SignatureDeclaration[] {
  const overloads = declarations.filter(ts.isFunctionLike).filter((each) => !ast.hasBody(each));
  return overloads.length > 0 || !fn ? overloads : [fn];
}

export function parameterListOf(member: Member): string {
  return signaturesOf(member).flatMap(ast.parametersOf).map(ast.parameterName).join();
}
