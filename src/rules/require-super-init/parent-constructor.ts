import ts from 'typescript';
import {
  type Body,
  constructorBodyOf,
  runtimeChainOf,
  runtimeParentOf,
} from '../../effects/bodies';
import { mainLostEffect } from '../../effects/lost-work';
import { neverReturns } from '../../effects/throwing';
import { subjectOf } from '../../flow/conditions';
import type { Branch } from '../../flow/graph';
import { exitsWithout, immediateNodesOnAnyPath, isCaught } from '../../flow/paths';
import { classDefinedBy } from '../../hierarchy/evaluate';
import { parentExpressionOf } from '../../hierarchy/heritage';
import { implementationOf } from '../../hierarchy/implementations';
import type { ClassModel } from '../../hierarchy/model';
import { parentConstructorCalls } from '../../super-calls/super-uses';
import { isTyped } from '../../symbols/codebase';
import { isBinary, lastNameOf, unwrap, wrapped } from '../../syntax/expressions';
import { runsLater } from '../../syntax/functions';
import { isAmbient } from '../../syntax/modifiers';
import { contains, findAll } from '../../syntax/walk';
import { isThis } from '../../variables/aliases';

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

/** The parent in a function's link. `Child.prototype = new Parent()` has run it, for all instances. */
export function unconstructedParentOf(cls: ClassModel): ts.Expression | undefined {
  const link = parentExpressionOf(cls);
  return link && !ts.isNewExpression(wrapped(link).parent) ? unwrap(link) : undefined;
}

/** What a constructor function misses by not running the function that it is linked to. */
export function lostParentWork(body: Body): ts.Node | undefined {
  const inherited = linkedConstructorOf(body.cls);
  if (!inherited) return undefined;
  const ignores = (branch: Branch): boolean => isForCallWithoutNew(branch, body.cls);
  const reached = new Set(immediateNodesOnAnyPath(inherited.code, { ignores }));
  return mainLostEffect(inherited, body, ({ node }) => reached.has(node))?.node;
}

/** The side of `this instanceof Parent` that `Parent.call(this)` never takes. */
function isForCallWithoutNew({ test, outcome }: Branch, cls: ClassModel): boolean {
  if (ts.isSwitchStatement(test)) return false;
  const { subject, whenSet } = subjectOf(test);
  if (!isBinary(subject, ts.SyntaxKind.InstanceOfKeyword) || !isThis(subject.left)) return false;
  const name = lastNameOf(subject.right);
  return outcome !== whenSet && [...runtimeChainOf(cls)].some((link) => link.name === name);
}

export function linkedConstructorOf(cls: ClassModel): Body | undefined {
  const link = unconstructedParentOf(cls);
  const parent = link && parentFunctionOf(cls, link);
  return parent && !ts.isClassLike(parent.declaration) ? constructorBodyOf(parent) : undefined;
}

/** Typings may describe a constructor function by a variable and an interface, which are no class. */
function parentFunctionOf(cls: ClassModel, link: ts.Expression): ClassModel | undefined {
  const { codebase } = cls;
  const parent = runtimeParentOf(cls);
  if (parent && !isAmbient(parent.declaration)) return parent;
  const found = isTyped(codebase) ? implementationOf(link, codebase) : undefined;
  return found && classDefinedBy(found.node, found.codebase);
}
