import ts from 'typescript';
import { isOrExtends, parentOf } from '../../hierarchy/ancestors';
import { isBuiltIn, type TypedCodebase } from '../../hierarchy/codebase';
import { keyOf } from '../../hierarchy/keys';
import { visibilityOfMember } from '../../hierarchy/member-traits';
import { findMember } from '../../hierarchy/members';
import type { ClassModel, Member } from '../../hierarchy/model';
import { receiversOf } from '../../hierarchy/receivers';
import { classOf } from '../../hierarchy/scopes';
import { isUntyped } from '../../hierarchy/signatures';
import { packageOf } from '../../libraries/packages';
import { ownNameOf } from '../../syntax/classes';
import { castsOf, isThis, unwrap } from '../../syntax/expressions';
import { indexOf } from '../../syntax/file-index';
import { isJavaScript } from '../../syntax/modifiers';
import { contains, patternOfName } from '../../syntax/walk';
import { type MemberUse, objectOfUse } from '../../uses/member-uses';
import { namesNearText } from '../../uses/uses-near-text';

const EVADES_CHECK = /[\w)!.]\[\s*['"`]|\bas\s+(?:any|unknown|never)\b|<(?:any|unknown)>\s*\w/g;
const TEST_FILE =
  /\/(?:__)?(?:tests?|specs?|mocks?|e2e|testing|fixtures?)(?:__)?\/|[./_-](?:test|spec|cy|mock)\.\w+$/;

export interface PrivateAccess {
  use: MemberUse;
  member: Member;
}

/** Where a subclass reaches a base's `private` member by brackets or a cast, which tsc allows. */
export function privateAccessesIn(
  subclasses: ClassModel[],
  codebase: TypedCodebase,
): PrivateAccess[] {
  const source = subclasses[0]?.declaration.getSourceFile();
  if (!source) return [];
  const declarations = new Set(subclasses.map(({ declaration }) => declaration));
  const aliases = isJavaScript(source) ? [] : aliasesOfThisIn(source);
  const words = aliases.map((name) => patternOfName(name).source);
  const pattern =
    words.length > 0 ? new RegExp([EVADES_CHECK.source, ...words].join('|'), 'g') : EVADES_CHECK;
  return namesNearText(source, pattern)
    .filter(({ node }) => mayEvadeCheck(node, aliases))
    .flatMap(({ name, node }) => {
      const [written, key] = [objectOfUse({ node }), keyOf(name, codebase)];
      if (!written || key === undefined) return [];
      const use = { key, name, node };
      const enclosing = ts.findAncestor(use.node, (outer) => declarations.has(outer));
      const parent = enclosing && parentOf(classOf(enclosing, codebase));
      const member = [false, true]
        .map((isStatic) => findMember(parent, { key, isStatic }))
        .find((each) => each && visibilityOfMember(each) === 'private');
      if (!member || contains(member.owner.declaration, use.node)) return [];
      const object =
        ts.isElementAccessExpression(use.node) || castsOf(written).length > 0
          ? unwrap(written)
          : undefined;
      const real = object ?? untypedAliasOf(written, codebase);
      const reachesIt =
        real &&
        receiversOf(real, codebase).some(
          ({ cls, isStatic }) =>
            isStatic === member.isStatic &&
            isOrExtends(cls, member.owner) &&
            findMember(cls, member) === member,
        );
      return reachesIt ? [{ use, member }] : [];
    });
}

/** Whether the one who reads the report can make the member protected, and would want to. */
export function canBeMadeProtected({ use, member }: PrivateAccess): boolean {
  const { codebase } = member.owner;
  const { fileName } = use.node.getSourceFile();
  const folder = packageOf(use.node, codebase)?.folder ?? codebase.program.getCurrentDirectory();
  const isTest = TEST_FILE.test(
    fileName.startsWith(folder) ? fileName.slice(folder.length) : fileName,
  );
  const base = member.node.getSourceFile();
  const isForeign = base.fileName.includes('/node_modules/') || isBuiltIn(member.node, codebase);
  return !isTest && !isForeign;
}

function aliasesOfThisIn(source: ts.SourceFile): string[] {
  return indexOf(source)
    .variables.filter(({ initializer }) => isThis(initializer))
    .flatMap((variable) => ownNameOf(variable)?.text ?? []);
}

function mayEvadeCheck(node: MemberUse['node'], aliases: string[]): boolean {
  const object = objectOfUse({ node });
  if (!object || ts.isElementAccessExpression(node)) return !!object;
  return unwrap(object) !== object || (ts.isIdentifier(object) && aliases.includes(object.text));
}

/** `this` for `self` after `const self: any = this`. */
function untypedAliasOf(object: ts.Expression, codebase: TypedCodebase): ts.Expression | undefined {
  const variable = codebase.definitionOf(object);
  const value = variable && ts.isVariableDeclaration(variable) ? variable.initializer : undefined;
  return value && isThis(value) && isUntyped(codebase.checker.getTypeAtLocation(object))
    ? unwrap(value)
    : undefined;
}
