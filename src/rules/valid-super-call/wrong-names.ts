import { inheritedBodyOf } from '../../effects/bodies';
import { superText } from '../../fixes/style';
import { type Finding, fixOrSuggest } from '../../linting/linted-file';
import { commentsOnBase, isBaseCalledElsewhere } from '../../super-calls/forgotten-calls';
import { isSetUp, isTeardown } from '../../super-calls/lifecycle-names';
import { mistakenSuperCall } from '../../super-calls/mistaken-calls';
import { overlapsWith } from '../../super-calls/overlaps';
import { nameOfKey } from '../../symbols/keys';
import { statementsOf } from '../../syntax/functions';
import { isExplained, type Override } from './overrides';
import { callOwnName } from './rewrite-call';

/** The call of another inherited method, in an override that never calls its own. */
export function nameFindingsOf(override: Override): Finding<'callOwn' | 'wrongHook'>[] {
  const { member, body, data } = override;
  const mistake = mistakenSuperCall(member, body);
  if (!mistake) return [];
  const edits = callOwnName(mistake, member);
  const inherited = inheritedBodyOf(member);
  // An override that consists of the call alone may exist to redirect it.
  const isSafe =
    edits?.length === 1 &&
    isTeardown(member.key) &&
    isSetUp(mistake.key) &&
    statementsOf(body.fn).length > 1 &&
    !isExplained(mistake.node) &&
    !commentsOnBase(member.node, data.base) &&
    !isBaseCalledElsewhere(member) &&
    !(inherited && overlapsWith(inherited, body, member.key));
  return [
    {
      node: mistake.access,
      messageId: 'wrongHook',
      data: { ...data, called: superText(nameOfKey(mistake.key)) },
      ...fixOrSuggest(edits && { edits, isSafe }, 'callOwn', data),
    },
  ];
}
