import type ts from 'typescript';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { ClassModel, TypedParameter } from '../../classes';
import { type Body, constructorBodyOf, runtimeParentOf } from '../effects/bodies';

export type ParentParameter = Pick<TypedParameter, 'isOptional' | 'isRest' | 'name'> & {
  type?: ts.Type;
};

/** The parameters of each way to call a class's parent. None where the parent is unknown. */
export function parentParametersOf(cls: ClassModel): ParentParameter[][] {
  const { checker } = cls.codebase;
  for (const link of classes.chainOf(cls)) {
    const constructor = link === cls ? undefined : ast.constructorOf(link.declaration);
    if (constructor && ast.isJavaScript(constructor)) {
      const wanted = ast.parametersOf(constructor).map((parameter) => ({
        name: ast.parameterName(parameter) ?? 'options',
        isOptional: ast.isOptional(parameter),
        isRest: !!parameter.dotDotDotToken,
      }));
      const takesAny = ast.usesArguments(constructor)
        ? [{ name: 'args', isOptional: true, isRest: true }]
        : [];
      return [[...wanted, ...takesAny]];
    }
    if (constructor ?? (!classes.hasExactParent(link) || !ast.isJavaScript(link.declaration)))
      break;
    if (!classes.parentOf(link)) return [[]];
  }
  const expression =
    ast.extendsClauseOf(cls.declaration)?.expression ?? classes.parentExpressionOf(cls);
  if (!checker || !expression) return [];
  const signatures = checker.getTypeAtLocation(expression).getConstructSignatures();
  return signatures.map((signature) => classes.typedParametersOf(signature, checker));
}

/** Whether a constructor may pass its parameter on as the parent's. It may where types are unknown. */
export function fitsParentParameter(
  own: ts.ParameterDeclaration,
  { type, isOptional }: ParentParameter,
  { codebase: { checker } }: ClassModel,
): boolean {
  return (
    ast.isJavaScript(own) ||
    !checker ||
    !type ||
    classes.fitsParameter(own, type, checker, isOptional)
  );
}

/** The constructor that `super(…)` runs, if its code is known. */
export function inheritedConstructorOf(cls: ClassModel): Body | 'none' | undefined {
  for (let link = cls; classes.hasExactParent(link);) {
    const parent = runtimeParentOf(link);
    if (!parent) return 'none';
    if (ast.isAmbient(parent.declaration) || parent.type) return undefined;
    const body = constructorBodyOf(parent);
    if (body) return body;
    link = parent;
  }
  return undefined;
}
