import { type Body, inheritedBodyOf } from '../../effects/bodies';
import { isPromise, resultOf } from '../../effects/results';
import { mayNeverSettle } from '../../effects/waiting';
import type { SuperUse } from '../../effects/summary';
import { insertAt, type Repair } from '../../fixes/edits';
import { forwardingTo } from '../../fixes/parameters';
import { isDiscarded, withAwait } from '../../flow/value-uses';
import type { Member } from '../../hierarchy/model';
import { ownerNameOf } from '../../members/member-traits';
import { commentsOnBase, remarksOn } from '../../super-calls/forgotten-calls';
import { overlapsWith } from '../../super-calls/overlaps';
import { statementOf } from '../../syntax/expressions';
import { isAsync } from '../../syntax/functions';

/** Turns `super.m` into a call. `return super.m` may be meant to hand the method out. */
export function addParentheses(
  { node }: SuperUse,
  member: Member,
  base: Member,
  body: Body,
): Repair | undefined {
  const forwarding = forwardingTo(base, member, body.fn);
  if (!forwarding) return undefined;
  const statement = statementOf(withAwait(node));
  const floats = isPromise(resultOf(base)) && isDiscarded(node);
  const awaits = floats && isAsync(body.fn) && statement?.parent === body.code;
  const inherited = inheritedBodyOf(member);
  return {
    edits: [
      ...forwarding.edits,
      ...(awaits ? [insertAt(statement.getStart(), 'await ')] : []),
      insertAt(node.end, `(${forwarding.args.join(', ')})`),
    ],
    isSafe:
      !!statement &&
      remarksOn(statement).length === 0 &&
      !commentsOnBase(member.node, ownerNameOf(base)) &&
      forwarding.edits.length === 0 &&
      floats === awaits &&
      !(inherited && (mayNeverSettle(inherited) || overlapsWith(inherited, body, member.key))),
  };
}
