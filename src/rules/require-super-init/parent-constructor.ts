import ts from 'typescript';
import { type Body, constructorBodyOf, runtimeParentOf } from '../../effects/bodies';
import { mainLostEffect } from '../../effects/lost-work';
import { neverReturns } from '../../effects/throwing';
import { exitsWithout, isCaught } from '../../flow/paths';
import { parentExpressionOf } from '../../hierarchy/heritage';
import { parentConstructorCalls } from '../../super-calls/super-uses';
import { unwrap } from '../../syntax/expressions';
import { runsLater } from '../../syntax/functions';
import { contains, findAll } from '../../syntax/walk';

/** Whether a `catch` lets a constructor go on after `super()` has thrown, with no `this`. */
export function swallowsSuperFailure(body: Body): boolean {
  const calls = ts.isConstructorDeclaration(body.fn) ? parentConstructorCalls(body) : [];
  return (
    calls.some(isCaught) &&
    findAll(body.code, ts.isTryStatement, runsLater).some(
      ({ tryBlock, catchClause }) =>
        catchClause &&
        calls.every((call) => contains(tryBlock, call)) &&
        exitsWithout(catchClause.block, [], {
          neverReturns: (call) => neverReturns(call, body),
        }).has('end'),
    )
  );
}

/** What a constructor function misses by not running the function that it is linked to. */
export function lostParentWork(body: Body): ts.Node | undefined {
  const parent = runtimeParentOf(body.cls);
  const link = parentExpressionOf(body.cls);
  // `Child.prototype = new Parent()` has run the parent once, for all instances.
  if (!parent || !link || ts.isNewExpression(unwrap(link).parent)) return undefined;
  const inherited = ts.isClassLike(parent.declaration) ? undefined : constructorBodyOf(parent);
  return inherited && mainLostEffect(inherited, body)?.node;
}
