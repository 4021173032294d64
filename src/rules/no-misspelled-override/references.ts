// A method that something refers to has its name on purpose.
import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member, TypedCodebase } from '../../classes';

/** By code, a string, a decorator, or an interface of the class. */
export function isReferencedInFile(member: Member, codebase: TypedCodebase): boolean {
  const { key, node, nameNode, owner } = member;
  const source = node.getSourceFile();
  return (
    ast.isDecorated(node) ||
    analysis
      .usesOfKeyIn(source, key, codebase)
      .some((use) => use.name !== nameNode && !callsOnlyParent(use.node, node)) ||
    isQuotedIn(source, member) ||
    ast
      .implementsClausesOf(owner.declaration)
      .some((type) => codebase.checker.getTypeAtLocation(type).getProperty(key))
  );
}

/** Uses on unrelated classes do not count. It reads the whole program, so call it last. */
export function isReferencedElsewhere(member: Member, codebase: TypedCodebase): boolean {
  const { key, node, owner } = member;
  const mayReachMember = analysis.usesOfKey(codebase, key).some((use) => {
    if (ast.contains(node, use.node)) return false;
    const receivers = analysis.receiversOfUse(use, codebase).map(({ cls }) => cls);
    return receivers.length === 0 || receivers.some((cls) => classes.areInOneChain(cls, owner));
  });
  return (
    mayReachMember || analysis.ownFilesOf(codebase).some((source) => isQuotedIn(source, member))
  );
}

function isQuotedIn(source: ts.SourceFile, { key, node }: Member): boolean {
  return (
    source.text.includes(key) &&
    ast
      .findAll(source, ts.isStringLiteralLike)
      .some((literal) => literal.text === key && !ast.contains(node, literal))
  );
}

/** A misspelled override that calls `super` repeats its typo in `super.name()`. */
function callsOnlyParent(use: ts.Node, declaration: ts.Node): boolean {
  return ast.isAccess(use) && ast.isSuper(use.expression) && ast.contains(declaration, use);
}
