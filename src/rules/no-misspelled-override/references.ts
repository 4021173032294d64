// A method that something refers to has its name on purpose.
import ts from 'typescript';
import { isOrExtends } from '../../hierarchy/ancestors';
import type { Member } from '../../hierarchy/model';
import type { TypedCodebase } from '../../symbols/codebase';
import { implementsClausesOf } from '../../syntax/classes';
import { isAccess, isSuper } from '../../syntax/expressions';
import { isDecorated } from '../../syntax/modifiers';
import { contains, findAll } from '../../syntax/walk';
import { ownFilesOf } from '../../uses/class-uses';
import { receiversOfUse, usesOfKey, usesOfKeyIn } from '../../uses/member-uses';

/** By code, a string, a decorator, or an interface of the class. */
export function isReferencedInFile(member: Member, codebase: TypedCodebase): boolean {
  const { key, node, nameNode, owner } = member;
  const source = node.getSourceFile();
  return (
    isDecorated(node) ||
    usesOfKeyIn(source, key, codebase).some(
      (use) => use.name !== nameNode && !callsOnlyParent(use.node, node),
    ) ||
    isQuotedIn(source, member) ||
    implementsClausesOf(owner.declaration).some((type) =>
      codebase.checker.getTypeAtLocation(type).getProperty(key),
    )
  );
}

/** A use on an object of an unrelated class does not count. It reads the whole program, so ask it last. */
export function isReferencedElsewhere(member: Member, codebase: TypedCodebase): boolean {
  const { key, node, owner } = member;
  const mayReachMember = usesOfKey(codebase, key).some((use) => {
    if (contains(node, use.node)) return false;
    const classes = receiversOfUse(use, codebase).map(({ cls }) => cls);
    return (
      classes.length === 0 ||
      classes.some((cls) => isOrExtends(cls, owner) || isOrExtends(owner, cls))
    );
  });
  return mayReachMember || ownFilesOf(codebase).some((source) => isQuotedIn(source, member));
}

function isQuotedIn(source: ts.SourceFile, { key, node }: Member): boolean {
  return (
    source.text.includes(key) &&
    findAll(source, ts.isStringLiteralLike).some(
      (literal) => literal.text === key && !contains(node, literal),
    )
  );
}

/** A misspelled override that chains repeats its typo in `super.name()`. */
function callsOnlyParent(use: ts.Node, declaration: ts.Node): boolean {
  return isAccess(use) && isSuper(use.expression) && contains(declaration, use);
}
