import ts from 'typescript';
import { type Body, bodyOf } from '../../effects/bodies';
import { effectsOf, summaryOf } from '../../effects/summary';
import { mayNeverSettle } from '../../effects/waiting';
import { type Edit, insertAt, type Repair } from '../../fixes/edits';
import { canFollow } from '../../flow/paths';
import { withAwait } from '../../flow/value-uses';
import type { Member } from '../../hierarchy/model';
import { signaturesOf } from '../../members/member-traits';
import { overlapsWith } from '../../super-calls/overlaps';
import { pauses, statementOf, wrapped } from '../../syntax/expressions';
import {
  enclosingFunction,
  findInFunction,
  isAsync,
  returnedExpressions,
  returnsOf,
  statementsOf,
} from '../../syntax/functions';
import { isJavaScript } from '../../syntax/modifiers';
import { isSameCode, wordingOf } from '../../variables/same-code';
import { isExplained } from './overrides';

export function prefixCall(call: ts.Node, operator: 'await' | 'void' | 'yield*'): Edit[] {
  return [insertAt(wrapped(call).getStart(), `${operator} `)];
}

/** Awaits a call, as an autofix where the delay changes nothing else, no `try` sees it fail, and it ends. */
export function awaitCall(call: ts.Node, base: Member, body: Body): Repair | undefined {
  const fn = enclosingFunction(call);
  if (!fn || !isAsync(fn)) {
    const edits = awaitInNewAsync(call, body);
    return edits && { edits, isSafe: false };
  }
  const inherited = bodyOf(base);
  const mayHang = !!inherited && mayNeverSettle(inherited);
  // Callers cannot count on an override that awaits anyway to be done at once.
  const mayWait =
    isLastStep(call, body) ||
    (awaitsAfter(call, body) && !!inherited && !overlapsWith(inherited, body, base.key));
  const isSafe =
    fn === body.fn &&
    !findInFunction(call, ts.isTryStatement) &&
    !isExplained(call) &&
    !mayHang &&
    mayWait;
  return { edits: prefixCall(call, 'await'), isSafe };
}

/** An override that goes on to await other things races its own base, whoever calls it. */
export function awaitsAfter(call: ts.Node, body: Body): boolean {
  return summaryOf(body).interruptions.some(
    (each) => pauses(each) && canFollow(body.code, call, each),
  );
}

/** Whether a function does nothing more after a call. */
function isLastStep(call: ts.Node, body: Body): boolean {
  const later = [
    ...effectsOf(body).map(({ node }) => node),
    ...summaryOf(body).interruptions,
    ...returnedExpressions(body.fn),
  ];
  return !later.some((node) => canFollow(body.code, call, node));
}

/** Makes the override async, where its declared result allows that, and awaits the call. */
function awaitInNewAsync(call: ts.Node, { fn }: Body): Edit[] | undefined {
  const allowsAsync =
    isJavaScript(fn) ||
    (!!fn.type && ts.isTypeReferenceNode(fn.type) && wordingOf(fn.type.typeName) === 'Promise');
  if (!allowsAsync || !ts.isMethodDeclaration(fn) || fn.asteriskToken || isAsync(fn)) {
    return undefined;
  }
  return enclosingFunction(call) === fn
    ? [insertAt(fn.name.getStart(), 'async '), ...prefixCall(call, 'await')]
    : undefined;
}

/** Returns the value of an expression that ends the body, where the declared result allows it. */
export function returnResult(expression: ts.Node, { fn }: Body, base: Member): Repair | undefined {
  const statement = statementOf(withAwait(expression));
  const isAllowed =
    !fn.type ||
    ts.isGetAccessor(fn) ||
    /^(?:Promise<)?(?:any|unknown)>?$/.test(fn.type.getText()) ||
    isSameCode(fn.type, signaturesOf(base)[0]?.type);
  if (!statement || statement !== statementsOf(fn).at(-1) || !isAllowed) return undefined;
  return {
    edits: [insertAt(statement.getStart(), 'return ')],
    isSafe: !isExplained(expression) && returnsOf(fn).length === 0,
  };
}

/** Hands on what the inherited generator yields. */
export function delegateTo(call: ts.Node, body: Body, base: Member): Edit[] | undefined {
  if (enclosingFunction(call) !== body.fn || withAwait(call) !== call) return undefined;
  if (!body.fn.asteriskToken) return returnResult(call, body, base)?.edits;
  return statementOf(call) && prefixCall(call, 'yield*');
}
