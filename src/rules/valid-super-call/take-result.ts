import ts from 'typescript';
import * as analysis from '../../analysis';
import type { Body } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import { type Edit, insertAt, type Repair } from '../../eslint';
import { isExplained } from './overrides';

export function prefixCall(call: ts.Node, operator: 'await' | 'void' | 'yield*'): Edit[] {
  return [insertAt(ast.outermostWrapper(call).getStart(), `${operator} `)];
}

/** Awaits a call, as an autofix if the delay is harmless, it is in no `try`, and it cannot hang. */
export function awaitCall(call: ts.Node, base: Member, body: Body): Repair | undefined {
  const fn = ast.enclosingFunction(call);
  if (!fn || !ast.isAsync(fn)) {
    const edits = awaitInNewAsync(call, body);
    return edits && { edits, isSafe: false };
  }
  const inherited = analysis.bodyOf(base);
  const mayHang = !!inherited && analysis.mayNeverSettle(inherited);
  // An override that already awaits does not finish synchronously anyway.
  const mayWait =
    isLastStep(call, body) ||
    (awaitsAfter(call, body) && !!inherited && !analysis.overlapsWith(inherited, body, base.key));
  const isSafe =
    fn === body.fn &&
    !ast.findInFunction(call, ts.isTryStatement) &&
    !isExplained(call) &&
    !mayHang &&
    mayWait;
  return { edits: prefixCall(call, 'await'), isSafe };
}

/** An override that goes on to await other things races its own base, whoever calls it. */
export function awaitsAfter(call: ts.Node, body: Body): boolean {
  return analysis
    .summaryOf(body)
    .interruptions.some(
      (each) => ast.isAwaiting(each) && analysis.canFollow(body.code, call, each),
    );
}

/** Whether a function does nothing more after a call. */
function isLastStep(call: ts.Node, body: Body): boolean {
  const later = [
    ...analysis.effectsOf(body).map(({ node }) => node),
    ...analysis.summaryOf(body).interruptions,
    ...ast.returnedExpressions(body.fn),
  ];
  return !later.some((node) => analysis.canFollow(body.code, call, node));
}

/** Makes the override async, where its declared result allows that, and awaits the call. */
function awaitInNewAsync(call: ts.Node, { fn }: Body): Edit[] | undefined {
  const allowsAsync =
    ast.isJavaScript(fn) ||
    (!!fn.type &&
      ts.isTypeReferenceNode(fn.type) &&
      ast.identifiersAndStrings(fn.type.typeName) === 'Promise');
  if (!allowsAsync || !ts.isMethodDeclaration(fn) || fn.asteriskToken) return undefined;
  return ast.enclosingFunction(call) === fn
    ? [insertAt(fn.name.getStart(), 'async '), ...prefixCall(call, 'await')]
    : undefined;
}

/** Whether an expression, awaited or not, is the last statement of a body. */
export function endsBody(expression: ts.Node, { fn }: Body): boolean {
  const statement = ast.statementOf(analysis.withAwait(expression));
  return !!statement && statement === ast.statementsOf(fn).at(-1);
}

/** Returns the value of an expression that ends the body, where the declared result allows it. */
export function returnResult(expression: ts.Node, body: Body, base: Member): Repair | undefined {
  const { fn } = body;
  const statement = ast.statementOf(analysis.withAwait(expression));
  const isAllowed =
    !fn.type ||
    ts.isGetAccessor(fn) ||
    /^(?:Promise<)?(?:any|unknown)>?$/.test(fn.type.getText()) ||
    ast.isSameCode(fn.type, classes.signaturesOf(base)[0]?.type);
  if (!statement || !endsBody(expression, body) || !isAllowed) return undefined;
  return {
    edits: [insertAt(statement.getStart(), 'return ')],
    isSafe: !isExplained(expression) && ast.returnsOf(fn).length === 0,
  };
}

/** Delegates to the inherited generator. */
export function delegateTo(call: ts.Node, body: Body, base: Member): Edit[] | undefined {
  if (ast.enclosingFunction(call) !== body.fn || analysis.withAwait(call) !== call)
    return undefined;
  if (!body.fn.asteriskToken) return returnResult(call, body, base)?.edits;
  return ast.statementOf(call) && prefixCall(call, 'yield*');
}
