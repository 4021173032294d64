import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import { type Finding, fixOrSuggest, insertAt, type Repair, replace } from '../../eslint';

type Remedy = Pick<Finding<'addCall' | 'callOnThis'>, 'fix' | 'suggest'>;

/**
 * Offers the `added` call, unless the body already runs its parent on the wrong object, as in
 * `Base.prototype.init()`, `Base(name)` or `new Base(name);`. A constructor has no `key`.
 */
export function addOrCorrectCall(added: Repair | undefined, body: Body, key?: string): Remedy {
  const { cls, fn } = body;
  for (const { node } of ts.isConstructorDeclaration(fn) ? [] : analysis.effectsOf(body)) {
    const isCall = ts.isCallExpression(node);
    if (!isCall && !(ts.isNewExpression(node) && analysis.isDiscarded(node))) continue;
    const callee = isCall ? ast.asInvocation(node).callee : node.expression;
    const holder =
      key === undefined ? callee : ast.objectOf(ast.objectOf(callee, key), 'prototype');
    const named = holder && classes.classNamedBy(holder, cls.codebase);
    if (!named || !classes.ancestorsOf(cls).includes(named)) continue;
    if (!isCall || callee !== node.expression || ast.thisContainerOf(node) !== fn)
      return fixOrSuggest(added && { ...added, isSafe: false }, 'addCall');
    const { arguments: args } = node;
    const fix =
      ast.isAccess(callee) && ast.allowsSuper(node) && named === classes.parentOf(cls)
        ? [replace(callee.expression, 'super')]
        : [insertAt(callee.end, '.call'), insertAt(args.pos, args.length > 0 ? 'this, ' : 'this')];
    return { suggest: [{ messageId: 'callOnThis', fix }] };
  }
  return fixOrSuggest(added, 'addCall');
}
