import type { SuperUse } from '../effects/summary';
import { baseOf } from '../hierarchy/member-traits';
import type { Member } from '../hierarchy/model';
import { type Edit, insertAt } from './edits';
import { forwardingTo } from './parameters';

/** Turns `super.m` into a call with the override's own arguments. */
export function addParentheses({ node }: SuperUse, member: Member): Edit[] | undefined {
  const base = baseOf(member);
  const forwarding = base && member.fn && forwardingTo(base, member, member.fn);
  return forwarding && [...forwarding.edits, insertAt(node.end, `(${forwarding.args.join(', ')})`)];
}
