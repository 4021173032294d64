import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member, TypedCodebase } from '../../classes';
import { isIdentifierText } from '../../eslint';
import { isReadAsData, isUsedAsSubtype, isUsedElsewhere, type WrapperPlan } from './instance-uses';

/** Whether the rewrite compiles and keeps its behaviour. */
export function canBecomeWrapper(plan: WrapperPlan, codebase: TypedCodebase): boolean {
  return (
    hasPlainShape(plan) &&
    !isUsedElsewhere(plan) &&
    !leavesStaleTags(plan) &&
    plan.forwarded.every(canForward) &&
    baseWorksWhenWrapped(plan) &&
    !usesWhatWouldBeLost(plan, codebase) &&
    !isUsedAsSubtype(plan, codebase) &&
    !isReadAsData(plan, codebase)
  );
}

function hasPlainShape({ cls, declaration }: WrapperPlan): boolean {
  const parent = classes.parentOf(cls);
  const initializers = declaration.members.filter(ts.isPropertyDeclaration);
  return (
    !!parent &&
    classes.hasCompleteChain(cls) &&
    !analysis.isAbstractClass(parent) &&
    !classes.isCheckedAsEs5(declaration, cls.codebase) &&
    declaration.heritageClauses?.length === 1 &&
    !ast.isDecorated(declaration) &&
    // Field initializers run before the constructor has made the wrapped object.
    initializers.every(
      (field) => ast.findAll(field, ast.isThisKeyword, ast.isDeferredCode).length === 0,
    ) &&
    classes.ancestorsOf(cls).every(({ declaration: each }) => {
      const constructor = ast.constructorOf(each);
      return (
        ts.isClassLike(each) &&
        !ast.isAmbient(each) &&
        (!constructor || ast.visibilityOf(constructor) === 'public') &&
        // `ConstructorParameters` knows the last overload only.
        (!!ast.constructorOf(declaration) ||
          each.members.filter(ts.isConstructorDeclaration).length < 3) &&
        ast.findAll(each, ts.isMetaProperty).length === 0 &&
        // The type `this` would mean the wrapped object, and a namespace's statics would be lost.
        !ast.mentionsKeyword(each, ts.SyntaxKind.ThisType) &&
        !cls.codebase.checker
          ?.getTypeAtLocation(each)
          .getSymbol()
          ?.declarations?.some(ts.isModuleDeclaration)
      );
    })
  );
}

/** Tags that refer to a parent would no longer compile. */
function leavesStaleTags({ declaration, dropped }: WrapperPlan): boolean {
  const removed = dropped.flatMap(({ declarations }) => declarations);
  const kept = declaration.members.filter((each) => !removed.includes(each));
  return ast.hasDocTag([declaration, ...kept], 'override', 'extends', 'augments');
}

function canForward(member: Member): boolean {
  const [signature, ...overloads] = classes.signaturesOf(member);
  const keepsType =
    member.kind !== 'method' ||
    (overloads.length === 0 && !!signature && !signature.typeParameters);
  return isIdentifierText(member.key) && !classes.isOptionalMember(member) && keepsType;
}

/** A wrapped base no longer reaches the subclass's overrides, and its `this` is not the wrapper. */
function baseWorksWhenWrapped({ cls, dropped }: WrapperPlan): boolean {
  const own = classes.membersOf(cls);
  const overrides = own.filter((member) => classes.overriddenBy(member));
  const isFieldOverride = (member: Member): boolean =>
    !dropped.includes(member) && (member.isStatic || member.kind === 'field');
  if (overrides.some(isFieldOverride)) return false;
  const parent = classes.parentOf(cls);
  const usedBySubclass = ast.findAll(cls.declaration, ast.isThisAccess).map(ast.accessedName);
  // In JavaScript both classes may share a property that neither declares.
  const shared = usedBySubclass.filter(
    (key) => key && !classes.findMember(parent, { key, isStatic: false }),
  );
  const relied = new Set([
    ...overrides.map(({ key }) => key),
    ...(ast.isJavaScript(cls.declaration) ? shared : []),
  ]);
  return classes
    .ancestorsOf(cls)
    .flatMap(({ declaration }) => ast.findAll(declaration, ast.isThisKeyword))
    .every((self) => {
      const access = ast.accessOn(self);
      const name = access && ast.accessedName(access);
      return name !== undefined && name !== 'constructor' && !relied.has(name);
    });
}

/** A wrapper loses the disabled members, and the base's static and non-public ones. */
function usesWhatWouldBeLost(
  { cls, declaration, dropped }: WrapperPlan,
  codebase: TypedCodebase,
): boolean {
  const parent = classes.parentOf(cls);
  const isLost = (key: string, isStatic: boolean): boolean => {
    const inherited = classes.findMember(parent, { key, isStatic });
    const isDropped = dropped.some((member) => member.key === key);
    return (
      isDropped || (!!inherited && (isStatic || classes.visibilityOfMember(inherited) !== 'public'))
    );
  };
  const uses = analysis.memberUsesIn(
    declaration.getSourceFile(),
    codebase,
    (key) => isLost(key, false) || isLost(key, true),
  );
  return uses.some((use) => {
    if (dropped.some((member) => member.declarations.some((each) => ast.contains(each, use.node))))
      return false;
    const isSuperUse =
      ast.contains(declaration, use.node) &&
      use.node.getFirstToken()?.kind === ts.SyntaxKind.SuperKeyword;
    if (isSuperUse) {
      const inherited = classes.findMember(parent, { key: use.key, isStatic: false });
      return !inherited || classes.visibilityOfMember(inherited) !== 'public';
    }
    return analysis
      .receiversOfUse(use, codebase)
      .some((each) => each.cls === cls && isLost(use.key, each.isStatic));
  });
}
