// Uses of a class and its instances that would break if it became a wrapper.

import { isTypeReference, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, Member, TypedCodebase } from '../../classes';
import { cached, cachedWithin } from '../../util';

/** A subclass, split into what a wrapper would drop and what it would forward. */
export interface WrapperPlan {
  cls: ClassModel;
  declaration: ts.ClassLikeDeclaration;
  dropped: Member[];
  forwarded: Member[];
  /** In JavaScript, what the base's methods put on `this` without declaring it. */
  undeclared: string[];
}

/** Only the class's own file is checked use by use, so no other may name the class. */
export function isUsedElsewhere({ cls, declaration }: WrapperPlan): boolean {
  return analysis
    .ownFilesOf(cls.codebase)
    .some((each) => each !== declaration.getSourceFile() && analysis.mentionsClass(each, cls));
}

/** A wrapper forwards through accessors, which a spread, `for…in` or a callee such as `JSON.stringify` skips. */
export function isReadAsData(
  { cls, declaration, undeclared }: WrapperPlan,
  codebase: TypedCodebase,
): boolean {
  const hasData =
    undeclared.length > 0 ||
    classes
      .allMembersOf(classes.parentOf(cls))
      .some(({ kind, isStatic }) => kind === 'field' && !isStatic);
  return hasData && classesReadWhole(codebase, declaration.getSourceFile()).has(declaration);
}

const classesReadWhole = cachedWithin(({ checker }: TypedCodebase, source: ts.SourceFile) => {
  const types = ast
    .findAll(source, isReadWhole)
    .flatMap((expression) => unionConstituents(checker.getTypeAtLocation(expression)))
    .flatMap((type) => [type, type.getNumberIndexType() ?? []].flat());
  return new Set(
    types.filter((type) => type.getConstructSignatures().length === 0).flatMap(declarationsOfType),
  );
});

function declarationsOfType(type: ts.Type): ts.Node[] {
  return type.getSymbol()?.declarations ?? [];
}

function isReadWhole(node: ts.Node): node is ts.Expression {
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
}

export function isUsedAsSubtype(
  { cls, declaration }: WrapperPlan,
  codebase: TypedCodebase,
): boolean {
  const source = declaration.getSourceFile();
  const borrowsFromParent = analysis
    .bodiesOfClass(cls)
    .flatMap(analysis.superUsesOf)
    .some(({ access }) => !ast.isSuper(access.expression));
  return (
    borrowsFromParent ||
    classesExtended(codebase, source).has(declaration) ||
    typeArgumentNamesIn(source).has(cls.name) ||
    classesPassedAsOthers(codebase, source).has(declaration)
  );
}

const classesExtended = cachedWithin((codebase: TypedCodebase, source: ts.SourceFile) => {
  const extended = new Set<ts.Node>();
  for (const node of ast.classesIn(source)) {
    for (const { declaration } of classes.chainOf(classes.classOf(node, codebase))) {
      if (declaration !== node) extended.add(declaration);
    }
  }
  return extended;
});

const typeArgumentNamesIn = cached(
  (source: ts.SourceFile) =>
    new Set(
      ast
        .findAll(source, ts.isTypeReferenceNode)
        .filter(({ parent }) => 'typeArguments' in parent && !isBuiltInContainer(parent))
        .map(({ typeName }) => ast.identifiersAndStrings(typeName)),
    ),
);

/** The classes whose instances are used where another type is expected. */
const classesPassedAsOthers = cachedWithin(({ checker }: TypedCodebase, source: ts.SourceFile) => {
  const heldBy = (type: ts.Type, depth = 0): ts.Node[] =>
    unionConstituents(type).flatMap((part) => [
      ...declarationsOfType(part).filter(ts.isClassLike),
      ...(depth < 3 && isTypeReference(part)
        ? checker.getTypeArguments(part).flatMap((each) => heldBy(each, depth + 1))
        : []),
    ]);
  const passed = ast.findAll(source, ts.isExpression).flatMap((expression) => {
    const wanted = checker.getContextualType(expression);
    if (!wanted || classes.isAnyOrUnknown(wanted)) return [];
    const given = heldBy(checker.getTypeAtLocation(expression));
    if (given.length === 0 || isArgumentOfGeneric(expression, checker)) return given;
    const accepted = heldBy(wanted);
    return given.filter((each) => !accepted.includes(each));
  });
  return new Set(passed);
});

function isBuiltInContainer(node: ts.Node): boolean {
  return /^(?:Array|ReadonlyArray|Map|Set|Promise)\b/.test(ast.identifiersAndStrings(node));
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
