import * as analysis from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import { type Finding, fixOrSuggest, superText } from '../../eslint';
import { isExplained, type Override } from './overrides';
import { callOwnName } from './rewrite-call';

/** The call of another inherited method, in an override that never calls its own. */
export function nameFindingsOf(override: Override): Finding<'callOwn' | 'wrongHook'>[] {
  const { member, body, data } = override;
  const mistake = analysis.mistakenSuperCall(member, body);
  if (!mistake) return [];
  const edits = callOwnName(mistake, member);
  const inherited = analysis.inheritedBodyOf(member);
  // An override that consists of the call alone may exist to redirect it.
  const isSafe =
    edits?.length === 1 &&
    analysis.isTeardown(member.key) &&
    analysis.isSetUp(mistake.key) &&
    ast.statementsOf(body.fn).length > 1 &&
    analysis.conditionsAround(mistake.node).length === 0 &&
    !analysis.keepsObjectAlive(body) &&
    !isExplained(mistake.node) &&
    !analysis.commentMentionsBase(member.node, data.base) &&
    !analysis.isBaseCalledElsewhere(member) &&
    !(inherited && analysis.overlapsWith(inherited, body, member.key));
  return [
    {
      node: mistake.access,
      messageId: 'wrongHook',
      data: { ...data, called: superText(classes.nameOfKey(mistake.key)) },
      ...fixOrSuggest(edits && { edits, isSafe }, 'callOwn', data),
    },
  ];
}
