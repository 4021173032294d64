import ts from 'typescript';
import type { Body } from '../../effects/bodies';
import { isEffect } from '../../effects/summary';
import { placeFor } from '../../fixes/call-place';
import { combine, type Edit } from '../../fixes/edits';
import { removeFromList } from '../../fixes/members';
import { insertStatement } from '../../fixes/statements';
import { workBeside } from '../../super-calls/call-order';
import type { CallSite } from '../../super-calls/call-sites';
import { isCommented } from '../../syntax/comments';
import { isAssignment, isIncrement, lastNameOf, targetOf } from '../../syntax/expressions';
import { runsLater, statementsOf } from '../../syntax/functions';
import { contains, findAll } from '../../syntax/walk';
import { isDeclaredIn } from '../../variables/declared-names';

/** Moves the only call of the parent to the start or the end of the body. */
export function moveCall(run: CallSite, order: 'first' | 'last', body: Body): Edit[] | undefined {
  const statement = freeStandingStatementOf(run, body);
  const place = placeFor(order, body);
  if (!statement || !place?.isAsWanted || isCommented(statement)) return undefined;
  const { statements } = place.block;
  const [from, isFirst] = [statements.indexOf(statement), order === 'first'];
  const changesArguments = (other: ts.Node): boolean => writesAnyOf(other, statement);
  // The call stays behind whatever prepares its arguments.
  const index = isFirst
    ? Math.max(place.index, statements.slice(0, from).findLastIndex(changesArguments) + 1)
    : place.index;
  const work = workBeside([run], body);
  const isBlocked = isFirst
    ? statements.slice(place.index, index).some((each) => work.some((node) => contains(each, node)))
    : statements.slice(from + 1, index).some(changesArguments);
  if (isBlocked) return undefined;
  return combine([
    removeFromList(statement, statementsOf(body.fn)),
    insertStatement(place.block, index, statement.getText().replace(/;$/, '')),
  ]);
}

/** Whether some code assigns a variable or a property that a statement reads. */
function writesAnyOf(code: ts.Node, statement: ts.Statement): boolean {
  const read = new Set(findAll(statement, ts.isIdentifier).map(({ text }) => text));
  return findAll(code, isEffect, runsLater).some(
    (effect) =>
      (isAssignment(effect) || isIncrement(effect)) && read.has(lastNameOf(targetOf(effect)) ?? ''),
  );
}

/** The statement of the body that makes a run, if it depends on nothing declared there. */
function freeStandingStatementOf({ node }: CallSite, body: Body): ts.Statement | undefined {
  const statement = statementsOf(body.fn).find((each) => contains(each, node));
  const usesLocal = findAll(node, ts.isIdentifier).some((name) => isDeclaredIn(body.code, name));
  return statement && ts.isExpressionStatement(statement) && !usesLocal ? statement : undefined;
}
