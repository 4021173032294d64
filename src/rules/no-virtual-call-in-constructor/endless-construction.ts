import ts from 'typescript';
import { followConstruction, inheritedFramesOf } from '../../construction/construction-order';
import { immediateNodes } from '../../flow/unconditional';
import { isOrExtends, parentOf } from '../../hierarchy/ancestors';
import { classNamedBy } from '../../hierarchy/evaluate';
import type { ClassModel, Codebase } from '../../hierarchy/model';
import { classOf } from '../../hierarchy/scopes';
import { classesIn } from '../../syntax/classes';
import { lastNameOf } from '../../syntax/expressions';
import { mayBeExtended } from '../../syntax/extended-names';
import { indexOf } from '../../syntax/file-index';
import { enclosingFunction, thisContainerOf } from '../../syntax/functions';
import { isStaticElement } from '../../syntax/modifiers';

export interface EndlessConstruction {
  node: ts.NewExpression;
  subclass: ClassModel;
  trail: string[];
}

/** Where a class builds a subclass, whose construction always gets to the same place again. */
export function endlessConstructionsIn(
  source: ts.SourceFile,
  codebase: Codebase,
): EndlessConstruction[] {
  if (classesIn(source).length === 0) return [];
  return indexOf(source).constructions.flatMap((node) => {
    // Most of what is built is a `Map`, an `Error` or the like.
    const isGlobal = (lastNameOf(node.expression) ?? '') in globalThis;
    const container = isGlobal ? undefined : thisContainerOf(node);
    const holder = container?.parent;
    if (!holder || !ts.isClassLike(holder) || isStaticElement(container)) return [];
    // What a callback builds is built later.
    const fn = enclosingFunction(node);
    if (fn && fn !== container && fn.parent !== container) return [];
    if (!mayBeExtended(holder, codebase.program)) return [];
    const subclass = classNamedBy(node.expression, codebase);
    const parent = subclass && parentOf(subclass);
    if (!parent || !isOrExtends(parent, classOf(holder, codebase))) return [];
    const found: EndlessConstruction[] = [];
    followConstruction(subclass, inheritedFramesOf(subclass), {
      onFrame({ code, trail }) {
        if ([...immediateNodes(code)].includes(node)) found.push({ node, subclass, trail });
      },
    });
    return found;
  });
}
