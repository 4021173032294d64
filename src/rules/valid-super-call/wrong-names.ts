import { superUsesOfKey } from '../../effects/summary';
import { superText } from '../../fixes/style';
import type { Finding } from '../../linting/linted-file';
import { missingParentheses } from '../../linting/missing-parentheses';
import { mistakenSuperCall } from '../../super-calls/mistaken-calls';
import { lossWithout, requiredCallOf } from '../../super-calls/required-calls';
import { isNeverCalled } from '../../super-calls/super-uses';
import { nameOfKey } from '../../symbols/keys';
import type { Override } from './overrides';
import { callOwnName } from './rewrite-call';

/** What an override that never calls its own super method does instead, by mistake. */
export function nameFindingsOf({
  member,
  base,
  body,
  data,
}: Override): Finding<'addParentheses' | 'callOwn' | 'noParentheses' | 'wrongHook'>[] {
  const mistake = mistakenSuperCall(member, body);
  if (mistake) {
    return [
      {
        node: mistake.access,
        messageId: 'wrongHook',
        data: { ...data, called: superText(nameOfKey(mistake.key)) },
        suggest: [{ messageId: 'callOwn', data, fix: callOwnName(mistake, member) }],
      },
    ];
  }
  const uncalled = superUsesOfKey(body, member.key).find(isNeverCalled);
  if (!uncalled || base.kind !== 'method') return [];
  const required = requiredCallOf(member, 'method');
  // Where the call is required, require-super-init reports that it is missing.
  if (required && lossWithout(required, body)) return [];
  return [missingParentheses(uncalled.node, uncalled, member)];
}
