// Uses of a class and its instances that a wrapper could not serve.

import { isTypeReference, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { bodiesOfClass } from '../../effects/bodies';
import { superUsesOf } from '../../effects/summary';
import { isOrExtends, parentOf } from '../../hierarchy/ancestors';
import type { ClassModel, Member } from '../../hierarchy/model';
import { classOf } from '../../hierarchy/scopes';
import { allMembersOf } from '../../members/members';
import type { TypedCodebase } from '../../symbols/codebase';
import { isAnyOrUnknown } from '../../symbols/type-kinds';
import { classesIn } from '../../syntax/classes';
import { isSuper } from '../../syntax/expressions';
import { findAll } from '../../syntax/walk';
import { mentionsClass, ownFilesOf } from '../../uses/class-uses';
import { wordingOf } from '../../variables/same-code';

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
  return ownFilesOf(cls.codebase).some(
    (each) => each !== declaration.getSourceFile() && mentionsClass(each, cls),
  );
}

/** A wrapper forwards through accessors, which a spread, `for…in` or a callee such as `JSON.stringify` skips. */
export function isReadAsData(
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

export function isUsedAsSubtype(
  { cls, declaration }: WrapperPlan,
  codebase: TypedCodebase,
): boolean {
  const { checker } = codebase;
  const source = declaration.getSourceFile();
  const isExtended = classesIn(source).some(
    (node) => node !== declaration && isOrExtends(classOf(node, codebase), cls),
  );
  const borrowsFromParent = bodiesOfClass(cls)
    .flatMap(superUsesOf)
    .some(({ access }) => !isSuper(access.expression));
  if (isExtended || borrowsFromParent) return true;
  const holdsClass = (type: ts.Type, depth = 0): boolean =>
    unionConstituents(type).some(
      (part) =>
        !!part.getSymbol()?.declarations?.some((each) => each === declaration) ||
        (depth < 3 &&
          isTypeReference(part) &&
          checker.getTypeArguments(part).some((each) => holdsClass(each, depth + 1))),
    );
  const isTypeArgument = (node: ts.Node): node is ts.TypeReferenceNode =>
    ts.isTypeReferenceNode(node) &&
    wordingOf(node.typeName) === cls.name &&
    'typeArguments' in node.parent &&
    !isBuiltInContainer(node.parent);
  if (findAll(source, isTypeArgument).length > 0) return true;
  return findAll(source, ts.isExpression).some((expression) => {
    const wanted = checker.getContextualType(expression);
    if (!wanted || isAnyOrUnknown(wanted)) return false;
    if (!holdsClass(checker.getTypeAtLocation(expression))) return false;
    return !holdsClass(wanted) || isArgumentOfGeneric(expression, checker);
  });
}

function isBuiltInContainer(node: ts.Node): boolean {
  return /^(?:Array|ReadonlyArray|Map|Set|Promise)\b/.test(wordingOf(node));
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
