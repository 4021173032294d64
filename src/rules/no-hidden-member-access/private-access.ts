import ts from 'typescript';
import { parentOf } from '../../hierarchy/ancestors';
import type { ClassModel, Member } from '../../hierarchy/model';
import { classOf } from '../../hierarchy/scopes';
import { isInstalled } from '../../libraries/installation';
import { packageOf } from '../../libraries/packages';
import { visibilityOfMember } from '../../members/member-traits';
import { findMember, memberDataOf } from '../../members/members';
import { namedReceiver, receiversOf } from '../../members/receivers';
import { cachedAlongChain } from '../../support/cache';
import { isBuiltIn, type TypedCodebase } from '../../symbols/codebase';
import { isUntyped } from '../../symbols/type-kinds';
import { castsOf, unwrap } from '../../syntax/expressions';
import { isJavaScript, visibilityOf } from '../../syntax/modifiers';
import { contains } from '../../syntax/walk';
import { type MemberUse, memberUsesIn, objectOfUse } from '../../uses/member-uses';
import { isThis } from '../../variables/aliases';

const TEST_FILE =
  /\/(?:__)?(?:tests?|specs?|mocks?|e2e|testing|fixtures?)(?:__)?\/|[./_-](?:test|spec|cy|mock)\.\w+$/;

export interface PrivateAccess {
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
    subclasses.flatMap((cls) => parentOf(cls) ?? []).flatMap(privateKeysAlong),
  );
  return memberUsesIn(source, codebase, (key) => privateKeys.has(key), false).flatMap((use) => {
    const object = objectOfUse(use);
    if (!object || !evadesCheck(use, object, codebase)) return [];
    const enclosing = ts.findAncestor(use.node, (outer) => declarations.has(outer));
    const parent = enclosing && parentOf(classOf(enclosing, codebase));
    const member = [false, true]
      .map((isStatic) => findMember(parent, { key: use.key, isStatic }))
      .find((each) => each && visibilityOfMember(each) === 'private');
    if (!member || contains(member.owner.declaration, use.node)) return [];
    const named = namedReceiver(object, codebase);
    const reachesIt = (named ? [named] : receiversOf(unwrap(object), codebase)).some(
      ({ cls, isStatic }) => isStatic === member.isStatic && findMember(cls, member) === member,
    );
    return reachesIt ? [{ use, member }] : [];
  });
}

const privateKeysAlong = cachedAlongChain<ClassModel, string[]>(parentOf, (cls, above = []) => {
  const own = memberDataOf(cls).filter(({ node }) => visibilityOf(node) === 'private');
  return own.length > 0 ? [...own.map(({ key }) => key), ...above] : above;
});

function evadesCheck(
  { node }: MemberUse,
  object: ts.Expression,
  { checker }: TypedCodebase,
): boolean {
  if (ts.isElementAccessExpression(node) || castsOf(object).length > 0) return true;
  const isAlias = ts.isIdentifier(object) && !isJavaScript(object) && isThis(object);
  return isAlias && isUntyped(checker.getTypeAtLocation(object));
}

/** Whether the one who reads the report can make the member protected, and would want to. */
export function canBeMadeProtected({ use, member }: PrivateAccess): boolean {
  const { codebase } = member.owner;
  const { fileName } = use.node.getSourceFile();
  const folder = packageOf(use.node, codebase)?.folder ?? codebase.program.getCurrentDirectory();
  const isTest = TEST_FILE.test(fileName.slice(fileName.startsWith(folder) ? folder.length : 0));
  return !isTest && !isInstalled(member.node) && !isBuiltIn(member.node, codebase);
}
