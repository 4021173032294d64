import ts from 'typescript';
import type { SuperUse } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { Member } from '../../classes';
import {
  accessText,
  appendToList,
  canPassAt,
  combine,
  type Edit,
  forwardingTo,
} from '../../eslint';
import type { OwnSuperCall } from './overrides';

/** Makes a call of another inherited method call the member's own. */
export function callOwnName({ access, invocation }: SuperUse, member: Member): Edit[] | undefined {
  const start = ts.isPropertyAccessExpression(access)
    ? access.getSourceFile().text.lastIndexOf('.', access.name.getStart())
    : access.argumentExpression.pos - 1;
  const rename = { start, end: access.end, text: accessText(member.nameNode) };
  const base = classes.baseOf(member);
  const signatures =
    (base && classes.inheritedTypeOf(member.owner, base)?.getCallSignatures()) ?? [];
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

/** Passes the dropped arguments in every call, and adds the parameters that this takes. */
export function forwardArguments(
  position: number,
  calls: OwnSuperCall[],
  member: Member,
  base: Member,
): Edit[] | undefined {
  const { fn } = member;
  const forwarding = fn && forwardingTo(base, member, fn);
  const spreadAt = forwarding?.args.findIndex((each) => each.startsWith('...')) ?? -1;
  if (!forwarding || (spreadAt < 0 && forwarding.args.length <= position)) return undefined;
  const edits = [...forwarding.edits];
  for (const { invocation } of calls) {
    const { call, args } = invocation;
    const added = forwarding.args.slice(args.length);
    if ((spreadAt >= 0 && spreadAt < args.length) || !canPassAt(call, added, fn)) return undefined;
    edits.push(appendToList(call.arguments, added.join(', ')));
  }
  return combine(edits);
}
