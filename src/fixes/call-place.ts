import ts from 'typescript';
import type { Body } from '../effects/bodies';
import { doneGuardsOf } from '../super-calls/done-state';
import { isBinary } from '../syntax/expressions';
import { returnsOf } from '../syntax/functions';
import { contains, findAll } from '../syntax/walk';
import { isThis } from '../variables/aliases';

interface Insertion {
  block: ts.Block;
  index: number;
  isAsWanted: boolean;
}

/** `if (!(this instanceof A)) return new A();`, before which `this` may be no instance. */
function demandsNew(statement: ts.Statement): boolean {
  return (
    ts.isIfStatement(statement) &&
    findAll(statement.expression, ts.isExpression).some(
      (each) =>
        ts.isMetaProperty(each) ||
        (isBinary(each, ts.SyntaxKind.InstanceOfKeyword) && isThis(each.left)),
    ) &&
    ts.isBlock(statement.parent) &&
    !ts.isClassElement(statement.parent.parent)
  );
}

/** The start or the end of the body, inside any "already done" guard. */
export function placeFor(wanted: 'first' | 'last', body: Body): Insertion | undefined {
  const guards = doneGuardsOf(body);
  const lastGuard = guards.at(-1);
  const wrapped = lastGuard?.wrapsBody ? lastGuard.statement.thenStatement : undefined;
  const block = wrapped && ts.isBlock(wrapped) ? wrapped : body.fn.body;
  if (!ts.isBlock(block)) return undefined;
  const { statements } = block;
  const earlyGuard =
    guards.findLast(({ wrapsBody }) => !wrapsBody)?.statement ?? statements.find(demandsNew);
  const afterDirectives = statements.findIndex(
    (each) => !ts.isExpressionStatement(each) || !ts.isStringLiteral(each.expression),
  );
  const first = Math.max(
    earlyGuard ? statements.indexOf(earlyGuard) + 1 : 0,
    afterDirectives < 0 ? statements.length : afterDirectives,
  );
  const isInsideGuard = !wrapped || wrapped === block;
  if (wanted === 'first') return { block, index: first, isAsWanted: isInsideGuard };
  const [exit, ...otherExits] = returnsOf(body.fn).filter(
    (each) => !guards.some(({ statement, wrapsBody }) => !wrapsBody && contains(statement, each)),
  );
  if (!exit) return { block, index: statements.length, isAsWanted: isInsideGuard };
  if (otherExits.length > 0 || exit !== statements.at(-1))
    return { block, index: first, isAsWanted: false };
  return { block, index: statements.length - 1, isAsWanted: !exit.expression };
}
