// `super.name` without a call. require-super-init reports it where the call is required, and
// valid-super-call everywhere else.
import type ts from 'typescript';
import type { SuperUse } from '../effects/summary';
import { insertAt } from '../fixes/edits';
import { forwardingTo } from '../fixes/parameters';
import { superText } from '../fixes/style';
import type { Member } from '../hierarchy/model';
import { baseOf } from '../members/member-traits';
import type { Finding } from './linted-file';

export const PARENTHESES_MESSAGES = {
  noParentheses:
    '`{{name}}` names `{{call}}` but never calls it, so the inherited method does not run. Add the parentheses.',
  addParentheses: 'Call it.',
};

export function missingParentheses(
  node: ts.Node,
  use: SuperUse,
  member: Member,
): Finding<keyof typeof PARENTHESES_MESSAGES> {
  const base = baseOf(member);
  const forwarding = base && member.fn && forwardingTo(base, member, member.fn);
  const fix = forwarding && [
    ...forwarding.edits,
    insertAt(use.node.end, `(${forwarding.args.join(', ')})`),
  ];
  const data = { name: member.name, call: superText(member.name) };
  return {
    node,
    messageId: 'noParentheses',
    data,
    suggest: [{ messageId: 'addParentheses', fix }],
  };
}
