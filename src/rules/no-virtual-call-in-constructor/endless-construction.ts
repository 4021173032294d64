import ts from 'typescript';
import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Codebase } from '../../classes';
import type { Finding } from '../../eslint';

/** Each `new Subclass()` in a base that constructing the subclass always reaches again. */
export function endlessConstructionsIn(
  source: ts.SourceFile,
  codebase: Codebase,
): Finding<'endless'>[] {
  return ast.getFileIndex(source).constructions.flatMap((node) => {
    // What a callback builds is built later, and what a condition guards may never be.
    const fn = ast.enclosingFunction(node);
    const isInCallback = fn && ts.isExpression(fn) && !ts.isPropertyDeclaration(fn.parent);
    if (isInCallback || analysis.conditionsAround(node).length > 0 || analysis.isCaught(node))
      return [];
    const self = classes.thisAt(node, codebase);
    const subclass =
      self && !self.isStatic ? classes.classNamedBy(node.expression, codebase) : undefined;
    const parent = subclass && classes.parentOf(subclass);
    if (!self || !parent || !classes.isOrExtends(parent, self.cls)) return [];
    const frame = analysis
      .inheritedConstructionOf(subclass)
      .frames.find(({ code }) => analysis.immediateNodesOf(code).includes(node));
    const data = frame && {
      subclass: subclass.name,
      trail: analysis.describeCallPath(frame, subclass),
    };
    return data ? { node: node.expression, messageId: 'endless', data } : [];
  });
}
