import ts from 'typescript';
import { bodiesOfClass } from '../../effects/bodies';
import { bodyKindOf } from '../../effects/body-kinds';
import { isTestedForPresence } from '../../flow/conditions';
import { isCaught } from '../../flow/paths';
import { failureOnUndefined, unguardedReadsOf } from '../../flow/unguarded-reads';
import { ancestorsOf, chainOf, parentOf } from '../../hierarchy/ancestors';
import type { ClassModel, Member } from '../../hierarchy/model';
import { findMember, overriddenBy } from '../../members/members';
import { thisAt } from '../../members/receivers';
import { shippedClassOf } from '../../members/shipped-classes';
import { frameworkOf } from '../../super-calls/lifecycle-names';
import type { Codebase } from '../../symbols/codebase';
import { keyOf, type MemberRef, nameOfKey } from '../../symbols/keys';
import { isAnyOrUnknown } from '../../symbols/type-kinds';
import { implementsClausesOf } from '../../syntax/classes';
import { hasDocTag } from '../../syntax/doc-tags';
import { nameNodeOf } from '../../syntax/expressions';
import { indexOf } from '../../syntax/file-index';
import { thisContainerOf } from '../../syntax/functions';
import { hasModifier, isAmbient, isJavaScript } from '../../syntax/modifiers';
import { contains } from '../../syntax/walk';
import { usesOfKeyIn } from '../../uses/member-uses';
import { overridesOf } from '../../uses/overrides';
import { isNeverInherited } from './unseen-members';

/** A place where a class counts on inheriting a member. */
export interface Orphan extends MemberRef {
  owner: ClassModel;
  node: ts.Node;
}

/** The uses of `super.name` that throw because nothing is inherited. In TypeScript, tsc finds them. */
export function missingSupersIn(source: ts.SourceFile, codebase: Codebase): Orphan[] {
  return (isJavaScript(source) ? indexOf(source).superAccesses : []).flatMap((node) => {
    const container = thisContainerOf(node);
    const [self, key] = [thisAt(node, codebase), keyOf(nameNodeOf(node), codebase)];
    if (!container || !self || key === undefined) return [];
    const { cls: owner, isStatic } = self;
    const orphan = { owner, key, isStatic, node };
    const fails =
      !findMember(parentOf(owner), orphan) &&
      unguardedReadsOf(node).some((read) => failureOnUndefined(read) && !isCaught(read)) &&
      !usesOfKeyIn(source, key, codebase).some(
        (use) => contains(container, use.node) && isTestedForPresence(use.node),
      );
    return fails && isNeverInherited(orphan, owner) ? orphan : [];
  });
}

export function hasOrphanTag(member: Member): boolean {
  const { node, declarations, owner } = member;
  return (
    hasDocTag(declarations, 'override') &&
    !hasModifier(node, ts.SyntaxKind.OverrideKeyword) &&
    !overriddenBy(member) &&
    !isImplicitHook(member) &&
    ![...chainOf(owner)].some((link) => mayBeInInterface(member, link)) &&
    isNeverInherited(member, owner) &&
    !asksToBeOverridden(member)
  );
}

/** A member that an ancestor, a framework or the language looks for without declaring it. */
function isImplicitHook({ key, isStatic, owner }: Member): boolean {
  if (frameworkOf(key) || key === 'toJSON' || key.startsWith('[Symbol.')) return true;
  return ancestorsOf(owner).some(
    (link) =>
      (isStatic && isAmbient(link.declaration)) ||
      [link, ...chainOf(shippedClassOf(link))].some((each) => usesKey(each, key)),
  );
}

function usesKey(cls: ClassModel, key: string): boolean {
  const uses = usesOfKeyIn(cls.declaration.getSourceFile(), key, cls.codebase);
  return (
    uses.length > 0 &&
    bodiesOfClass(cls).some(({ fn }) => uses.some(({ node }) => contains(fn, node)))
  );
}

function mayBeInInterface({ key }: Member, { declaration, codebase }: ClassModel): boolean {
  const clauses = [
    ...implementsClausesOf(declaration),
    ...ts.getJSDocImplementsTags(declaration).map((tag) => tag.class),
  ];
  return clauses.some((clause) => {
    const type = codebase.checker?.getTypeFromTypeNode(clause);
    return !type || isAnyOrUnknown(type) || key !== nameOfKey(key) || !!type.getProperty(key);
  });
}

/** Some projects write the tag to say "override me". */
function asksToBeOverridden(member: Member): boolean {
  const kind = bodyKindOf(member);
  return (
    ['abstract', 'fails', 'placeholder'].includes(kind) ||
    (kind === 'empty' && usesKey(member.owner, member.key)) ||
    overridesOf(member).length > 0
  );
}
