import * as analysis from '../../analysis';
import type { Body, SuperUse } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import { canPassAt, forwardingTo, insertAt, type Repair, swapsParameters } from '../../eslint';

/** Turns `super.m` into a call. `return super.m` may be meant to return the method itself. */
export function addParentheses(
  { node }: SuperUse,
  member: Member,
  base: Member,
  body: Body,
): Repair | undefined {
  const forwarding = forwardingTo(base, member, body.fn);
  if (!forwarding || !canPassAt(node, forwarding.args, body.fn)) return undefined;
  const statement = ast.statementOf(analysis.withAwait(node));
  const floats = analysis.isPromise(analysis.resultOf(base)) && analysis.isDiscarded(node);
  const awaits = floats && ast.isAsync(body.fn) && statement?.parent === body.code;
  const inherited = analysis.inheritedBodyOf(member);
  return {
    edits: [
      ...forwarding.edits,
      ...(awaits ? [insertAt(statement.getStart(), 'await ')] : []),
      insertAt(node.end, `(${forwarding.args.join(', ')})`),
    ],
    isSafe:
      !!statement &&
      analysis.explanatoryCommentsOn(statement).length === 0 &&
      !analysis.commentMentionsBase(member.node, classes.ownerNameOf(base)) &&
      forwarding.edits.length === 0 &&
      !swapsParameters(body.fn, base) &&
      floats === awaits &&
      !(
        inherited &&
        (analysis.mayNeverSettle(inherited) || analysis.overlapsWith(inherited, body, member.key))
      ),
  };
}
