import * as analysis from '../../analysis';
import type { SelfUse } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import { type Edit, type Finding, insertAt, parentNameOf, replace, superText } from '../../eslint';
import type { Override } from './overrides';

/** `this.save()` for `super.save()`. It may also stand for another member, so there is no autofix. */
export function recursionFindingsOf(override: Override): Finding<'callOwn' | 'callsItself'>[] {
  const { member, body, data } = override;
  const ofAccessor = ast.allowsSuper(body.fn)
    ? superText(member.name)
    : `Reflect.${analysis.bodyRoleOf(body.fn)}()`;
  const call = member.kind === 'accessor' ? ofAccessor : data.call;
  return analysis.endlessRecursionOf(member, body).map((use) => ({
    node: use.node,
    messageId: 'callsItself',
    data: { ...data, call },
    suggest: [{ messageId: 'callOwn', data: { call }, fix: redirectToBase(use, override) }],
  }));
}

function redirectToBase(
  { node, invocation }: SelfUse,
  { base, body }: Override,
): Edit[] | undefined {
  const { cls, fn, isStatic } = body;
  const { checker } = cls.codebase;
  if (!ast.isThisAccess(node) || node.questionDotToken || !checker) return undefined;
  // The override may take arguments that its base does not.
  const fits =
    !invocation ||
    base.kind === 'accessor' ||
    ast.isJavaScript(fn) ||
    classes
      .inheritedSignaturesOf(cls, base)
      .some((each) => classes.acceptsArguments(each, invocation.args, checker));
  if (ast.allowsSuper(fn)) return fits ? [replace(node.expression, 'super')] : undefined;
  const parent = parentNameOf(cls);
  if (!parent || base.kind === 'accessor' || invocation?.form !== 'direct') return undefined;
  return [
    replace(node.expression, isStatic ? parent : `${parent}.prototype`),
    insertAt(node.end, '.call'),
    insertAt(invocation.call.arguments.pos, invocation.args.length > 0 ? 'this, ' : 'this'),
  ];
}
