import type ts from 'typescript';
import * as analysis from '../../analysis';
import type { Hiding, MemberUse } from '../../analysis';
import * as ast from '../../ast';
import * as classes from '../../classes';
import type { TypedCodebase } from '../../classes';
import { type Edit, replace } from '../../eslint';

/** `super.m` for `this.m` inside the class that hides `m`. */
export function goThroughSuper(
  use: MemberUse,
  hiding: Hiding,
  codebase: TypedCodebase,
): Edit[] | undefined {
  const { node, key } = use;
  if (!ast.isAccess(node) || !ast.isThisKeyword(node.expression) || node.questionDotToken)
    return undefined;
  const self = classes.thisAt(node, codebase);
  const parent =
    self?.cls === hiding.by && hiding.cause !== 'omitted' ? classes.parentOf(self.cls) : undefined;
  if (!self || !parent || !ast.allowsSuper(node)) return undefined;
  const ref = { key, isStatic: self.isStatic };
  const inherited = classes.findMember(parent, ref);
  const base = inherited && classes.effectiveMember(inherited);
  const half = analysis.usageOfUse(use).writes
    ? 'set'
    : base?.kind === 'accessor'
      ? 'get'
      : 'method';
  if (
    !base ||
    !analysis.isReachableBySuper(base, half) ||
    analysis.reasonsHidden(parent, ref).length > 0
  )
    return undefined;
  // The stub may take fewer arguments than the real method needs.
  const own = classes.ownMember(self.cls, ref);
  const [stubType, type] = [own && classes.ownTypeOf(own), classes.inheritedTypeOf(self.cls, base)];
  const args = ast.callOf(node)?.arguments;
  const takesCall = (signature: ts.Signature): boolean =>
    classes.acceptsArguments(signature, args ?? [], codebase.checker);
  const compiles =
    ast.isJavaScript(node) || !stubType || !args || !!type?.getCallSignatures().some(takesCall);
  return compiles ? [replace(node.expression, 'super')] : undefined;
}
