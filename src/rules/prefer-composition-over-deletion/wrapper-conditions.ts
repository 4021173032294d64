import path from 'node:path';
import { isTypeFlagSet, isTypeReference, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { isIdentifierText } from '../../fixes/style';
import { ancestorsOf, hasCompleteChain, isOrExtends, parentOf } from '../../hierarchy/ancestors';
import { isLibraryFile, type TypedCodebase } from '../../hierarchy/codebase';
import { constructorOf } from '../../hierarchy/declared-members';
import {
  isAbstractClass,
  isOptionalMember,
  signaturesOf,
  visibilityOfMember,
} from '../../hierarchy/member-traits';
import { allMembersOf, findMember, membersOf, overriddenBy } from '../../hierarchy/members';
import type { ClassModel, Member } from '../../hierarchy/model';
import { classOf } from '../../hierarchy/scopes';
import { classesIn } from '../../syntax/classes';
import { hasDocTag } from '../../syntax/doc-tags';
import { accessedName, accessOn, isThisAccess, objectOf } from '../../syntax/expressions';
import { runsLater } from '../../syntax/functions';
import { decoratorsOf, isAmbient, isJavaScript, visibilityOf } from '../../syntax/modifiers';
import { contains, findAll } from '../../syntax/walk';
import { memberUsesIn, receiversOfUse } from '../../uses/member-uses';

/** A subclass, split into what a wrapper would drop and what it would forward. */
export interface WrapperPlan {
  cls: ClassModel;
  declaration: ts.ClassLikeDeclaration;
  dropped: Member[];
  forwarded: Member[];
  /** In JavaScript, what the base's methods put on `this` without declaring it. */
  undeclared: string[];
}

/** Whether the rewrite compiles and keeps its behaviour, */
export function canBecomeWrapper(plan: WrapperPlan, codebase: TypedCodebase): boolean {
  return (
    hasPlainShape(plan) &&
    !isUsedElsewhere(plan, codebase) &&
    !leavesStaleCode(plan, codebase) &&
    plan.forwarded.every(canForward) &&
    baseStandsAlone(plan) &&
    !usesWhatWouldBeLost(plan, codebase) &&
    !isUsedAsSubtype(plan, codebase) &&
    !isReadAsData(plan, codebase)
  );
}

function isThisKeyword(node: ts.Node): node is ts.ThisExpression {
  return node.kind === ts.SyntaxKind.ThisKeyword;
}

function hasPlainShape({ cls, declaration }: WrapperPlan): boolean {
  const parent = parentOf(cls);
  const { target = ts.ScriptTarget.Latest } = cls.codebase.program.getCompilerOptions();
  const initializers = declaration.members.filter(ts.isPropertyDeclaration);
  return (
    !!parent &&
    hasCompleteChain(cls) &&
    !isAbstractClass(parent) &&
    target >= ts.ScriptTarget.ES2015 &&
    declaration.heritageClauses?.length === 1 &&
    decoratorsOf(declaration).length === 0 &&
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
        !/\bnew\.target\b/.test(each.getText())
      );
    })
  );
}

/** Only the class's own file is checked use by use, so no other may name the class. */
function isUsedElsewhere({ cls, declaration }: WrapperPlan, { program }: TypedCodebase): boolean {
  const source = declaration.getSourceFile();
  const stem = path.posix.basename(source.fileName).replace(/\.\w+$/, '');
  const moduleName =
    stem === 'index' ? path.posix.basename(path.posix.dirname(source.fileName)) : stem;
  const mayUse = ({ text }: ts.SourceFile): boolean =>
    text.includes(cls.name) ||
    ["'", '"', '.', '/'].some((end) => text.includes(`/${moduleName}${end}`));
  return program
    .getSourceFiles()
    .some((each) => each !== source && !isLibraryFile(each) && mayUse(each));
}

/** Tags that speak of a parent, and names that only the dropped members use, stop compiling. */
function leavesStaleCode(
  { declaration, dropped }: WrapperPlan,
  { program }: TypedCodebase,
): boolean {
  const removed = dropped.flatMap(({ declarations }) => declarations);
  const kept = declaration.members.filter((each) => !removed.includes(each));
  if (hasDocTag([declaration, ...kept], 'override', 'extends', 'augments')) return true;
  if (!program.getCompilerOptions().noUnusedLocals) return false;
  const [inside, outside] = [true, false].map((wanted) =>
    findAll(declaration.getSourceFile(), ts.isMemberName).filter(
      (name) => removed.some((each) => contains(each, name)) === wanted,
    ),
  );
  return (inside ?? []).some(({ text }) => {
    const [only, ...others] = (outside ?? []).filter((name) => name.text === text);
    return (
      !!only &&
      others.length === 0 &&
      ts.getNameOfDeclaration(only.parent as ts.Declaration) === only &&
      !ts.isParameter(only.parent) &&
      !dropped.some(({ name }) => name === text)
    );
  });
}

/** A wrapper forwards through accessors, which a spread, `for…in` or a callee such as `JSON.stringify` skips. */
function isReadAsData(
  { cls, declaration, undeclared }: WrapperPlan,
  { checker }: TypedCodebase,
): boolean {
  const hasData =
    undeclared.length > 0 ||
    allMembersOf(parentOf(cls)).some(({ kind, isStatic }) => kind === 'field' && !isStatic);
  const isReadWhole = (node: ts.Node): node is ts.Expression => {
    const { parent } = node;
    if (!ts.isExpression(node) || ts.isSourceFile(node)) return false;
    if (ts.isSpreadAssignment(parent)) return true;
    if (ts.isForInStatement(parent)) return parent.expression === node;
    if (ts.isVariableDeclaration(parent)) {
      return (
        ts.isObjectBindingPattern(parent.name) &&
        parent.name.elements.some((each) => each.dotDotDotToken)
      );
    }
    const holder = ts.findAncestor(
      parent,
      (outer) =>
        !ts.isArrayLiteralExpression(outer) &&
        !ts.isObjectLiteralExpression(outer) &&
        !ts.isObjectLiteralElement(outer),
    );
    return !!holder && ts.isCallOrNewExpression(holder) && holder.expression !== node;
  };
  return (
    hasData &&
    findAll(declaration.getSourceFile(), isReadWhole).some((expression) =>
      unionConstituents(checker.getTypeAtLocation(expression)).some((type) =>
        [type, type.getNumberIndexType()].some(
          (part) =>
            part?.getSymbol()?.declarations?.includes(declaration) &&
            part.getConstructSignatures().length === 0,
        ),
      ),
    )
  );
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

function isUsedAsSubtype({ cls, declaration }: WrapperPlan, codebase: TypedCodebase): boolean {
  const { checker } = codebase;
  const source = declaration.getSourceFile();
  const isExtended = classesIn(source).some(
    (node) => node !== declaration && isOrExtends(classOf(node, codebase), cls),
  );
  const parentNames = new Set(ancestorsOf(cls).map(({ name }) => name));
  const borrowsFromParent = findAll(declaration, ts.isPropertyAccessExpression).some((access) =>
    parentNames.has(objectOf(access, 'prototype')?.getText() ?? ''),
  );
  if (isExtended || borrowsFromParent) return true;
  const mentionsClass = (type: ts.Type, depth = 0): boolean =>
    unionConstituents(type).some(
      (part) =>
        !!part.getSymbol()?.declarations?.some((each) => each === declaration) ||
        (depth < 3 &&
          isTypeReference(part) &&
          checker.getTypeArguments(part).some((each) => mentionsClass(each, depth + 1))),
    );
  const isTypeArgument = (node: ts.Node): node is ts.TypeReferenceNode =>
    ts.isTypeReferenceNode(node) &&
    node.typeName.getText() === cls.name &&
    'typeArguments' in node.parent &&
    !isBuiltInContainer(node.parent);
  if (findAll(source, isTypeArgument).length > 0) return true;
  return findAll(source, ts.isExpression).some((expression) => {
    const wanted = checker.getContextualType(expression);
    if (!wanted || isTypeFlagSet(wanted, ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return false;
    if (!mentionsClass(checker.getTypeAtLocation(expression))) return false;
    return !mentionsClass(wanted) || isArgumentOfGeneric(expression, checker);
  });
}

function isBuiltInContainer(node: ts.Node): boolean {
  return /^(?:new\s+)?(?:Array|ReadonlyArray|Map|Set|Promise)\b/.test(node.getText());
}

/** A type parameter takes on the argument's type, and may hide a constraint to the base. */
function isArgumentOfGeneric({ parent }: ts.Expression, checker: ts.TypeChecker): boolean {
  if (!ts.isCallOrNewExpression(parent)) return false;
  const declaration = checker.getResolvedSignature(parent)?.declaration;
  return (
    !!declaration &&
    ts.getEffectiveTypeParameterDeclarations(declaration).some(({ constraint }) => constraint)
  );
}
