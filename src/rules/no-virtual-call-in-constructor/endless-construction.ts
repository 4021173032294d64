import ts from 'typescript';
import { inheritedConstructionOf, trailOf } from '../../construction/construction-order';
import { conditionsAround } from '../../flow/conditions';
import { immediateNodesOf, isCaught } from '../../flow/paths';
import { isOrExtends, parentOf } from '../../hierarchy/ancestors';
import { classNamedBy } from '../../hierarchy/evaluate';
import type { Finding } from '../../linting/linted-file';
import { thisAt } from '../../members/receivers';
import type { Codebase } from '../../symbols/codebase';
import { indexOf } from '../../syntax/file-index';
import { enclosingFunction } from '../../syntax/functions';

/** Where a class builds a subclass, whose construction always gets to the same place again. */
export function endlessConstructionsIn(
  source: ts.SourceFile,
  codebase: Codebase,
): Finding<'endless'>[] {
  return indexOf(source).constructions.flatMap((node) => {
    // What a callback builds is built later, and what a condition guards may never be.
    const fn = enclosingFunction(node);
    const isInCallback = fn && ts.isExpression(fn) && !ts.isPropertyDeclaration(fn.parent);
    if (isInCallback || conditionsAround(node).length > 0 || isCaught(node)) return [];
    const self = thisAt(node, codebase);
    const subclass = self && !self.isStatic ? classNamedBy(node.expression, codebase) : undefined;
    const parent = subclass && parentOf(subclass);
    if (!self || !parent || !isOrExtends(parent, self.cls)) return [];
    const frame = inheritedConstructionOf(subclass).frames.find(({ code }) =>
      immediateNodesOf(code).includes(node),
    );
    const data = frame && { subclass: subclass.name, trail: trailOf(frame, subclass) };
    return data ? { node: node.expression, messageId: 'endless', data } : [];
  });
}
