import ts from 'typescript';
import { type Body, constructorBodyOf, runningParentOf } from '../../effects/bodies';
import { firstLostEffect } from '../../effects/effects';
import { parentExpressionOf } from '../../hierarchy/ancestors';
import type { ClassModel } from '../../hierarchy/model';
import { isNullish, unwrap } from '../../syntax/expressions';

/** Whether the language demands `super()` of a class's constructor. */
export function needsSuperCall(cls: ClassModel): boolean {
  const expression = parentExpressionOf(cls);
  return ts.isClassLike(cls.declaration) && !!expression && !isNullish(expression);
}

/** What a constructor function misses by not running the function that it is linked to. */
export function lostParentWork(body: Body): ts.Node | undefined {
  const parent = runningParentOf(body.cls);
  const link = parentExpressionOf(body.cls);
  // `Child.prototype = new Parent()` has run the parent once, for all instances.
  if (!parent || !link || ts.isNewExpression(unwrap(link).parent)) return undefined;
  const inherited = ts.isClassLike(parent.declaration) ? undefined : constructorBodyOf(parent);
  return inherited && firstLostEffect(inherited, body)?.node;
}
