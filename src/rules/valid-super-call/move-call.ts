import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body, CallSite } from '../../analysis';
import * as ast from '../../ast';
import { combine, type Edit, insertStatement, placeFor, removeFromList } from '../../eslint';

/** Moves the only call of the parent to the start or the end of the body. */
export function moveCall(site: CallSite, order: 'first' | 'last', body: Body): Edit[] | undefined {
  const statement = movableStatementOf(site, body);
  const place = placeFor(order, body);
  if (!statement || !place?.isAsWanted || ast.isCommented(statement)) return undefined;
  const { statements } = place.block;
  const [from, isFirst] = [statements.indexOf(statement), order === 'first'];
  const changesArguments = (other: ts.Node): boolean => writesAnyOf(other, statement);
  // The call stays behind whatever prepares its arguments.
  const index = isFirst
    ? Math.max(place.index, statements.slice(0, from).findLastIndex(changesArguments) + 1)
    : place.index;
  const work = analysis.workAroundCall([site], body);
  const isBlocked = isFirst
    ? statements
        .slice(place.index, index)
        .some((each) => work.some((node) => ast.contains(each, node)))
    : statements.slice(from + 1, index).some(changesArguments);
  if (isBlocked) return undefined;
  return combine([
    removeFromList(statement, ast.statementsOf(body.fn)),
    insertStatement(place.block, index, statement.getText().replace(/;$/, '')),
  ]);
}

/** Whether some code assigns a variable or a property that a statement reads. */
function writesAnyOf(code: ts.Node, statement: ts.Statement): boolean {
  const read = new Set(ast.findAll(statement, ts.isIdentifier).map(({ text }) => text));
  return ast
    .findAll(code, analysis.isEffect, ast.isDeferredCode)
    .some(
      (effect) =>
        (ast.isAssignment(effect) || ast.isIncrement(effect)) &&
        read.has(ast.lastNameOf(ast.targetOf(effect)) ?? ''),
    );
}

/** The top-level statement that makes the call, if it depends on nothing declared there. */
function movableStatementOf({ node }: CallSite, body: Body): ts.Statement | undefined {
  const statement = ast.statementsOf(body.fn).find((each) => ast.contains(each, node));
  const usesLocal = ast
    .findAll(node, ts.isIdentifier)
    .some((name) => ast.isDeclaredIn(body.code, name));
  return statement && ts.isExpressionStatement(statement) && !usesLocal ? statement : undefined;
}
