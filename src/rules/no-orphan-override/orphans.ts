import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Codebase, Member, MemberRef } from '../../classes';
import { isNeverInherited, isOptionalWithoutCode } from './unseen-members';

/** A place where a class relies on inheriting a member. */
export interface Orphan extends MemberRef {
  owner: ClassModel;
  node: ts.Node;
}

/** The uses of `super.name` that throw because nothing is inherited. In TypeScript, tsc finds them. */
export function missingSupersIn(source: ts.SourceFile, codebase: Codebase): Orphan[] {
  return (ast.isJavaScript(source) ? ast.getFileIndex(source).superAccesses : []).flatMap(
    (node) => {
      const container = ast.thisContainerOf(node);
      const self = classes.thisAt(node, codebase);
      const key = classes.keyOfAccess(node, codebase);
      if (!container || !self || key === undefined) return [];
      const { cls: owner, isStatic } = self;
      const orphan = { owner, key, isStatic, node };
      const declared = classes.findMember(classes.parentOf(owner), orphan);
      const fails =
        (!declared || isOptionalWithoutCode(declared)) &&
        analysis
          .unguardedReadsOf(node)
          .some((read) => analysis.failureOnUndefined(read) && !analysis.isCaught(read)) &&
        !analysis
          .usesOfKeyIn(source, key, codebase)
          .some(
            (use) => ast.contains(container, use.node) && analysis.isTestedForPresence(use.node),
          );
      return fails && isNeverInherited(orphan, owner) ? orphan : [];
    },
  );
}

export function hasOrphanTag(member: Member): boolean {
  const { node, declarations, owner } = member;
  return (
    ast.hasDocTag(declarations, 'override') &&
    !ast.hasModifier(node, ts.SyntaxKind.OverrideKeyword) &&
    !classes.overriddenBy(member) &&
    !isLookedUpByName(member) &&
    ![...classes.chainOf(owner)].some((link) => mayBeInInterface(member, link)) &&
    isNeverInherited(member, owner) &&
    !asksToBeOverridden(member)
  );
}

/** A member that an ancestor, a framework or the language looks for without declaring it. */
function isLookedUpByName({ key, isStatic, owner }: Member): boolean {
  if (analysis.frameworkOf(key) || key === 'toJSON' || key.startsWith('[Symbol.')) return true;
  return classes
    .ancestorsOf(owner)
    .some(
      (link) =>
        (isStatic && ast.isAmbient(link.declaration)) ||
        [link, ...classes.chainOf(classes.shippedClassOf(link))].some((each) => usesKey(each, key)),
    );
}

function usesKey(cls: ClassModel, key: string): boolean {
  const uses = analysis.usesOfKeyIn(cls.declaration.getSourceFile(), key, cls.codebase);
  return (
    uses.length > 0 &&
    analysis.bodiesOfClass(cls).some(({ fn }) => uses.some(({ node }) => ast.contains(fn, node)))
  );
}

function mayBeInInterface({ key }: Member, { declaration, codebase }: ClassModel): boolean {
  const clauses = [
    ...ast.implementsClausesOf(declaration),
    ...ts.getJSDocImplementsTags(declaration).map((tag) => tag.class),
  ];
  return clauses.some((clause) => {
    const type = codebase.checker?.getTypeFromTypeNode(clause);
    return (
      !type ||
      classes.isAnyOrUnknown(type) ||
      key !== classes.nameOfKey(key) ||
      !!type.getProperty(key)
    );
  });
}

/** Some projects write the tag to say "override me". */
function asksToBeOverridden(member: Member): boolean {
  const kind = analysis.bodyKindOf(member);
  return (
    ['abstract', 'fails', 'placeholder'].includes(kind) ||
    (kind === 'empty' && usesKey(member.owner, member.key)) ||
    analysis.overridesOf(member).length > 0
  );
}
