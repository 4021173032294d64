import type ts from 'typescript';
import { type Body, constructorBodyOf, runtimeParentOf } from '../effects/bodies';
import { chainOf, hasExactParent, parentOf } from '../hierarchy/ancestors';
import { parentExpressionOf } from '../hierarchy/heritage';
import type { ClassModel } from '../hierarchy/model';
import { type TypedParameter, typedParametersOf } from '../members/signatures';
import { constructorOf, extendsClauseOf } from '../syntax/classes';
import { isOptional, parameterName, parametersOf, usesArguments } from '../syntax/functions';
import { isAmbient, isJavaScript } from '../syntax/modifiers';

export type ParentParameter = Pick<TypedParameter, 'isOptional' | 'isRest' | 'name'> & {
  type?: ts.Type;
};

/** The parameters of each way to call a class's parent. None where the parent is unknown. */
export function parentParametersOf(cls: ClassModel): ParentParameter[][] {
  const { checker } = cls.codebase;
  for (const link of chainOf(cls)) {
    const constructor = link === cls ? undefined : constructorOf(link.declaration);
    if (constructor && isJavaScript(constructor)) {
      const wanted = parametersOf(constructor).map((parameter) => ({
        name: parameterName(parameter) ?? 'options',
        isOptional: isOptional(parameter),
        isRest: !!parameter.dotDotDotToken,
      }));
      const takesAny = usesArguments(constructor)
        ? [{ name: 'args', isOptional: true, isRest: true }]
        : [];
      return [[...wanted, ...takesAny]];
    }
    if (constructor ?? (!hasExactParent(link) || !isJavaScript(link.declaration))) break;
    if (!parentOf(link)) return [[]];
  }
  const expression = extendsClauseOf(cls.declaration)?.expression ?? parentExpressionOf(cls);
  if (!checker || !expression) return [];
  const signatures = checker.getTypeAtLocation(expression).getConstructSignatures();
  return signatures.map((signature) => typedParametersOf(signature, checker));
}

/** The constructor that `super(…)` runs, where its code is in sight. */
export function inheritedConstructorOf(cls: ClassModel): Body | 'none' | undefined {
  for (let link = cls; hasExactParent(link);) {
    const parent = runtimeParentOf(link);
    if (!parent) return 'none';
    if (isAmbient(parent.declaration) || parent.type) return undefined;
    const body = constructorBodyOf(parent);
    if (body) return body;
    link = parent;
  }
  return undefined;
}
