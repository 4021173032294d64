import ts from 'typescript';
import { inheritedConstructionOf, trailOf } from '../../construction/construction-order';
import { immediateNodesOf, isCaught } from '../../flow/paths';
import { isOrExtends, parentOf } from '../../hierarchy/ancestors';
import { classNamedBy } from '../../hierarchy/evaluate';
import type { ClassModel } from '../../hierarchy/model';
import { classOf } from '../../hierarchy/scopes';
import type { Codebase } from '../../symbols/codebase';
import { classesIn } from '../../syntax/classes';
import { indexOf } from '../../syntax/file-index';
import { enclosingFunction, thisContainerOf } from '../../syntax/functions';
import { isStaticElement } from '../../syntax/modifiers';

export interface EndlessConstruction {
  node: ts.NewExpression;
  subclass: ClassModel;
  trail: string;
}

/** Where a class builds a subclass, whose construction always gets to the same place again. */
export function endlessConstructionsIn(
  source: ts.SourceFile,
  codebase: Codebase,
): EndlessConstruction[] {
  if (classesIn(source).length === 0) return [];
  return indexOf(source).constructions.flatMap((node) => {
    const container = thisContainerOf(node);
    const holder = container?.parent;
    if (!holder || !ts.isClassLike(holder) || isStaticElement(container)) return [];
    // What a callback builds is built later.
    const fn = enclosingFunction(node);
    if (fn && fn !== container && fn.parent !== container) return [];

    const subclass = classNamedBy(node.expression, codebase);
    const parent = subclass && parentOf(subclass);
    if (!parent || !isOrExtends(parent, classOf(holder, codebase))) return [];
    const frame = inheritedConstructionOf(subclass).frames.find(({ code }) =>
      immediateNodesOf(code).includes(node),
    );
    return frame && !isCaught(node) ? { node, subclass, trail: trailOf(frame) } : [];
  });
}
