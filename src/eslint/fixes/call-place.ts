import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body } from '../../analysis';
import * as ast from '../../ast';

interface Insertion {
  block: ts.Block;
  index: number;
  /** False where a guard or a `return` keeps the call from the place that was asked for. */
  isAsWanted: boolean;
}

/** `if (!(this instanceof A)) return new A();`, before which `this` may not be an instance. */
function isNewGuard(statement: ts.Statement): boolean {
  return (
    ts.isIfStatement(statement) &&
    ast
      .findAll(statement.expression, ts.isExpression)
      .some(
        (each) =>
          ts.isMetaProperty(each) ||
          (ast.isBinary(each, ts.SyntaxKind.InstanceOfKeyword) && ast.isThis(each.left)),
      ) &&
    ts.isBlock(statement.parent) &&
    !ts.isClassElement(statement.parent.parent)
  );
}

/** The start or the end of the body, inside any "already done" guard. */
export function placeFor(wanted: 'first' | 'last', body: Body): Insertion | undefined {
  const guards = analysis.doneGuardsOf(body);
  const lastGuard = guards.at(-1);
  const wrapped = lastGuard?.wrapsBody ? lastGuard.statement.thenStatement : undefined;
  const block = wrapped && ts.isBlock(wrapped) ? wrapped : body.fn.body;
  if (!ts.isBlock(block)) return undefined;
  const { statements } = block;
  const earlyGuard =
    guards.findLast(({ wrapsBody }) => !wrapsBody)?.statement ?? statements.find(isNewGuard);
  const afterDirectives = statements.findIndex(
    (each) => !ts.isExpressionStatement(each) || !ts.isStringLiteral(each.expression),
  );
  const first = Math.max(
    earlyGuard ? statements.indexOf(earlyGuard) + 1 : 0,
    afterDirectives < 0 ? statements.length : afterDirectives,
  );
  const isInsideGuard = !wrapped || wrapped === block;
  if (wanted === 'first') return { block, index: first, isAsWanted: isInsideGuard };
  const [exit, ...otherExits] = ast
    .returnsOf(body.fn)
    .filter(
      (each) =>
        !guards.some(({ statement, wrapsBody }) => !wrapsBody && ast.contains(statement, each)),
    );
  if (!exit) return { block, index: statements.length, isAsWanted: isInsideGuard };
  if (otherExits.length > 0 || exit !== statements.at(-1))
    return { block, index: first, isAsWanted: false };
  return { block, index: statements.length - 1, isAsWanted: !exit.expression };
}
