import ts from 'typescript';
import * as analysis from '../../analysis';
import type { SuperUse } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import {
  accessText,
  canPassAt,
  type Edit,
  type Finding,
  fixOrSuggest,
  forwardingTo,
  parentCallText,
} from '../../eslint';
import { isExplained, type Override } from './overrides';

/** The call of another inherited method, in an override that never calls its own. */
export function nameFindingsOf(override: Override): Finding<'callOwn' | 'wrongHook'>[] {
  const { member, body, data } = override;
  const mistake = analysis.wrongNameCallOf(member, body);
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
      data: { ...data, called: parentCallText(body, body.fn, classes.nameOfKey(mistake.key)) },
      ...fixOrSuggest(edits && { edits, isSafe }, 'callOwn', data),
    },
  ];
}

/** Makes a call of another inherited method call the member's own. */
function callOwnName({ access, invocation }: SuperUse, member: Member): Edit[] | undefined {
  const start = ts.isPropertyAccessExpression(access)
    ? access.getSourceFile().text.lastIndexOf('.', access.name.getStart())
    : access.argumentExpression.pos - 1;
  const rename = { start, end: access.end, text: accessText(member.nameNode) };
  const base = classes.baseOf(member);
  const signatures = base ? classes.inheritedSignaturesOf(member.owner, base) : [];
  const { checker } = member.owner.codebase;
  if (!base || !member.fn || !checker || invocation?.form !== 'direct') return [rename];
  const fits = (signature: ts.Signature): boolean =>
    signature.parameters.length === invocation.args.length &&
    (!!signature.typeParameters ||
      ast.isJavaScript(access) ||
      classes.acceptsArguments(signature, invocation.args, checker));
  if (signatures.length === 0 || signatures.some(fits)) return [rename];
  const forwarding = forwardingTo(base, member, member.fn);
  if (!forwarding || !canPassAt(access, forwarding.args, member.fn)) return undefined;
  const { pos, end } = invocation.call.arguments;
  return [...forwarding.edits, rename, { start: pos, end, text: forwarding.args.join(', ') }];
}
