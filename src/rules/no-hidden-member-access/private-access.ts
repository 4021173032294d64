import ts from 'typescript';
import * as analysis from '../../analysis';
import type { MemberUse } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member, TypedCodebase } from '../../classes';
import { isInstalled } from '../../program';
import { cachedAlongChain } from '../../util';

interface PrivateAccess {
  use: MemberUse;
  member: Member;
}

/** Where a subclass reaches a base's `private` member by brackets or through `any`, which tsc allows. */
export function privateAccessesIn(
  subclasses: ClassModel[],
  codebase: TypedCodebase,
): PrivateAccess[] {
  const source = subclasses[0]?.declaration.getSourceFile();
  if (!source) return [];
  const declarations = new Set(subclasses.map(({ declaration }) => declaration));
  const privateKeys = new Set(
    subclasses.flatMap((cls) => classes.parentOf(cls) ?? []).flatMap(privateKeysAlong),
  );
  return analysis
    .memberUsesIn(source, codebase, (key) => privateKeys.has(key), false)
    .flatMap((use) => {
      const object = analysis.objectOfUse(use);
      if (!object || !bypassesVisibilityCheck(use, object, codebase)) return [];
      const enclosing = ts.findAncestor(use.node, (outer) => declarations.has(outer));
      const parent = enclosing && classes.parentOf(classes.classOf(enclosing, codebase));
      const member = [false, true]
        .map((isStatic) => classes.findMember(parent, { key: use.key, isStatic }))
        .find((each) => each && classes.isPrivate(each));
      if (!member || ast.contains(member.owner.declaration, use.node)) return [];
      const named = classes.namedReceiver(object, codebase);
      const reachesIt = (named ? [named] : classes.receiversOf(ast.unwrap(object), codebase)).some(
        ({ cls, isStatic }) =>
          isStatic === member.isStatic && classes.findMember(cls, member) === member,
      );
      return reachesIt ? [{ use, member }] : [];
    });
}

const privateKeysAlong = cachedAlongChain<ClassModel, string[]>(
  classes.parentOf,
  (cls, above = []) => {
    const own = classes
      .memberDataOf(cls)
      .filter(({ node }) => ast.visibilityOf(node) === 'private');
    return own.length > 0 ? [...own.map(({ key }) => key), ...above] : above;
  },
);

function bypassesVisibilityCheck(
  { node }: MemberUse,
  object: ts.Expression,
  { checker }: TypedCodebase,
): boolean {
  if (ts.isElementAccessExpression(node) || ast.castsOf(object).length > 0) return true;
  const isAlias = ts.isIdentifier(object) && !ast.isJavaScript(object) && ast.isThis(object);
  return isAlias && classes.isUntyped(checker.getTypeAtLocation(object));
}

/** Whether `protected` is good advice: the member is the project's own, and the use is not in a test. */
export function canBeMadeProtected({ use, member }: PrivateAccess): boolean {
  const { codebase } = member.owner;
  const isTest = analysis.isInTest(use.node, codebase);
  return !isTest && !isInstalled(member.node) && !classes.isBuiltIn(member.node, codebase);
}
