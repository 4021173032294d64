import ts from 'typescript';
import type { Body } from '../../effects/bodies';
import { placeFor } from '../../fixes/call-place';
import { combine, type Edit, insertAt } from '../../fixes/edits';
import { removeFromList } from '../../fixes/members';
import { forwardingTo } from '../../fixes/parameters';
import { insertStatement } from '../../fixes/statements';
import { accessText } from '../../fixes/style';
import type { Member } from '../../hierarchy/model';
import type { SuperUse } from '../../super-calls/super-uses';
import { isCommented } from '../../syntax/comments';
import { statementOf, wrapped } from '../../syntax/expressions';
import { enclosingFunction, isAsync, statementsOf } from '../../syntax/functions';
import { isJavaScript } from '../../syntax/modifiers';
import { freeStandingStatementOf } from './call-order';
import type { CallSite } from './call-sites';
import type { DroppedArgument } from './dropped-arguments';
import type { OwnSuperCall } from './own-calls';

/** Makes a call of another inherited method call the member's own. */
export function callOwnName({ access }: SuperUse, member: Member): Edit[] {
  const start = ts.isPropertyAccessExpression(access)
    ? access.getSourceFile().text.lastIndexOf('.', access.name.getStart())
    : access.argumentExpression.pos - 1;
  return [{ start, end: access.end, text: accessText(member.nameNode) }];
}

/** Passes the dropped arguments in every call, and adds the parameters that this takes. */
export function forwardArguments(
  { position }: DroppedArgument,
  calls: OwnSuperCall[],
  member: Member,
  base: Member,
): Edit[] | undefined {
  const forwarding = member.fn && forwardingTo(base, member, member.fn);
  const spreadAt = forwarding?.args.findIndex((each) => each.startsWith('...')) ?? -1;
  if (!forwarding || (spreadAt < 0 && forwarding.args.length <= position)) return undefined;
  const edits = [...forwarding.edits];
  for (const { invocation } of calls) {
    const { call, args } = invocation;
    if (spreadAt >= 0 && spreadAt < args.length) return undefined;
    const last = call.arguments.at(-1);
    const added = forwarding.args.slice(args.length).join(', ');
    edits.push(insertAt(last?.end ?? call.arguments.pos, last ? `, ${added}` : added));
  }
  return combine(edits);
}

export function prefixCall(call: ts.Node, operator: 'await' | 'void'): Edit[] {
  return [insertAt(wrapped(call).getStart(), `${operator} `)];
}

/** Makes the override async, where its declared result allows that, and awaits the call. */
export function awaitInNewAsync(call: ts.Node, { fn }: Body): Edit[] | undefined {
  const allowsAsync = isJavaScript(fn) || (fn.type?.getText().startsWith('Promise<') ?? false);
  if (!allowsAsync || !ts.isMethodDeclaration(fn) || fn.asteriskToken || isAsync(fn)) {
    return undefined;
  }
  return enclosingFunction(call) === fn
    ? [insertAt(fn.name.getStart(), 'async '), ...prefixCall(call, 'await')]
    : undefined;
}

/** Returns the result of a call that ends the body. */
export function returnResult(call: ts.Node, { fn }: Body): Edit[] | undefined {
  const { parent } = wrapped(call);
  const statement = statementOf(ts.isAwaitExpression(parent) ? parent : call);
  return statement && statement === statementsOf(fn).at(-1) && !fn.type
    ? [insertAt(statement.getStart(), 'return ')]
    : undefined;
}

/** Moves the only call of the parent to the start or the end of the body. */
export function moveCall(run: CallSite, order: 'first' | 'last', body: Body): Edit[] | undefined {
  const statement = freeStandingStatementOf(run, body);
  const place = placeFor(order, body);
  if (!statement || !place?.isAsWanted || isCommented(statement)) return undefined;
  return combine([
    removeFromList(statement, statementsOf(body.fn)),
    insertStatement(place.block, place.index, statement.getText().replace(/;$/, '')),
  ]);
}
