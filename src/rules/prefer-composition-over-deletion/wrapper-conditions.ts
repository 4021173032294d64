import ts from 'typescript';
import { isAbstractClass } from '../../effects/abstract-classes';
import { isIdentifierText } from '../../fixes/style';
import { ancestorsOf, hasCompleteChain, parentOf } from '../../hierarchy/ancestors';
import type { Member } from '../../hierarchy/model';
import { isOptionalMember, signaturesOf, visibilityOfMember } from '../../members/member-traits';
import { findMember, membersOf, overriddenBy } from '../../members/members';
import type { TypedCodebase } from '../../symbols/codebase';
import { compilerOptionsOf } from '../../symbols/compiler-options';
import { constructorOf } from '../../syntax/classes';
import { hasDocTag } from '../../syntax/doc-tags';
import { accessedName, accessOn } from '../../syntax/expressions';
import { runsLater } from '../../syntax/functions';
import { isAmbient, isDecorated, isJavaScript, visibilityOf } from '../../syntax/modifiers';
import { contains, findAll, mentionsKeyword } from '../../syntax/walk';
import { memberUsesIn, receiversOfUse } from '../../uses/member-uses';
import { isThisAccess, isThisKeyword } from '../../variables/aliases';
import { isReadAsData, isUsedAsSubtype, isUsedElsewhere, type WrapperPlan } from './instance-uses';

/** Whether the rewrite compiles and keeps its behaviour. */
export function canBecomeWrapper(plan: WrapperPlan, codebase: TypedCodebase): boolean {
  return (
    hasPlainShape(plan) &&
    !isUsedElsewhere(plan) &&
    !leavesStaleTags(plan) &&
    plan.forwarded.every(canForward) &&
    baseStandsAlone(plan) &&
    !usesWhatWouldBeLost(plan, codebase) &&
    !isUsedAsSubtype(plan, codebase) &&
    !isReadAsData(plan, codebase)
  );
}

function hasPlainShape({ cls, declaration }: WrapperPlan): boolean {
  const parent = parentOf(cls);
  const { target = ts.ScriptTarget.Latest } = compilerOptionsOf(cls.declaration, cls.codebase);
  const initializers = declaration.members.filter(ts.isPropertyDeclaration);
  return (
    !!parent &&
    hasCompleteChain(cls) &&
    !isAbstractClass(parent) &&
    target >= ts.ScriptTarget.ES2015 &&
    declaration.heritageClauses?.length === 1 &&
    !isDecorated(declaration) &&
    // Field initializers run before the constructor has made the wrapped object.
    initializers.every((field) => findAll(field, isThisKeyword, runsLater).length === 0) &&
    ancestorsOf(cls).every(({ declaration: each }) => {
      const constructor = constructorOf(each);
      return (
        ts.isClassLike(each) &&
        !isAmbient(each) &&
        (!constructor || visibilityOf(constructor) === 'public') &&
        // `ConstructorParameters` knows the last overload only.
        (!!constructorOf(declaration) ||
          each.members.filter(ts.isConstructorDeclaration).length < 3) &&
        findAll(each, ts.isMetaProperty).length === 0 &&
        // The type `this` would mean the wrapped object, and a namespace's statics would be lost.
        !mentionsKeyword(each, ts.SyntaxKind.ThisType) &&
        !cls.codebase.checker
          ?.getTypeAtLocation(each)
          .getSymbol()
          ?.declarations?.some(ts.isModuleDeclaration)
      );
    })
  );
}

/** Tags that speak of a parent stop compiling. */
function leavesStaleTags({ declaration, dropped }: WrapperPlan): boolean {
  const removed = dropped.flatMap(({ declarations }) => declarations);
  const kept = declaration.members.filter((each) => !removed.includes(each));
  return hasDocTag([declaration, ...kept], 'override', 'extends', 'augments');
}

function canForward(member: Member): boolean {
  const [signature, ...overloads] = signaturesOf(member);
  const keepsType =
    member.kind !== 'method' ||
    (overloads.length === 0 && !!signature && !signature.typeParameters);
  return isIdentifierText(member.key) && !isOptionalMember(member) && keepsType;
}

/** A wrapped base no longer reaches the subclass's overrides, and its `this` is not the wrapper. */
function baseStandsAlone({ cls, dropped }: WrapperPlan): boolean {
  const own = membersOf(cls);
  const overrides = own.filter((member) => overriddenBy(member));
  const isFieldOverride = (member: Member): boolean =>
    !dropped.includes(member) && (member.isStatic || member.kind === 'field');
  if (overrides.some(isFieldOverride)) return false;
  const parent = parentOf(cls);
  const usedBySubclass = findAll(cls.declaration, isThisAccess).map(accessedName);
  // In JavaScript both classes may share a property that neither declares.
  const shared = usedBySubclass.filter(
    (key) => key && !findMember(parent, { key, isStatic: false }),
  );
  const relied = new Set([
    ...overrides.map(({ key }) => key),
    ...(isJavaScript(cls.declaration) ? shared : []),
  ]);
  return ancestorsOf(cls)
    .flatMap(({ declaration }) => findAll(declaration, isThisKeyword))
    .every((self) => {
      const access = accessOn(self);
      const name = access && accessedName(access);
      return name !== undefined && name !== 'constructor' && !relied.has(name);
    });
}

/** The members that were taken away, and whatever is static or not public in the base. */
function usesWhatWouldBeLost(
  { cls, declaration, dropped }: WrapperPlan,
  codebase: TypedCodebase,
): boolean {
  const parent = parentOf(cls);
  const isLost = (key: string, isStatic: boolean): boolean => {
    const inherited = findMember(parent, { key, isStatic });
    const isDropped = dropped.some((member) => member.key === key);
    return isDropped || (!!inherited && (isStatic || visibilityOfMember(inherited) !== 'public'));
  };
  const uses = memberUsesIn(
    declaration.getSourceFile(),
    codebase,
    (key) => isLost(key, false) || isLost(key, true),
  );
  return uses.some((use) => {
    if (dropped.some((member) => member.declarations.some((each) => contains(each, use.node))))
      return false;
    const isSuperUse =
      contains(declaration, use.node) &&
      use.node.getFirstToken()?.kind === ts.SyntaxKind.SuperKeyword;
    if (isSuperUse) {
      const inherited = findMember(parent, { key: use.key, isStatic: false });
      return !inherited || visibilityOfMember(inherited) !== 'public';
    }
    return receiversOfUse(use, codebase).some(
      (each) => each.cls === cls && isLost(use.key, each.isStatic),
    );
  });
}
